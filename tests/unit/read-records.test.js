import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, readSequences } from "../../web/index.js";
import { readFile } from "../../web/word/files/read-file.js";

const ONE = { name: "one a > b", word: "ACGTACGTNN" };
const TWO = { name: "two", word: "GGCCA" };
const FASTA = ">one a > b\nACGTACGTNN\n>two\nGGCCA\n";
const FASTQ = "@one a > b\nACGTACGTNN\n+\n@IIIIIIII+\n@two\nGGCCA\n+two\n>;II@\n";

describe.each([
  ["FASTA", FASTA, []],
  ["FASTQ", FASTQ, ["Dropped the quality scores."]],
])("%s", (_, clean, cleanNotes) => {
  test.each([clean, clean.trim()])("reads %j with no needless note", async (text) => {
    expect(await readSequences(text)).toEqual({ records: [ONE, TWO], notes: cleanNotes });
  });

  test.each([
    ["a mark", `\ufeff${clean}`, /byte-order mark/],
    ["a mark from joining files", clean.replace(/\n(.two)/, "\n\ufeff$1"), /byte-order mark/],
    ["UTF-16", Buffer.from(clean, "utf16le"), /UTF-16/],
    ["CRLF", clean.replaceAll("\n", "\r\n"), /line ends/],
    ["CR", clean.replaceAll("\n", "\r"), /line ends/],
    ["blank lines", `\n${clean.replaceAll("\n", "\n\n")}`, /blank lines/],
    ["trailing spaces", clean.replaceAll("\n", " \t\n"), /spaces/],
    ["spaces between bases", clean.replace("ACGTACGT", "ACGT ACGT "), /spaces/],
    ["comments", `${"; a remark\n".repeat(9)}${clean};the end`, /comment/],
    ["a title", `My reads, 2nd run\n\n${clean}`, /title/],
    ["lower case", clean.replace("GTAC", "gtac"), /lower-case/],
  ])("gives the same records, and a note, with %s", async (_, content, note) => {
    const { records, notes } = await readSequences(content);
    expect(records).toEqual([ONE, TWO]);
    expect(notes.join()).toMatch(note);
  });

  test.each(["1", "\0", "é", "!", " is a remark "])(
    "leaves out a record with %j",
    async (stray) => {
      const { records, notes } = await readFile(clean.replace("GTAC", `GT${stray}C`));
      expect(records.map(({ name }) => name)).toEqual(["two"]);
      expect(notes[0]).toEqual({
        code: "damage",
        text: expect.stringMatching(/^Line 2 .*column 5/),
        isDamage: true,
      });
    },
  );

  test("reads a name in Windows-1252", async () => {
    const { records } = await readSequences(
      Buffer.from(clean.replace("one", "\x93\xe9"), "latin1"),
    );
    expect(records[0].name).toBe("“é a > b");
  });
});

test.each([
  [">p\nMKV-LQ.E*", "MKV-LQ.E*"],
  [">p\nMKVLQEWYHF MKVLQEWYHF MK", "MKVLQEWYHFMKVLQEWYHFMK"],
  ["Proteins\n>p\nmkvlqe", "MKVLQE"],
  ["> p\nMKVLQE", "MKVLQE"],
  [">\nA", "A"],
  ["@lab export\n>p\nACGT", "ACGT"],
  ["@r\nACGTACG\n+\n@II\n@II\n@", "ACGTACG"],
  [">gaps\n----", "----"],
])("%j is one record", async (text, word) => {
  expect((await readSequences(text)).records.map((record) => record.word)).toEqual([word]);
});

test.each([">a\n>b\nAC\n", "@a\n\n+\n\n@b\nAC\n+\nII\n"])("%j has an empty word", async (text) => {
  const { records, notes } = await readSequences(text);
  expect(records).toEqual([
    { name: "a", word: "" },
    { name: "b", word: "AC" },
  ]);
  expect(notes.join()).toMatch(/1 header with no sequence.*line 1/);
});

test.each([
  [">a\nACG\n>b\nAC>c\nGG\n>d\nTT\n", /^Line 4 has a header glued.*">c".*"b" \(line 3\)/],
  ["ACGTACGTACGTACGTACGTACGT\n>a\nACG\n>d\nTT\n", /^Line 1 is sequence with no header/],
  ["@a\nACG\n+\nIII\n@b\nACGTA\n+\nII\n@d\nTT\n+\nII\n", /^Line 8 .*2 quality scores for 5 bases/],
  ["@a\nACG\n+\nIII\n@b\nACGT\n+\nII\n@d\nTT\n+\nII\n", /^Line 8 .*2 quality scores for 4 bases/],
  ["@a\nACG\n+\nIII\n@b\nAC\n+\nIII\n@d\nTT\n+\nII\n", /^Line 8 .*3 quality scores for 2 bases/],
  ["@a\nACG\n+\nIII\n@b\nAC\nII\n@d\nTT\n+\nII\n", /^Line 8 is a header where a "\+"/],
  ["@a\nACG\n+\nIII\n@b\nACGT\n+\n@d\nTT\n+\nII\n", /^Line 7 .*0 quality scores/],
  ["@a\nACG\n+\nIII\nGG\n+\nII\n@d\nTT\n+\nII\n", /^Line 5 should be a header/],
])("the damage in %j is named and left out", async (text, note) => {
  const { records, notes } = await readSequences(text);
  expect(records).toEqual([
    { name: "a", word: "ACG" },
    { name: "d", word: "TT" },
  ]);
  expect(notes[0]).toMatch(note);
});

test("much damage makes few notes", async () => {
  const { notes } = await readSequences(`>a\nACGT\n${">b\nAC1\n".repeat(1000)}`);
  expect(notes).toHaveLength(21);
  expect(notes[20]).toMatch(/980/);
});

test.each([
  [">a\n", /no sound record.*line 1 has no sequence/],
  [">a\nACGT>b\nACGT\n", /no sound record.*Line 2/],
  [">a\n1acgtacgtac gtacgtacgt\n", /no sound record.*Line 2 has "1"/],
  ["@a\nACG", /cut off at line 2/],
  ["@a\nACGT\n+\n", /cut off at line 3/],
  [`${FASTQ}@thr`, /cut off at line 9/],
  [FASTQ.slice(0, -2), /cut off at line 8.*"two".*4 quality scores for 5 bases/],
])("%j is refused", async (text, cause) => {
  await expect(readSequences(text)).rejects.toThrow(cause);
  await expect(readSequences(text)).rejects.toThrow(InputError);
});

test("lines are counted across chunks", async () => {
  const { records, notes } = await readSequences(`>a\r\n${"ACG\r\n".repeat(300_000)}>b\r\nA!\r\n`);
  expect(records[0].word === "ACG".repeat(300_000)).toBe(true);
  expect(notes[0]).toMatch(/^Line 300,003 /);
});

test("records survive any wrapping, line ends and quality scores", async () => {
  const record = fc.record({
    name: fc.stringMatching(/^[\w|>@ ]{0,9}\w$/),
    word: fc.stringMatching(/^[ACGTN]{1,40}$/),
  });
  const layout = fc.record({
    width: fc.integer({ min: 1, max: 45 }),
    end: fc.constantFrom("\n", "\r\n", "\r"),
    scores: fc.stringMatching(/^[@>+;I#]{40}$/),
  });
  const survives = async (records, { width, end, scores }) => {
    const wrap = (text) => text.match(new RegExp(`.{1,${width}}`, "g"));
    const fasta = ({ name, word }) => [`>${name}`, ...wrap(word)];
    const fastq = ({ name, word }) => [
      `@${name}`,
      ...wrap(word),
      "+",
      ...wrap(scores.slice(0, word.length)),
    ];
    for (const linesOf of [fasta, fastq]) {
      expect((await readSequences(records.flatMap(linesOf).join(end))).records).toEqual(records);
    }
  };
  const property = fc.asyncProperty(fc.array(record, { minLength: 1 }), layout, survives);
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
