import { readFileSync } from "node:fs";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";
import { readJson } from "../../web/figure/read-json.js";
import { InputError } from "../../web/index.js";
import { allWords, analyze } from "./oracle.js";

const SPECIALS = "#$%&_{}\\~^<>\"|=+-@*`[]',;";
/** Its table is the paper's, for aababbaa. Files like it are in readers' hands: never edit it. */
const VERSION_1 = readFileSync(new URL("fixtures/export-version-1.json", import.meta.url), "utf8");
const tableOf = async (options) => JSON.parse(await figure(options, "json")).table;

describe("tables", () => {
  test("LaTeX, Markdown and CSV hold the paper's table", async () => {
    const options = { word: "aababbaa" };
    const latex = await figure(options, "latex");
    expect(latex).toContain("{-1}$ & 10 & 2 & 1 & 3 & 1 & 4 & 3 & 2 & 1 & 1 \\\\");
    expect(latex).toContain("next & 11 & 3 & 4 & 6 & 6 & 10 & 10 & 9 & 10 & 11 \\\\");
    expect(await figure(options, "markdown")).toContain(
      "| prev | 0 | 1 | 1 | 1 | 4 | 1 | 6 | 7 | 7 | 1 |",
    );
    const lines = (await figure(options, "csv")).split("\r\n");
    expect([lines[0], lines[4]]).toEqual([
      "position,symbol,inverse_lambda,next,prev,border",
      "4,b,3,6,1,1",
    ]);
  });

  test("every view's columns have their lasting names and the oracle's values", async () => {
    for (const word of allWords("ab", 5)) {
      const [inverse, standard] = [analyze(word), analyze(word, "standard")];
      const { next, prev, nlce, plce, lambda } = inverse;
      const framed = { position: [...next.keys()], symbol: [...`#${word}$`] };
      const end = (options) => tableOf({ word, base: 0, step: Infinity, ...options });
      expect(await end({ view: "steps" })).toEqual({
        ...framed,
        next,
        prev,
        nlce,
        plce,
        inverse_lambda: lambda,
      });
      expect(await end({ mode: "standard" })).toEqual({ ...framed, ...standard, plce: undefined });
      expect(await end({ view: "compare" })).toEqual({
        ...framed,
        nss: standard.next,
        ngs: next,
        lambda: standard.lambda,
        inverse_lambda: lambda,
        ngs_minus_i: next.map((to, i) => to - i),
        border: nlce,
      });
      const R = lambda.slice(1, -1).map((length, i) => i + length - 1);
      expect(await end({ view: "factors" })).toEqual({
        position: [...R.keys()],
        symbol: [...word],
        inverse_lambda: lambda.slice(1, -1),
        R,
        L: R.map((_, j) => R.findIndex((reach) => reach >= j)),
      });
    }
  });

  test("an entry that is not known yet is null, empty or a dot", async () => {
    const options = { word: "ab", view: "steps" };
    expect((await tableOf(options)).next).toEqual([5, null, null, 5]);
    expect(await figure(options, "csv")).toContain("\r\n2,a,,,,,\r\n");
    expect(await figure(options, "markdown")).toContain("| next | 5 | · | · | 5 |");
  });

  test("special symbols render from Markdown as themselves, over several tables", async () => {
    const page = marked.parse(await figure({ word: SPECIALS }, "markdown"));
    const rows = page.split("<tr>").filter((row) => row.includes(">x</td>"));
    const named = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'" };
    const symbols = rows.flatMap((row) =>
      Array.from(row.matchAll(/"center">([^<]*)<\/td>/g), ([, cell]) => named[cell] ?? cell),
    );
    expect(rows.length).toBeGreaterThan(1);
    expect(symbols).toEqual([...`#${SPECIALS}$`]);
  });

  test("no CSV symbol can start a formula, and negative numbers stay numbers", async () => {
    const lines = (await figure({ word: '=+-@",', base: 0 }, "csv")).split("\r\n");
    expect(lines[1]).toBe("0,#,8,8,-1,0");
    const symbols = lines.slice(2, 8).map((line) => /^\d,(.*?)(,\d+){4}$/.exec(line)[1]);
    expect(symbols).toEqual(["'=", "'+", "'-", "'@", '""""', '","']);
  });

  test("JSON keeps symbols as they are, and integers as numbers", async () => {
    const word = `${SPECIALS}\n\0😀`;
    expect((await tableOf({ word })).symbol).toEqual([...`#${word}$`]);
    expect((await tableOf({ word: "3 10", symbols: "integers" })).symbol).toEqual([
      "#",
      3,
      10,
      "$",
    ]);
  });
});

describe("stored JSON", () => {
  test("a version 1 file opens, and is what its state still exports", async () => {
    const attributes = readJson(VERSION_1);
    expect(attributes).toEqual({ word: "aababbaa", alphabet: "ab", select: "4" });
    expect(JSON.parse(await figure(attributes, "json"))).toEqual(JSON.parse(VERSION_1));
  });

  test("an export opens on the same moment", async () => {
    const attributes = {
      word: "3 1 4 1",
      symbols: "integers",
      mode: "standard",
      view: "steps",
      step: "7",
      base: "0",
    };
    expect(readJson(`\ufeff${await figure(attributes, "json")}`)).toEqual(attributes);
  });

  test("fields of a later release are passed over", () => {
    expect(readJson(VERSION_1.replace('"word"', '"zoom": 2, "word"')).word).toBe("aababbaa");
  });

  test.each(["abab", "{}", "{ab", '{"format":"other"}', '{"a":{"format":"inverse-lyndon"}}'])(
    "%s is no export",
    (text) => expect(readJson(text)).toBeUndefined(),
  );

  test.each([
    [VERSION_1.slice(0, 200), /cut off or damaged/],
    [VERSION_1.replace('"version": 1', '"version": 2'), /version 2; .* version 1/],
    [VERSION_1.replace('"state"', '"other"'), /no "state"/],
    [VERSION_1.replace('"structure"', '"arcs"'), /"view" must be/],
  ])("damaged export %# names the cause", (text, message) => {
    expect(() => readJson(text)).toThrow(InputError);
    expect(() => readJson(text)).toThrow(message);
    expect(() => readJson(text)).toThrow(expect.objectContaining({ code: "invalid-export" }));
  });
});
