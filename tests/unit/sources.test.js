import { describe, expect, test } from "vitest";
import { readFragment, writeFragment } from "../../web/model/link.js";
import { DOWNLOAD_JOBS } from "../../web/site/pages/explore/downloads/jobs.js";
import { isPastedData } from "../../web/site/sources/paste.js";
import { readSource } from "../../web/site/sources/read-source.js";
import { findRecords, recordName, recordWord } from "../../web/site/sources/record-set.js";
import { readRecipe, writeSource } from "../../web/site/sources/source.js";
import { DEFAULT_RECIPE } from "../../web/word/generators.js";
import { verbatim } from "../../web/word/glyphs.js";
import { fasta, randomText } from "../browser/opening.js";
import * as oracle from "./oracle.js";

const { arraysCsv, factorLengthsCsv, factorsBed } = DOWNLOAD_JOBS;
const PROTEIN = randomText(150, "ACDEFGHIKLMNPQRSTVWY");
const WRAPPED = fasta("", PROTEIN, 60).slice(2);
const context = { report: async () => {}, transfer() {} };

async function read(text, { kind = "file", readAs = "text" } = {}) {
  const { records } = await readSource({ kind, name: "x", content: new Blob([text]), readAs });
  const word = recordWord(records, 0);
  const notes = records.notes.map((note) => note.text).join(" ");
  return { records, word: verbatim(word, 0, word.symbols.length), notes };
}

describe("a paste", () => {
  test.each([
    ["FASTA", `>sp|P1\n${WRAPPED}`],
    ["FASTQ", `@r\n${PROTEIN}\n+\n${"I".repeat(150)}`],
    ["wrapped lines", WRAPPED],
    ["wrapped lines with CRLF", WRAPPED.replaceAll("\n", "\r\n")],
    ["wrapped lines with CR", WRAPPED.replaceAll("\n", "\r")],
    ["indented lines", WRAPPED.replace(/^/gm, "  ")],
    ["lines with blank ones between", WRAPPED.replaceAll("\n", "\n\n")],
    ["lines after a byte-order mark", `\ufeff${WRAPPED}`],
    [
      "a copy that starts mid-line",
      `${PROTEIN.slice(0, 7)}\n${fasta("", PROTEIN.slice(7), 60).slice(2)}`,
    ],
    ["one line and its end", `${PROTEIN}\n`],
  ])("of %s is the bare sequence", async (_, text) => {
    expect(isPastedData(text)).toBe(true);
    expect((await read(text, { kind: "paste" })).word).toBe(PROTEIN);
  });

  test.each([
    "banana",
    PROTEIN,
    ">ab",
    "ab\nba\n",
    "ONE\nTWO",
    "A LINE OF CAPITAL LETTERS\nAND MORE",
    "> quoted\nthanks, Ann",
    `${"ab".repeat(30)}\nab`,
    "3 1 4\n1 5",
  ])("of %j is typing", (text) => expect(isPastedData(text)).toBe(false));

  test("past the limit for stepping is data", () => {
    expect([10_000, 10_001].map((n) => isPastedData("x".repeat(n)))).toEqual([false, true]);
  });

  test("of soft-masked bases is folded, and says so", async () => {
    const { word, notes } = await read(`${"acgt".repeat(5)}\nACgt`, { kind: "paste" });
    expect(word).toBe("ACGT".repeat(6));
    expect(notes).toMatch(/joined its lines.*upper case/);
  });
});

test("a file with no header keeps its line ends, and says so", async () => {
  const { word, notes } = await read(WRAPPED);
  expect(word).toBe(WRAPPED.trim());
  expect(notes).toContain("line ends count as symbols");
});

test("text is composed, as typed text is, with a note", async () => {
  expect(await read("cafe\u0301")).toMatchObject({
    word: "café",
    notes: expect.stringContaining("NFC"),
  });
});

test.each([
  ["3, 1,4\r\n15 9\r\n", "3 1 4 15 9"],
  ["\ufeff[7;9007199254740991]", "7 9007199254740991"],
])("%j is read as integers", async (text, word) => {
  expect(await read(text, { readAs: "integers" })).toMatchObject({
    word,
    records: { isText: false },
  });
});

test("a list with no integer in it is not taken for the empty word", async () => {
  expect(await read(",,", { readAs: "integers" })).toMatchObject({ word: ",," });
});

test("records are found by name in either case, literally, and by number", async () => {
  const names = ["sp|A.1", "spxA21", "", "chr2 (2)", "CHR10"];
  const { records } = await read(names.map((name) => `>${name}\nACGT\n`).join(""));
  const found = (query) => [...findRecords(records, query)].map((k) => recordName(records, k));
  expect(found("")).toEqual(names);
  expect(found("sp|a.1")).toEqual(["sp|A.1"]);
  expect(found(" chr")).toEqual(["chr2 (2)", "CHR10"]);
  expect(found("(")).toEqual(["chr2 (2)"]);
  expect(found("2")).toEqual(["spxA21", "chr2 (2)"]);
  expect(found("3")).toEqual([""]);
  expect(found("nothing")).toEqual([]);
});

test("a recipe comes back from its link, and a wrong one is named", () => {
  const recipe = { ...DEFAULT_RECIPE, family: "periodic", length: 20_000, period: 7, seed: 3 };
  const link = writeFragment(writeSource({ kind: "recipe", recipe }));
  expect(link).toBe("#generate=periodic&length=20000&period=7&sigma=4&seed=3");
  expect(readRecipe(readFragment(link).fields)).toEqual(recipe);
  expect(() => readRecipe({ generate: "fib" })).toThrow('"fib" is no family');
  expect(() => readRecipe({ generate: "unary", length: "ten" })).toThrow('it is "ten"');
  expect(() => readRecipe({ generate: "unary", length: "50000001" })).toThrow("50,000,000");
});

describe("downloads", () => {
  const text = "dabdadacddbdc";
  const word = { symbols: new TextEncoder().encode(text), isText: true };
  const lines = async (file) => (await (await file).text()).trimEnd().split(/\r?\n/);

  test.each([
    ["inverse", 1, "position,symbol,inverse_lambda,next,prev,border,plce"],
    ["standard", 0, "position,symbol,lambda,next,prev,nlce,plce"],
  ])("the arrays in the %s mode, from %i", async (mode, base, heading) => {
    const { lambda, next, prev, nlce, plce } = oracle.analyze(text, mode);
    const rows = [...`#${text}$`].map((symbol, i) =>
      [i + base, symbol, lambda[i], next[i] + base, prev[i] + base, nlce[i], plce[i]].join(),
    );
    const request = { word, ordering: { mode, alphabet: "" }, base };
    expect(await lines(arraysCsv({ ...request, from: 0, to: 15 }, context))).toEqual([
      heading,
      ...rows,
    ]);
    expect(await lines(arraysCsv({ ...request, from: 3, to: 5 }, context))).toEqual([
      heading,
      rows[3],
      rows[4],
    ]);
  });

  test("BED intervals cut the factors out of the word", async () => {
    const request = { word, ordering: { mode: "inverse", alphabet: "" }, chromosome: "chr1" };
    const rows = (await lines(factorsBed(request, context))).map((line) => line.split("\t"));
    expect(rows.map(([, start, end]) => text.slice(start, end))).toEqual(oracle.icfl(text));
    expect(rows[0]).toEqual(["chr1", "0", String(oracle.icfl(text)[0].length), "ICFL_1"]);
  });

  test("each record has a row of factor lengths, with its name kept as text", async () => {
    const { records } = await read('>=1+1\nACAGTTAC\n>empty\n>b, "c"\nTTGTTTAC\n');
    const row = (name, sequence) =>
      [
        name,
        8,
        ...[oracle.icfl, oracle.cfl].flatMap((factorize) => {
          const lengths = factorize(sequence).map(({ length }) => length);
          return [lengths.length, `"${lengths.join(" ")}"`];
        }),
      ].join();
    expect(await lines(factorLengthsCsv({ records, alphabet: "" }, context))).toEqual([
      "name,length,icfl_count,icfl_lengths,cfl_count,cfl_lengths",
      row("'=1+1", "ACAGTTAC"),
      "empty,0,0,,0,",
      row('"b, ""c"""', "TTGTTTAC"),
    ]);
    await expect(factorLengthsCsv({ records, alphabet: "ACG" }, context)).rejects.toThrow(
      /record 1.*lacks "T"/,
    );
  });
});

test("an export may be pasted, and one that is no longer UTF-8 is doubted", async () => {
  const json = '{\n"format": "inverse-lyndon", "version": 1, "state": { "word": "café" } }';
  const readIn = (encoding) =>
    readSource({ kind: "file", content: new Blob([Buffer.from(json, encoding)]), readAs: "text" });
  expect(isPastedData(json)).toBe(true);
  expect(await readIn("utf8")).toEqual({ exported: { word: "café" } });
  expect((await readIn("latin1")).doubt).toContain("Windows-1252");
});
