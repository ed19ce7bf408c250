import { describe, expect, test } from "vitest";
import { InputError, readSequences } from "../../web/index.js";

const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const latin1 = (text) => Buffer.from(text, "latin1");

describe("plain text", () => {
  const word = "Grüße aus\n\nKöln  😀";

  test.each([
    ["a Buffer", Buffer.from(word)],
    ["a view into a larger buffer", new TextEncoder().encode(`xx${word}yy`).subarray(2, -2)],
    ["an ArrayBuffer", new TextEncoder().encode(word).buffer],
    ["a Blob", new Blob([word])],
    ["a string", word],
  ])("is one word with no notes, from %s", async (_, content) => {
    expect(await readSequences(content)).toEqual({ records: [{ name: "", word }], notes: [] });
  });

  test.each([
    ["a mark", `\ufeff${word}`, /byte-order mark/],
    ["UTF-16LE", utf16le(`\ufeff${word}`), /UTF-16LE\./],
    ["UTF-16BE", utf16be(`\ufeff${word}`), /UTF-16BE\./],
    ["unmarked UTF-16LE", utf16le(word), /UTF-16LE, a guess/],
    ["unmarked UTF-16BE", utf16be(word), /UTF-16BE, a guess/],
    ["CRLF", word.replaceAll("\n", "\r\n"), /line ends/],
    ["CR", word.replaceAll("\n", "\r"), /line ends/],
    ["mixed line ends", word.replace("\n", "\r\n"), /line ends/],
    ["blanks around it", `\n \n${word} \t\n\n`, /7 blanks/],
  ])("gives the same word, and a note, with %s", async (_, content, note) => {
    const { records, notes } = await readSequences(content);
    expect(records).toEqual([{ name: "", word }]);
    expect(notes.join()).toMatch(note);
  });

  test.each(["a", "ab", "мама мыла раму", "一二三 四五六\n七八九 十"])(
    "reads %j from unmarked UTF-16",
    async (text) => {
      for (const encode of [utf16le, utf16be]) {
        expect((await readSequences(encode(text))).records[0].word).toBe(text);
      }
    },
  );

  test("is Windows-1252 when it is not UTF-8, however late that shows", async () => {
    const start = "a".repeat(600_000);
    const { records, notes } = await readSequences(latin1(`${start}\x80\x93\xe9\x94\x85\x9f`));
    expect(records[0].word.slice(start.length)).toBe("€“é”…Ÿ");
    expect(notes).toEqual([expect.stringMatching(/Windows-1252/)]);
  });

  test("keeps characters and line ends that straddle chunks", async () => {
    const text = `${"é😀\r\nabc".repeat(300_000)}z`;
    for (const content of [text, utf16le(`\ufeff${text}`)]) {
      const { records } = await readSequences(content);
      expect(records[0].word === text.replaceAll("\r", "")).toBe(true);
    }
  });

  test.each([
    "> Are you coming?\nYes, at noon.",
    "> Are you coming?\nOK",
    ">Are you coming?\nThanks",
    "Ann wrote:\n>shall we meet\n>at noon\n\nThat suits me well.\nBob",
    "# Notes\n\n> A quotation\n\n---\n\nfin",
    "> one\n> two",
    ">>> print(1)\n1",
    ">a<b\n>c d",
    "@ann see you\nat noon\n+1 from me",
    "@media print {\nbody\n}",
    "@@ -1 +1 @@\n-old\n+new",
    "@ann",
    "A record looks like this:\n>name\nACGT\nand any number of them make up a file.",
    "; not a comment\nbanana",
    "acgt\nACGT",
    "BZh9 and GIF89a are words",
  ])("keeps %j as it is", async (text) => {
    expect((await readSequences(text)).records).toEqual([{ name: "", word: text }]);
  });

  test("says so when a would-be header was taken for text", async () => {
    const { notes } = await readSequences("> Are you coming?\nYes, at noon.");
    expect(notes).toEqual([expect.stringMatching(/plain text: line 1/)]);
  });
});

describe("what is not text", () => {
  const formats = [
    ["%PDF-1.7\n", /PDF/],
    ["PK\x03\x04\x14\0", /zip archive/],
    ["\x89PNG\r\n\x1a\n", /PNG/],
    ["\xff\xd8\xff\xe0", /JPEG/],
    ["GIF89a\x01\0\x01\0", /GIF/],
    ["BAM\x01", /BAM/],
    ["BZh91AY&SY", /bzip2/],
    ["\xfd7zXZ\0", /xz/],
    ["\x28\xb5\x2f\xfd", /zstd/],
    [`${"a.fa".padEnd(257, "\0")}ustar`, /tar archive/],
    ["\xff\xfe\0\0a\0\0\0", /UTF-32/],
    ["\x7fELF\x02\x01\x01\0\0\0", /binary data/],
    ["banana\0split", /binary data/],
    ["\xff\xfea\0b", /UTF-16 text is cut off/],
    [" \r\n\n", /empty/],
    ["\xef\xbb\xbf", /empty/],
  ];

  test.each(formats)("%j is refused by name, but has exact bytes", async (start, cause) => {
    const refusal = readSequences(latin1(start));
    await expect(refusal).rejects.toThrow(cause);
    await expect(refusal).rejects.toThrow(InputError);
    expect(await readSequences(latin1(start), { exact: true })).toEqual({
      records: [{ name: "", word: Uint8Array.from(latin1(start)) }],
      notes: [],
    });
  });

  test.each([false, true])("an empty file is refused (exact: %s)", async (exact) => {
    await expect(readSequences(new Uint8Array(0), { exact })).rejects.toThrow("The file is empty.");
  });

  test.each([undefined, null, 5, [65], {}])("%j is no content", async (content) => {
    await expect(readSequences(content)).rejects.toThrow(InputError);
  });
});
