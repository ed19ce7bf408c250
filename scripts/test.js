import { buildNative } from "./build-core.js";
import { setUp } from "./setup.js";
import { run } from "./shell.js";

setUp(["compiler", "googletest", "chromium", "headlessShell"]);
buildNative("build/native", ["-DINVERSE_LYNDON_TESTS=ON"]);
run("ctest", ["--test-dir", "build/native", "--output-on-failure", "--parallel", "2"]);
run("node", ["scripts/build.js"]);
run("vitest", ["run", "--project", "unit", "--project", "browser"]);
