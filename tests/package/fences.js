// The code examples of the README and the manual.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.js";

const PAGES = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];

/** A fence that opens with ```js file=PATH quotes that file, and is tested where the file is. */
export const FENCES = PAGES.filter((page) => page.endsWith(".md")).flatMap((page) => {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^( *`{3,})(\w*)(?: file=(\S+))?\n([\s\S]*?)^\1$/gm)].map((match) => ({
    place: `${page}:${text.slice(0, match.index).split("\n").length}`,
    language: match[2],
    file: match[3],
    code: match[4],
  }));
});

export function examples(language) {
  return FENCES.filter((fence) => fence.language === language && !fence.file);
}

const CLAIM = /^(.+); +\/\/ ((?:[[{"]|-?\d|true\b|false\b|\w+Array \[).*)$/gm;

/** Turns each line `expression; // value` into an assertion. */
export function withAssertions(code) {
  const checked = code.replace(CLAIM, (_line, expression, value) => {
    const literal = value.replace(/(\w+Array) (\[[^\]]*\])/g, "$1.from($2)");
    return `deepStrictEqual(${expression}, ${literal});`;
  });
  return `import { deepStrictEqual } from "node:assert";\n${checked}`;
}
