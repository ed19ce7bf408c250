// The rules of the source's layout: no import cycle, no page that imports another, one type a name.
import { posix } from "node:path";

/** @typedef {Map<string, string>} SourceTexts each file's text, by its path from the root */
/** @typedef {{ from: string, to: string }} FileImport */

// Patterns and not a parser, since JSDoc comments and style sheets import and declare too.
const IMPORT = /\b(?:from|import)\s*\(?\s*["'](\.\.?\/[^"'?]+)/g;
const TYPE =
  /^(?:export |default |declare |abstract |const )*(?:type|interface|class|enum) (\w+)|@typedef \{[^@]*?\} ([A-Z]\w*)/gm;

/** @param {SourceTexts} sources @returns {string[]} a message for each fault */
export function structureFaults(sources) {
  const imports = importsOf(sources);
  return [...cycles(imports), ...importsBetweenPages(imports), ...sharedTypeNames(sources)];
}

/** @param {SourceTexts} sources @returns {FileImport[]} */
function importsOf(sources) {
  return [...sources].flatMap(([from, text]) =>
    [...text.matchAll(IMPORT)].flatMap(([, specifier]) => {
      const path = posix.join(posix.dirname(from), specifier);
      const stem = path.replace(/\.js$/, "");
      const to = [path, `${stem}.ts`, `${stem}.d.ts`, `${stem}/index.ts`].find((file) =>
        sources.has(file),
      );
      return to ? [{ from, to }] : [];
    }),
  );
}

/**
 * The entries of each folder, files and sub-folders alike, must not import each other in a circle.
 * A sub-folder stands for all that it holds. So it may use a file beside it, unless that file leads
 * back into it. Any cycle of files is also one of the entries of the folder that holds them all.
 * @param {FileImport[]} imports
 */
function cycles(imports) {
  /** For an entry, the entries beside it that it imports, each with an example. @type {Map<string, Map<string, FileImport>>} */
  const graph = new Map();
  for (const example of imports) {
    const [from, to] = [entryOf(example.from, example.to), entryOf(example.to, example.from)];
    graph.set(from, (graph.get(from) ?? new Map()).set(to, example));
  }
  /** @type {string[]} */
  const faults = [];
  const finished = new Set();
  /** @param {string} entry @param {string[]} trail @param {FileImport[]} examples */
  function visit(entry, trail, examples) {
    const start = trail.indexOf(entry);
    if (start >= 0) {
      const lines = examples.slice(start).map(({ from, to }) => `\n  ${from} imports ${to}`);
      faults.push(`Import cycle: ${[...trail.slice(start), entry].join(" → ")}${lines.join("")}`);
    } else if (!finished.has(entry)) {
      for (const [next, example] of graph.get(entry) ?? [])
        visit(next, [...trail, entry], [...examples, example]);
      finished.add(entry);
    }
  }
  for (const entry of graph.keys()) visit(entry, [], []);
  return faults;
}

/** The largest folder that holds `file` and not `other`, or else `file`. @param {string} file @param {string} other */
function entryOf(file, other) {
  const folders = [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1));
  return folders.find((folder) => !other.startsWith(folder)) ?? file;
}

/** @param {FileImport[]} imports */
function importsBetweenPages(imports) {
  /** @param {string} path */
  const pageOf = (path) => path.match(/^web\/site\/pages\/([^/]+)\//)?.[1];
  return imports
    .filter(({ from, to }) => pageOf(from) && pageOf(to) && pageOf(from) !== pageOf(to))
    .map(({ from, to }) => `A page imports another: ${from} imports ${to}`);
}

/** @param {SourceTexts} sources */
function sharedTypeNames(sources) {
  /** @type {Map<string, Set<string>>} */
  const homes = new Map();
  for (const [path, text] of sources) {
    for (const [, declared, documented] of text.matchAll(TYPE)) {
      const name = declared ?? documented;
      homes.set(name, (homes.get(name) ?? new Set()).add(path));
    }
  }
  return [...homes]
    .filter(([, paths]) => paths.size > 1)
    .map(([name, paths]) => `Types share the name ${name}: ${[...paths].join(", ")}`);
}
