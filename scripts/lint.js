import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { setUp } from "./setup.js";
import { root, run, runTogether } from "./shell.js";
import { findEmcmake } from "./tools.js";

setUp(["compiler", "googletest", "googleBenchmark", "divsufsort", "clangFormat", "clangTidy"]);
run("biome", ["ci", "--error-on-warnings"]);
run("tsc", []);
run("node", ["scripts/check-structure.js"]);

const cpp = ["wasm", "tests"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.[ch]pp$/.test(file))
    .map((file) => join(folder, file)),
);
run("clang-format", ["--dry-run", "--Werror", ...cpp]);

const sources = cpp.filter((file) => file.endsWith(".cpp"));
const flags = ["-std=c++20", "-Iwasm/include"];
const compiler = join(dirname(findEmcmake() ?? ""), "em++");
const emscriptenFlags = execFileSync(compiler, ["--cflags", "-msimd128"], { encoding: "utf8" });
await runTogether(
  sources.map((file) => {
    const target = file.startsWith("wasm") ? emscriptenFlags.trim().split(/\s+/) : [];
    return ["clang-tidy", "--quiet", file, "--", ...flags, ...target];
  }),
);
