find_package(benchmark REQUIRED)
find_path(DIVSUFSORT_INCLUDE_DIR divsufsort.h REQUIRED)
find_library(DIVSUFSORT_LIBRARY divsufsort REQUIRED)

add_executable(native_bench native.cpp)
target_include_directories(native_bench SYSTEM PRIVATE ${DIVSUFSORT_INCLUDE_DIR})
target_link_libraries(native_bench PRIVATE inverse_lyndon benchmark::benchmark ${DIVSUFSORT_LIBRARY})
target_compile_options(native_bench PRIVATE -O2)
set_target_properties(native_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
