cmake_minimum_required(VERSION 3.20)
project(inverse_lyndon VERSION 0.1.0 LANGUAGES CXX)

option(INVERSE_LYNDON_TESTS "Build the tests, under ASan and UBSan" OFF)
option(INVERSE_LYNDON_BENCHMARKS "Build the native benchmark" OFF)

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

add_library(inverse_lyndon INTERFACE)
add_library(inverse_lyndon::inverse_lyndon ALIAS inverse_lyndon)
target_compile_features(inverse_lyndon INTERFACE cxx_std_20)
target_include_directories(inverse_lyndon INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/wasm/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

set(config_dir ${CMAKE_INSTALL_DATADIR}/cmake/inverse_lyndon)
install(DIRECTORY wasm/include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS inverse_lyndon EXPORT inverse_lyndon)
install(EXPORT inverse_lyndon NAMESPACE inverse_lyndon::
  FILE inverse_lyndonConfig.cmake DESTINATION ${config_dir})
write_basic_package_version_file(inverse_lyndonConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/inverse_lyndonConfigVersion.cmake DESTINATION ${config_dir})

# A project that adds this one as a subdirectory gets the headers alone.
if(NOT CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  return()
endif()

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra)

if(EMSCRIPTEN)
  # Only flags that both Debian's Emscripten 3.1.6 and a current emsdk accept. The glue is CommonJS
  # because the ES module form names the .wasm file by URL, and bundlers would copy it in twice.
  add_executable(core wasm/bindings.cpp)
  target_link_libraries(core PRIVATE inverse_lyndon embind)
  # The kernel unrolls its own loops; unrolling the others would only add bytes.
  target_compile_options(core PRIVATE -msimd128 -fno-unroll-loops)
  target_link_options(core PRIVATE -msimd128 --no-entry
    -sMODULARIZE -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sMALLOC=emmalloc
    -sINCOMING_MODULE_JS_API=instantiateWasm -sEMBIND_STD_STRING_IS_UTF8=0)
  # Binaryen would inline what the kernel marks noinline; detail/blocks.hpp says why that hurts.
  target_link_options(core PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20)
endif()

if(INVERSE_LYNDON_TESTS)
  enable_testing()
  add_subdirectory(tests/cpp)
endif()

if(INVERSE_LYNDON_BENCHMARKS)
  add_subdirectory(tests/bench/kernel)
endif()
