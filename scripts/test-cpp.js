// node scripts/test-cpp.js [PATTERN]: the C++ tests whose names match, or all, under the sanitizers.
import { buildNative } from "./build-core.js";
import { setUp } from "./setup.js";
import { run } from "./shell.js";

setUp(["compiler", "googletest"]);
// As one unit, the files share the compiling of GoogleTest's templates and the library's.
buildNative("build/native", [
  "-DINVERSE_LYNDON_TESTS=ON",
  "-DCMAKE_UNITY_BUILD=ON",
  "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0",
]);
run("ctest", [
  ...["--test-dir", "build/native", "--output-on-failure", "--no-tests=error", "--parallel", "2"],
  ...["--tests-regex", process.argv[2] ?? "."],
]);
