// The layout rules of `npm run lint`, on small made-up trees.
import { expect, test } from "vitest";
import { structureFaults } from "../../scripts/structure.js";

const faultsOf = (files) => structureFaults(new Map(Object.entries(files)));

test.each([
  'import { a } from "./a.js";',
  'import type { A } from "./a.js";',
  'import {\n  a,\n} from "./a.js";',
  'export * from "./a.js";',
  'import "./a.js";',
  'import Worker from "./a.js?worker&inline";',
  'const a = await import("./a.js");',
  '/** @import { A } from "./a.js" */',
])("%j closes a cycle of files", (text) => {
  expect(faultsOf({ "web/a.ts": 'import "./b.js";', "web/b.ts": text })).toEqual([
    "Import cycle: web/a.ts → web/b.ts → web/a.ts\n  web/a.ts imports web/b.ts\n  web/b.ts imports web/a.ts",
  ]);
});

test("folders form a cycle through any files that they hold", () => {
  const faults = faultsOf({
    "web/a/deep/x.ts": 'import "../../ab/x.js";',
    "web/ab/x.ts": "",
    "web/ab/y.ts": 'import "../c/x.css";',
    "web/c/x.css": '@import "../a/y.css";',
    "web/a/y.css": "",
  });
  expect(faults).toEqual([expect.stringContaining("web/a/ → web/ab/ → web/c/ → web/a/\n")]);
});

test("a sub-folder may use a file beside it, unless that file leads back into it", () => {
  const files = {
    "web/top.ts": 'import "./parts/x.js"; import "./base.js";',
    "web/parts/x.ts": 'import "../base.js";',
    "web/parts/y.ts": "",
    "web/base.ts": "",
  };
  expect(faultsOf(files)).toEqual([]);
  expect(faultsOf({ ...files, "web/base.ts": 'import "./parts/y.js";' })).toEqual([
    expect.stringContaining("web/parts/ → web/base.ts → web/parts/\n"),
  ]);
});

test("a page may import its own files, and none of another page", () => {
  const faults = faultsOf({
    "web/site/pages/a/page.ts": 'import "./deep/x.js"; import "../b/page.js";',
    "web/site/pages/a/deep/x.ts": "",
    "web/site/pages/b/page.ts": "",
  });
  expect(faults).toEqual([
    "A page imports another: web/site/pages/a/page.ts imports web/site/pages/b/page.ts",
  ]);
});

test.each([
  "type Row = number;",
  "export interface Row {}",
  "export abstract class Row {}",
  "/** @typedef {{ cells: { text: string }[] }} Row */",
])("%j takes a type's name", (text) => {
  expect(faultsOf({ "web/a.ts": "export type Row<T> = T[];", "web/b.ts": text })).toEqual([
    "Types share the name Row: web/a.ts, web/b.ts",
  ]);
});

test("importing or exporting a type again does not declare it", () => {
  const b = 'import {\n  type Row,\n} from "./a.js";\nexport type { Row };';
  expect(faultsOf({ "web/a.ts": "export type Row = 1;", "web/b.ts": b })).toEqual([]);
});
