// The two CMake builds: WebAssembly for the product, and native for tests.
import {
  copyFileSync,
  existsSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pack } from "./pack.js";
import { root, run } from "./shell.js";
import { findEmcmake } from "./tools.js";

export function buildWasm() {
  const folder = join(root, "build/wasm");
  // Debian's Emscripten looks for acorn where only Debian's own Node would find it.
  const env = {
    NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
  };
  dropIfMoved(folder);
  if (!existsSync(join(folder, "compile_commands.json"))) {
    run(
      findEmcmake() ?? "emcmake",
      ["cmake", "-S", ".", "-B", folder, "-DCMAKE_BUILD_TYPE=Release"],
      env,
    );
  }
  run("cmake", ["--build", folder], env);
  copyFileSync(join(folder, "core.js"), join(folder, "glue.cjs"));
  const base64 = pack(readFileSync(join(folder, "core.wasm")));
  writeFileSync(join(folder, "wasm.js"), `export default "${base64}";\n`);
}

/** @param {string} folder @param {string[]} options */
export function buildNative(folder, options) {
  dropIfMoved(resolve(root, folder));
  run("cmake", ["-S", ".", "-B", folder, "--log-level=WARNING", ...options]);
  run("cmake", ["--build", folder, "--parallel", String(availableParallelism())]);
}

/**
 * CMake's cache holds absolute paths, so it is no use once the clone has been moved or copied, or
 * Emscripten has.
 * @param {string} folder
 */
function dropIfMoved(folder) {
  const file = join(folder, "CMakeCache.txt");
  if (!existsSync(file)) return;
  const cache = readFileSync(file, "utf8");
  const sources = cache.match(/^CMAKE_HOME_DIRECTORY:\w+=(.*)$/m)?.[1] ?? "";
  const toolchain = cache.match(/^CMAKE_TOOLCHAIN_FILE:\w+=(.*)$/m)?.[1];
  const isHere = existsSync(sources) && realpathSync(sources) === realpathSync(root);
  if (!isHere || (toolchain && !existsSync(toolchain))) rmSync(folder, { recursive: true });
}
