find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)

add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE inverse_lyndon GTest::gtest_main)
target_compile_definitions(core_tests PRIVATE _GLIBCXX_ASSERTIONS)
target_compile_options(core_tests PRIVATE -O1 -g1 -Werror ${sanitizers})
target_link_options(core_tests PRIVATE ${sanitizers})
gtest_discover_tests(core_tests DISCOVERY_TIMEOUT 60)
