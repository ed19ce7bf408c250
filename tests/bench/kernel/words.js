import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { runnerImport } from "vite";
import { readSequences } from "../../../dist/lib/index.js";
import { root } from "../../../scripts/shell.js";

export const { generate, seededRandom } = (await runnerImport(join(root, "web/word/generators.ts")))
  .module;

/** The records of a file, joined, as UTF-8. */
async function wordOfFile(file) {
  const { records } = await readSequences(readFileSync(file));
  const word = new TextEncoder().encode(records.map((record) => record.word).join(""));
  return { name: basename(file), word };
}

/** Three random words, and the given files. */
export async function typicalWords(files) {
  const random = [2, 4, 26].map((sigma) => ({
    name: `Random, σ = ${sigma}`,
    word: generate({ length: 5e6, sigma }),
  }));
  return [...random, ...(await Promise.all(files.map(wordOfFile)))];
}
