// The package's types: the declarations of its entry points, and of what those refer to.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, run } from "./shell.js";

const ALL = join(root, "build/types");

/** @param {string[]} entries paths under web/ @param {string} outDir */
export function writeDeclarations(entries, outDir) {
  rmSync(ALL, { recursive: true, force: true });
  // `npm run lint` checks the types; a build only needs them written down.
  run("tsc", [
    ...["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly"],
    ...["--rootDir", ".", "--outDir", "build/types"],
  ]);
  const files = new Set(entries.map((entry) => join(entry.replace(/^web\/(.*)\.ts$/, "$1.d.ts"))));
  for (const file of files) {
    const source = join(ALL, "web", file);
    cpSync(source, join(root, outDir, file));
    for (const [, path] of readFileSync(source, "utf8").matchAll(/"(\.\.?\/[^"]*)\.js"/g)) {
      files.add(join(dirname(file), `${path}.d.ts`));
    }
  }
}
