cmake_minimum_required(VERSION 3.20)
project(consumer LANGUAGES CXX)

if(CORE_SOURCE)
  add_subdirectory(${CORE_SOURCE} core)
else()
  find_package(inverse_lyndon 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE inverse_lyndon::inverse_lyndon)
target_compile_options(consumer PRIVATE -Wall -Wextra -Wpedantic -Werror)
