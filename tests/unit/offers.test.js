import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readSequences } from "../../web/index.js";
import { readSource } from "../../web/site/sources/read-source.js";
import { recordCount, recordWord } from "../../web/site/sources/record-set.js";
import { verbatim } from "../../web/word/glyphs.js";
import { quote } from "../../web/word/input-error.js";
import { parseIntegers } from "../../web/word/integers.js";
import { doubtAbout, wordsAs } from "../../web/word/offers/offers.js";
import { randomText } from "../browser/opening.js";
import { blocks, numbered, wrap, write } from "./file-writers.js";

const BASES = randomText(70, "acgt");

/** What each offer gives, by its reading. */
function offered(text) {
  const offers = doubtAbout(text)?.offers ?? [];
  return Object.fromEntries(offers.map(({ reading }) => [reading, wordsAs(text, reading)]));
}

async function opened(text, readAs = "text") {
  const { records } = await readSource({ kind: "file", content: new Blob([text]), readAs });
  const words = Array.from({ length: recordCount(records) }, (_, k) => recordWord(records, k));
  return { ...records, words: words.map((word) => verbatim(word, 0, word.symbols.length)) };
}

test.each([
  "3 1 10 2",
  "3,1,10,2",
  "3\n1\n10\n2",
  "[3, 1, 10, 2]",
  "(3, 1, 10, 2)",
  "{3, 1, 10, 2}",
  "[ 3  1 10\n  2]",
  "array([ 3,  1, 10,\n        2], dtype=uint8)",
  "[ 3.  1. 10.  2.]",
  "[np.int64(3), np.int64(1), np.int64(10), np.int64(2)]",
  "word: 3,1,10,2",
  "Out[1]: [3, 1, 10, 2]",
  "w = Word([3, 1, 10, 2])",
])("%j is offered as integers, and read as such on request", async (text) => {
  expect(offered(text)).toEqual({ integers: ["3 1 10 2"] });
  expect(parseIntegers(text)).toEqual([3, 1, 10, 2]);
  const { records, notes } = await readSequences(text);
  expect(records[0].word).toBe(text);
  expect(notes[0]).toMatch(/list of integers.*"3 1 10 2" \(4 integers\)/);
});

test.each([
  ["a b a a b", "abaab"],
  ["a, b, a", "aba"],
  ["['a', 'b', 'a']", "aba"],
  ["aa ba bbaa", "aababbaa"],
  ["aba\xa0cd", "abacd"],
  ['"abaab"', "abaab"],
  ["“abaab”", "abaab"],
  ["``abaab''", "abaab"],
  ["b'abaab'", "abaab"],
  ['Word("abaab")', "abaab"],
  ["word: abaab", "abaab"],
  ["w = abaab.", "abaab"],
  ['text = "to be";', "to be"],
  ["$w_1 = a^2 b$", "aab"],
  ["\\(w = \\texttt{abaab}\\)", "abaab"],
  ["mkvlaagivg lsqwmeeqrl kdyf", "mkvlaagivglsqwmeeqrlkdyf"],
  ["#abaab$", "abaab"],
  ["a^3b", "aaab"],
  ["(ab)^{10}", "abababababababababab"],
  ["((ab)^2 c)^2 \\cdot a", "ababcababca"],
  ["a³b¹⁰", "aaabbbbbbbbbb"],
  ["(ab)^2(ba)^3.", "ababbababa"],
  ["w = ab²", "abb"],
  ["a^0b^{1}", "b"],
  ["(01)^10", "01010101010101010101"],
  ["0^21^3", "00111"],
  ["𝑎ℎ𝑏", "ahb"],
  ["𝑤 = 𝑎 𝑏 𝑎", "aba"],
  ["ﬁb", "fib"],
  ["ab\u200ba\xad\u2062b\x07", "abab"],
  ["to\u200b be,\nor not", "to be,\nor not"],
])("%j is offered as %j, and kept until then", async (text, word) => {
  expect(offered(text)).toEqual({ tidied: [word] });
  expect(doubtAbout(text).offers[0]).toMatchObject({ preview: word, count: word.length });
  const { records, notes } = await readSequences(text);
  expect(records[0].word).toBe(text);
  expect(notes[0]).toContain(`It may mean ${JSON.stringify(word)}`);
  expect((await opened(text, "tidied")).words).toEqual([word]);
});

test.each([
  ["blanks at its ends", " abaab\t\n", "abaab"],
  ["numbers", numbered(BASES).join("\n"), BASES],
  ["ORIGIN", `ORIGIN\n${numbered(BASES).join("\n")}\n//`, BASES],
  ["a header and numbers", `>x\n${numbered(BASES).join("\n")}`, BASES],
  ["blocks", blocks(BASES, 70)[0], BASES],
  ["a second record", ">x\n0100\n101\n>y\n11", "0100101"],
  ["numbers before digits", "1 0100101001 0010100101\n21 01001", "0100101001001010010101001"],
  ["a header above those", ">w\n1 0100101001\n11 01", "010010100101"],
  ["UniProt's numbers", "        10         20\nMKVLAAGIVG LLLAQPSWTE", "MKVLAAGIVGLLLAQPSWTE"],
  ["a spaced header", "> p1\nmkvlaagivglsqw\n> p2\nmeeqrlkdyf", "mkvlaagivglsqw"],
  ["annotation", write("GenBank", [{ name: "X", word: BASES }]), BASES],
  ["EMBL's annotation", write("EMBL", [{ name: "X", word: BASES }]), BASES],
])("a typed word with %s is offered without", (_, text, word) => {
  expect(offered(text)).toEqual({ tidied: [word] });
  expect(doubtAbout(word)).toBeUndefined();
});

test.each([
  ["abaab\nbabab\naabba", ["abaab", "babab", "aabba"]],
  ["0101\r\n\r\n 0011 ", ["0101", "0011"]],
  ['"αβ"\n"βα"', ["αβ", "βα"]],
  ["u = a^2\nv = b^3", ["aa", "bbb"]],
])("the lines of %j may be joined, or be a word each", async (text, words) => {
  expect(offered(text)).toEqual({ joined: [words.join("")], lines: words });
  expect((await readSequences(text)).notes[0]).toMatch(/line ends.*"join" or "records"/);
  expect((await opened(text, "joined")).words).toEqual([words.join("")]);
  expect((await opened(text, "lines")).words).toEqual(words);
});

test("rows of digits or of spaced letters get every likely reading", () => {
  const lines = ["1010", "1001"];
  expect(offered(lines.join("\n"))).toEqual({
    integers: ["1010 1001"],
    joined: ["10101001"],
    lines,
  });
  expect(offered("a b a\nb b a")).toEqual({ tidied: ["ababba"], lines: ["aba", "bba"] });
});

test.each([
  "> hello\nthanks\n> goodbye\nwelcome",
  "> Shall we meet at noon?\nAbsolutely",
  ">Shall we meet at noon?\nAbsolutely",
  "ORIGIN\nof species",
  "ORIGIN\nLatin",
])("no offer takes a word out of the prose %j", async (text) => {
  const letters = (words) => words.join("").replace(/\P{L}/gu, "");
  for (const written of [text, `${text}\n`])
    for (const words of Object.values(offered(written)))
      expect(letters(words)).toBe(letters([text]));
});

test("the button says so when it keeps one record of several", () => {
  expect(doubtAbout(">x\nACGT\n>y\nGG\n").offers[0].label).toBe("Keep the first sequence only");
});

test.each(["['ab', 'ba']", '("ab", "ba")', "['ab',\n 'ba']"])("%j is two words", async (text) => {
  expect(offered(text)).toEqual({ joined: ["abba"], lines: ["ab", "ba"] });
  expect((await readSequences(text)).notes[0]).toMatch(/list of words.*\(2 words\)\.$/);
});

test.each([
  ["[3, -1, 4]", /negative/],
  ["3 -1 4", /negative/],
  ["array([0.5, 1. ])", /fraction/],
  ["CLUSTAL W alignment\n\nt1   GATT-CAGAT\nt2   GATTACAGAT", /Clustal/],
])("%j gets a message and no offer", (text, message) => {
  expect(doubtAbout(text)).toEqual({ text: expect.stringMatching(message), offers: [] });
});

test("the previews of long lines differ", () => {
  const { offers } = doubtAbout(["a", "b", "c", "d"].map((one) => one.repeat(60)).join("\n"));
  expect(offers.map(({ preview }) => preview)).toEqual([
    `${"a".repeat(32)}…`,
    "aaaaaaaaaaaa…, bbbbbbbbbbbb…, …",
  ]);
});

test("the site names lines as the library does", async () => {
  expect((await opened("\nab\n\nba\n", "lines")).names).toBe("line_2\nline_4\n");
});

test("a note on one line names it", async () => {
  const { notes } = await readSequences("ab\na^2", { lines: "records" });
  expect(notes).toEqual([expect.stringMatching(/^In line_2: .*powers.*"aa"/)]);
});

test.each([
  "banana",
  "0100101",
  "3.14",
  "1,000",
  "Hello, world.",
  "to be or not to be",
  "Note: this is it",
  '"Yes," she said, "do."',
  "the area is 5 m²",
  "x^2 + y^2",
  "E = mc²",
  "E = mc^2",
  "12 m²",
  "3x^4",
  "Smith¹",
  "y = x + 1",
  "1,000.50",
  "a^n",
  "(ab^2",
  "ab)^2",
  "^2",
  "👨‍👩‍👧",
  "می‌خواهم",
])("%j is taken as meant", (text) => expect(doubtAbout(text)).toBeUndefined());

test.each([
  ["a^{50000001}", /50,000,001 symbols; the limit is 50,000,000/],
  ["((a^{99999})^{99999})^{99999}b", /999,970,000,300,000 symbols/],
  [`a^{${"9".repeat(400)}}`, /far too many/],
  ["a^{30000000}\nb^{30000000}", /60,000,000/],
])("%j is measured, and not expanded", (text, message) => {
  expect(doubtAbout(text)).toEqual({ text: expect.stringMatching(message), offers: [] });
  expect(() => wordsAs(text, "joined")).toThrow("the limit");
});

test.each(["[  0   1   2 ... 997 998 999]", `word: ${BASES.slice(0, 40)}...`])(
  "%j is called incomplete",
  (text) =>
    expect(doubtAbout(text)).toEqual({ text: expect.stringContaining("in full"), offers: [] }),
);

test("a message shows an invisible character by its name or code", () => {
  expect(doubtAbout("a\u200bb").text).toContain("a zero-width space (U+200B)");
  expect(quote("a\xa0b\u202e é")).toBe('"a‹U+00A0›b‹U+202E› é"');
});

describe("a long word", () => testOffers(12_000));
describe("a word too long to examine whole", { tags: ["slow"] }, () => testOffers(300_000));

function testOffers(length) {
  const word = randomText(length, "ab");
  const integers = Array.from({ length }, (_, i) => (i * 7) % 1000);
  const middle = (text) => word.slice(0, length / 2) + text + word.slice(length / 2);

  test.each([
    ["wrapped", wrap(word, 60).join("\n"), "joined", word],
    ["spaced", [...word].join(" "), "tidied", word],
    ["labelled", `w = "${word}"`, "tidied", word],
    ["with one invisible character", middle("\u200b"), "tidied", word],
    ["with one italic", middle("ℎ"), "tidied", middle("h")],
    ["of integers", `[${integers.join(", ")}]`, "integers", integers.join(" ")],
  ])("%s gets the same offer", async (_, text, reading, meant) => {
    const [offer] = (await opened(text)).doubt.offers;
    expect(offer).toMatchObject({ reading, preview: `${meant.slice(0, 32)}…` });
    expect((await readSequences(text)).notes[0]).toContain(offer.preview);
    const after = await opened(text, reading);
    expect(after.words[0] === meant).toBe(true);
    expect(after.doubt).toBeUndefined();
  });

  test("of prose gets none", async () => {
    const prose = "It was the best of times,\nit was the worst. ".repeat(length / 40).trim();
    expect((await opened(prose)).doubt).toBeUndefined();
    expect((await readSequences(prose)).notes).toEqual([]);
  });
}

test("an offer gives what its preview and its count say", () => {
  const pieces = [..."ab01 \n,()[]{}^\"'#$=>³ℎ\u200b", "w = ", "^2", "word: "];
  const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 9 });
  const keepsItsWord = (text) => {
    for (const { reading, preview, count } of doubtAbout(text)?.offers ?? []) {
      const words = wordsAs(text, reading);
      const items = { lines: words, integers: words[0].split(" ") }[reading] ?? words[0];
      expect(items.length).toBe(count);
      expect(words.join(", ").slice(0, 32)).toBe(preview.replace(/…$/, ""));
    }
  };
  fc.assert(fc.property(texts, keepsItsWord), { seed: 12, numRuns: 3000 });
});
