// The package's types: the declarations of its entry points, and of what those refer to.
import { appendFileSync, cpSync, readFileSync, rmSync } from "node:fs";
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
  // Written by hand, so the compiler does not pass it on.
  cpSync(join(root, "web/element/react.d.ts"), join(ALL, "web/element/react.d.ts"));
  appendFileSync(join(ALL, "web/element/index.d.ts"), 'import "./react.js";\n');
  const files = new Set(entries.map((entry) => join(entry.replace(/^web\/(.*)\.ts$/, "$1.d.ts"))));
  for (const file of files) {
    const source = join(ALL, "web", file);
    cpSync(source, join(root, outDir, file));
    for (const [, path] of readFileSync(source, "utf8").matchAll(/"(\.\.?\/[^"]*)\.js"/g)) {
      files.add(join(dirname(file), `${path}.d.ts`));
    }
  }
}
