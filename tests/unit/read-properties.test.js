import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, readSequences } from "../../web/index.js";
import { blocks, FORMATS, numbered, write } from "./file-writers.js";

const wordOver = (letters, minLength = 1) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength: 150, size: "max" });
const word = fc.oneof(wordOver("ACGTN"), wordOver("ACDEFGHIKLMNPQRSTVWY", 12));
const records = fc
  .array(word, { minLength: 1, maxLength: 4 })
  .map((words) => words.map((word, k) => ({ name: `R${k}`, word })));
const end = fc.constantFrom("\n", "\r\n", "\r");
const layout = fc.record({ width: fc.integer({ min: 1, max: 90 }), end });
const casing = fc.constantFrom(
  (text) => text,
  (text) => text.toLowerCase(),
  (text) => text.replace(/(.{7})(.{1,9})/g, (_, kept, masked) => kept + masked.toLowerCase()),
);
const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 12, numRuns });

test.each(FORMATS)("records in %s survive any wrapping, case and line ends", (format) =>
  check(40, records, layout, casing, async (written, options, recase) => {
    const cased = written.map(({ name, word }) => ({ name, word: recase(word) }));
    expect((await readSequences(write(format, cased, options))).records).toEqual(written);
  }),
);

test("so do blocks with no header", () => {
  const long = fc.oneof(wordOver("ACGT", 11), wordOver("ACDEFGHIKLMNPQRSTVWY", 60));
  const width = fc.integer({ min: 2, max: 10 }).map((count) => 10 * count);
  const rows = fc.constantFrom(numbered, blocks);
  return check(100, long, rows, width, end, casing, async (word, rowsOf, width, end, recase) => {
    const { records } = await readSequences(rowsOf(recase(word), width).join(end));
    expect(records).toEqual([{ name: "", word }]);
  });
});

/** The records, or none after an `InputError`. Any other error fails the test. */
async function survivors(content) {
  const read = await readSequences(content).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (read) expect(read.records.length).toBeGreaterThan(0);
  return read?.records ?? [];
}

test.each(FORMATS)("a cut or a changed byte in %s gives records or an InputError", (format) =>
  check(40, records, layout, fc.nat(), fc.nat(255), async (written, options, place, byte) => {
    const text = Buffer.from(write(format, written, options));
    for (const bytes of [text, gzipSync(text)]) {
      const at = place % bytes.length;
      await survivors(bytes.subarray(0, at));
      await survivors(bytes.with(at, byte));
    }
  }),
);

test.each(["GenBank", "EMBL", "UniProt", "GFF3"])(
  "%s gives no part of a record",
  async (format) => {
    const written = [
      { name: "A", word: "GATTACAGATCC" },
      { name: "B", word: "TTGACCAGTAG" },
    ];
    const text = write(format, written, { width: 10 });
    for (let at = 0; at <= text.length; at++) {
      const named = (await survivors(text.slice(0, at))).filter(({ name }) => name !== "");
      expect(named).toEqual(written.slice(0, named.length));
    }
  },
);
