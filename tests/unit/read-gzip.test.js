import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { InputError, readSequences } from "../../web/index.js";
import { readFile } from "../../web/word/files/read-file.js";
import { generateText } from "../../web/word/generators.js";

const TEXT = ">one\nACGT\nAC\n>two\nGGCC\n";
const RECORDS = [
  { name: "one", word: "ACGTAC" },
  { name: "two", word: "GGCC" },
];
const PACKED = gzipSync(TEXT);
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** A member whose header has the given flags and the fields they announce. */
function member(text, flags, fields) {
  const packed = gzipSync(text);
  packed[3] = flags;
  return join(packed.subarray(0, 10), fields, packed.subarray(10));
}
const bgzip = (text) => member(text, 4, "\x06\0BC\x02\0\x1b\0");

test.each([
  ["one member", PACKED, []],
  ["stored blocks", gzipSync(TEXT, { level: 0 }), []],
  ["a member for each byte", join(...[...TEXT].map((symbol) => gzipSync(symbol))), []],
  ["every header field", member(TEXT, 30, "\x02\0xya.fa\0remark\0\0\0"), []],
  ["bgzip", join(bgzip(TEXT.slice(0, 7)), bgzip(TEXT.slice(7)), bgzip("")), []],
  ["bgzip with no end mark", bgzip(TEXT), [/may be cut off/]],
  ["zero padding", join(PACKED, Buffer.alloc(300_000)), [/padding/]],
  ["a gzip inside", gzipSync(PACKED), [/inside/]],
])("reads %s", async (_, bytes, notes) => {
  expect(await readSequences(bytes)).toEqual({
    records: RECORDS,
    notes: notes.map((note) => expect.stringMatching(note)),
  });
  const { records } = await readSequences(new Blob([bytes]), { exact: true });
  expect(records).toEqual([{ name: "", word: new TextEncoder().encode(TEXT) }]);
});

test.each([0, 1, 9])("reads long members packed at level %i, with progress", async (level) => {
  const text = generateText({ length: 700_001, sigma: 26 });
  const packed = gzipSync(text, { level });
  const progress = [];
  const { records } = await readFile(join(packed, packed), { onProgress: (x) => progress.push(x) });
  expect(Buffer.from(text + text).equals(records[0].word)).toBe(true);
  expect(progress.length).toBeGreaterThan(3);
  expect(progress).toEqual([0, ...progress.slice(1, -1).sort((a, b) => a - b), 1]);
});

test("a progress callback that throws stops the reading", async () => {
  const onProgress = () => Promise.reject(new Error("cancelled"));
  await expect(readFile(PACKED, { onProgress })).rejects.toThrow("cancelled");
});

test.each([0, 6])("a gzip of level %i cut anywhere inside a member is refused", async (level) => {
  const packed = join(member(TEXT, 8, "a.fa\0"), gzipSync(TEXT, { level }));
  const between = member(TEXT, 8, "a.fa\0").length;
  for (let length = 2; length < packed.length; length++) {
    if (length === between) continue;
    await expect(readSequences(packed.subarray(0, length))).rejects.toThrow(/gzip file is cut off/);
  }
  await expect(readSequences(PACKED.subarray(0, -3))).rejects.toThrow(/at line 6/);
});

test("no flipped bit changes the records silently", async () => {
  for (let bit = 16; bit < 8 * PACKED.length; bit++) {
    const bytes = Buffer.from(PACKED);
    bytes[bit >> 3] ^= 1 << (bit & 7);
    const outcome = await readSequences(bytes).catch((error) => error);
    const isInTrailer = bit >> 3 >= PACKED.length - 8;
    if (outcome instanceof InputError || isInTrailer) expect(outcome.message).toMatch(/gzip/);
    else expect(outcome.records).toEqual(RECORDS);
  }
});

test("other data after a gzip is refused", async () => {
  await expect(readSequences(join(PACKED, TEXT))).rejects.toThrow(/other than gzip follows/);
});

test("a Blob is held to the same rules, whichever inflater the platform has", async () => {
  const headless = join(PACKED, "?", PACKED.subarray(1));
  await expect(readSequences(new Blob([headless]))).rejects.toThrow(/other than gzip follows/);
  await expect(readSequences(new Blob([PACKED.subarray(0, 3)]))).rejects.toThrow(/cut off/);
  expect((await readSequences(new Blob([bgzip(TEXT)]))).notes[0]).toMatch(/may be cut off/);
});

describe("limits", () => {
  /** `unit` repeated to fill so many millions of bytes, packed small. */
  const packed = (start, unit, millions, end = "") =>
    join(
      gzipSync(start),
      ...Array(millions).fill(gzipSync(Buffer.alloc(1e6, unit))),
      gzipSync(end),
    );

  test.each([
    ["plain text", "", "a", /word is past the limit of 50,000,000 symbols/],
    ["a record", ">a\n", `${"A".repeat(99)}\n`, /"a" \(line 1\) is past the limit of 50,000,000/],
    ["one header", ">", "a", /Line 1 is past the limit/],
    ["small records", "", ">a\nA\n", /limit of 1,000,000 records/],
    ["blank lines", "", "\n", /limit of 250,000,000 bytes/],
  ])("gigabytes of %s are refused", { tags: ["slow"] }, async (kind, start, unit, cause) => {
    const reading = readSequences(packed(start, unit, 4000));
    await expect(reading).rejects.toThrow(cause);
    const code = kind === "small records" ? "too-many-records" : "too-long";
    await expect(reading).rejects.toHaveProperty("code", code);
  });

  test.each([
    ["plain text", "\n", " \n", false],
    ["FASTA", ">a\n", "\n", false],
    ["exact bytes", "", "", true],
  ])(
    "%s may reach the limit, but not pass it",
    { tags: ["slow"] },
    async (_, start, end, exact) => {
      const { records } = await readFile(packed(start, "A", 50, end), { exact });
      expect(records[0].word.length).toBe(50_000_000);
      await expect(readFile(packed(start, "A", 50, `A${end}`), { exact })).rejects.toThrow(/limit/);
    },
  );

  test("layers of gzip are bounded", async () => {
    const layers = [1, 2, 3, 4].reduce((bytes) => gzipSync(bytes), PACKED);
    await expect(readSequences(layers)).rejects.toThrow(/4 layers/);
  });
});
