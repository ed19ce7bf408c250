import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readSequences } from "../../web/index.js";
import { readFile } from "../../web/word/files/read-file.js";
import { randomText } from "../browser/opening.js";
import { blocks, numbered, write } from "./file-writers.js";

const ONE = { name: "DEMO1", word: randomText(130) };
const TWO = { name: "DEMO2", word: randomText(20, "ACGT", 2) };
const PROTEIN = randomText(75, "ACDEFGHIKLMNPQRSTVWY");
const BASES = ONE.word.toLowerCase();

const DIGITS = "0100101001001010010101001";
const RULED = "        10         20\nMKVLAAGIVG LLLAQPSWTE\n        30\nMKVLAAGIVG";

const wordsOf = async (text) => (await readSequences(text)).records.map(({ word }) => word);
const warningsOf = async (text) =>
  (await readFile(text)).notes.filter(({ isDamage }) => isDamage).map((note) => note.text);
const withoutLine = (text, line) => text.replace(new RegExp(`^.*${line}.*\n`, "m"), "");

describe.each(["GenBank", "EMBL", "UniProt", "GFF3"])("%s", (format) => {
  const clean = write(format, [ONE, TWO]);

  test.each([
    ["as it is", clean],
    ["with no last line end", clean.trim()],
    ["gzipped", gzipSync(clean)],
    ["with a mark and CRLF", `\ufeff${clean.replaceAll("\n", "\r\n")}`],
    ["with CR", clean.replaceAll("\n", "\r")],
    ["in UTF-16", Buffer.from(clean, "utf16le")],
    ["with blank lines", `\n${clean.replaceAll("\n", " \n\n")}`],
    ["indented", clean.replace(/^/gm, "  ")],
    ["with no-break spaces", clean.replaceAll(" ", "\xa0")],
  ])("is read %s", async (_, content) => {
    expect((await readSequences(content)).records).toEqual([ONE, TWO]);
    expect(await warningsOf(content)).toEqual([]);
    expect((await readFile(content)).kind).toBe(format);
  });

  test("leaves out a record that is shorter than it declares", async () => {
    const text = withoutLine(clean, ONE.word.slice(60, 70));
    expect(await wordsOf(text)).toEqual([TWO.word]);
    expect(await warningsOf(text)).toEqual([expect.stringMatching(/declares 130.*has 70.*DEMO1/)]);
  });

  test("names a record that is cut off", async () => {
    const text = clean.slice(0, clean.lastIndexOf(TWO.word.slice(10)));
    expect(await wordsOf(text)).toEqual([ONE.word]);
    expect((await warningsOf(text))[0]).toMatch(/(cut off.* 10 .* 20|20 .* 10).*DEMO2/);
  });

  test("names damage by its line", async () => {
    const text = clean.replace(ONE.word.slice(60, 70), "ACGT%ACGTA");
    const line = text.split("\n").findIndex((one) => one.includes("%")) + 1;
    expect(await wordsOf(text)).toEqual([TWO.word]);
    expect(await warningsOf(text)).toEqual([expect.stringMatching(`^Line ${line} has "%".*DEMO1`)]);
  });
});

describe("a flat file", () => {
  const entry = write("GenBank", [ONE]);
  const next = write("GenBank", [TWO]);
  const adding = (format, lines) => write(format, [TWO]).replace("\n", `\n${lines}\n`);

  test.each([
    [
      "GenBank",
      "DEFINITION  A made-up\n            record.\nVERSION     DEMO2.3",
      ".3 A made-up record.",
    ],
    ["GenBank", "DEFINITION  .\nVERSION     X1.1", ""],
    ["EMBL", "DE   A made-up\nDE   record", " A made-up record"],
    ["UniProt", "DE   RecName: Full=Demin {ECO:1};\nDE            Short=D;", " Demin"],
  ])("in %s is named after %j", async (format, lines, rest) => {
    expect((await readSequences(adding(format, lines))).records[0].name).toBe(`DEMO2${rest}`);
  });

  test.each([
    ["no length", next.replace(/ +20 bp.*/, "")],
    ["a name that runs into its length", next.replace(/DEMO2 +20/, "DEMO220")],
    ["a title", `Made-up record\nGenBank: DEMO2.1\nFASTA Graphics\nGo to:\n${next}`],
    ["no indents", next.replace(/^ +ORIGIN.*\n/m, "").replace(/^ +/gm, "")],
    ["an empty last row", next.replace("//", "       21\n//")],
  ])("may have %s", async (_, text) => {
    expect(await wordsOf(text)).toEqual([TWO.word]);
    expect(await warningsOf(text)).toEqual([]);
  });

  test.each([
    [entry.replace(/^ORIGIN[^/]*/m, ""), /ends on line 9 has no sequence.*DEMO1/],
    [entry.replace(/^ORIGIN[^/]*/m, "CONTIG      join(A1:1..130)\n"), /no sequence.*as FASTA/],
    [entry.replace(/^FEATURES.*/ms, ""), /cut off at line 3.*DEMO1/],
    [entry.replace("130 bp", "120 bp"), /declares 120 symbols, but has 130/],
    [withoutLine(entry, " 61 ").replace(/130 bp/, ""), /Line 11 is numbered 121 where 61 is due/],
  ])("names an unsound entry, and goes on (%#)", async (text, cause) => {
    expect(await wordsOf(text + next)).toEqual([TWO.word]);
    expect(await warningsOf(text + next)).toEqual([expect.stringMatching(cause)]);
    await expect(readSequences(text)).rejects.toThrow(cause);
  });

  test.each([
    [entry.replace("//\n", ""), /No "\/\/" follows line 12/],
    [entry.replace(" 61 ", " 62 "), /Line 11 is numbered 62 where 61 is due/],
    [`${entry}>stray\nACGT\n`, /Line 14 should start an entry/],
  ])("keeps an entry of the declared length, with a warning (%#)", async (text, warning) => {
    expect(await wordsOf(text + next)).toEqual([ONE.word, TWO.word]);
    expect(await warningsOf(text + next)).toEqual([expect.stringMatching(warning)]);
  });
});

describe("GFF3", () => {
  const feature = "c1\tdemo\tCDS\t1\t9\t.\t+\t0\tID=g;product=unknown protein\n";

  test.each([
    ["after a megabyte of features", `##gff-version 3\n${feature.repeat(20_000)}##FASTA\n`],
    ["with no version line", `${feature}##FASTA\n`],
    ["with no ##FASTA line", `##gff-version 3\n${feature}`],
  ])("has its sequence found %s", async (_, features) => {
    const { records } = await readSequences(`${features}>c1\nGATTACAGAT\n`);
    expect(records).toEqual([{ name: "c1", word: "GATTACAGAT" }]);
  });

  test("names a declared sequence that is missing", async () => {
    const text = write("GFF3", [ONE, TWO]).replace(/>DEMO2.*/s, "");
    expect(await warningsOf(text)).toEqual(['Line 3 declares "DEMO2", which has no sequence.']);
  });
});

describe("blocks", () => {
  const rows = numbered(BASES).join("\n");

  test.each([
    ["numbered", rows, ONE.word],
    ["under a header", `>x\n${rows}`, ONE.word],
    ["between ORIGIN and //", `ORIGIN      \n${rows}\n//\n`, ONE.word],
    ["with all three", `> x\nORIGIN\n${rows}\n//\n`, ONE.word],
    ["with no-break spaces", rows.replaceAll(" ", "\xa0"), ONE.word],
    ["with no-break spaces, under a header", `>x\n${rows.replaceAll(" ", "\xa0")}`, ONE.word],
    ["copied from the first base on", rows.replace(/^ +1 /, ""), ONE.word],
    ["copied from within a block", rows.replace(/^ +1 .../, ""), ONE.word.slice(3)],
    ["copied from the second line", numbered(BASES).slice(1).join("\n"), ONE.word.slice(60)],
    ["numbered at their ends", write("EMBL", [ONE]).replace(/^.*(?=SQ)/s, ""), ONE.word],
    ["under a title", `My gene, 2nd try\n${rows}`, ONE.word],
    ["under a name", `insulin\n${blocks(BASES).join("\n")}`, ONE.word],
    ["of one short row", "        1 gattaca", "GATTACA"],
    ["of one later row", "       61 gattacagat", "GATTACAGAT"],
    ["of a peptide", "        1 mkvla\n//", "MKVLA"],
    ["of two letters", "        1 abaababaab aababaabab", "ABAABABAABAABABAABAB"],
    ["of a protein", numbered(PROTEIN.toLowerCase()).join("\n"), PROTEIN],
    ["of a short protein", "1 mkvlaagivg lsqw", "MKVLAAGIVGLSQW"],
    ["with no numbers", blocks(BASES).join("\n"), ONE.word],
    ["of a protein with no numbers", blocks(PROTEIN).join("\n"), PROTEIN],
    ["of a peptide under ORIGIN", "ORIGIN\n        1 mkvla", "MKVLA"],
    ["of digits", "1 0100101001 0010100101\n21 01001", DIGITS],
    ["of digits, under a header", ">w\n1 0100101001 0010100101\n21 01001", DIGITS],
    ["of digits, under a spaced header", "> w\n 1 0100101001 0010100101\n21 01001", DIGITS],
    ["of digits, in a frame", "ORIGIN\n1 0100101001 0010100101\n21 01001\n//", DIGITS],
    ["of digits, on one line", "1 0100101001 00101", DIGITS.slice(0, 15)],
    ["of digits, from a later line", "61 0100101001 0010100101\n81 01001", DIGITS],
    ["of digits, from a line numbered like them", "101 0100101001 0010100101\n121 01001", DIGITS],
    ["under UniProt's numbers", RULED, "MKVLAAGIVGLLLAQPSWTEMKVLAAGIVG"],
    ["under a header and those", `>p\n${RULED} LL`, "MKVLAAGIVGLLLAQPSWTEMKVLAAGIVGLL"],
    ["under one line of those", "10 20\nMKVLAAGIVG LLLAQPSWTE\n\nMK", "MKVLAAGIVGLLLAQPSWTEMK"],
    ["on one line", "gattacagat ccgta", "GATTACAGATCCGTA"],
  ])("%s are the sequence, with a note", async (_, text, word) => {
    const { records, notes } = await readSequences(text);
    expect(records.map((record) => record.word)).toEqual([word]);
    expect(notes.join()).toContain("blocks");
    expect(await warningsOf(text)).toEqual([]);
  });

  test("say where a part starts", async () => {
    const { notes } = await readSequences(numbered(BASES).slice(1).join("\n"));
    expect(notes.join()).toContain("first symbol at position 61");
  });

  test.each([
    [withoutLine(rows, " 61 "), /Line 2 is numbered 121 where 61 is due/],
    [rows.replace(BASES.slice(70, 80), "acgt5acgta"), /Line 2 has "5" at column 26/],
    [`>x\n${rows}\n//\nacgt`, /Line 6 goes on after/],
    [`${rows}\nsee the figure`, /Line 4 has a space/],
    [rows.replace(BASES.slice(0, 10), "ac%tacgtac"), /Line 1 has "%"/],
    [">w\n1 0100101001 0010100101\n31 01001", /Line 3 is numbered 31 where 21 is due/],
    ["1 0100101001 0010100101\n31 01001", /Line 2 is numbered 31 where 21 is due/],
    [RULED.replace("30", "50"), /Line 3 is numbered 50 where 30 is due/],
    [">x\nGATTACA 42", /Line 2 has "4"/],
  ])("that are damaged are refused (%#)", async (text, cause) => {
    await expect(readSequences(text)).rejects.toThrow(cause);
  });
});

test.each([
  [">fib\n0100101001001\n>tm\n01101001\n10010110", ["0100101001001", "0110100110010110"]],
  ["> pi\n3141592653 5897932384 62\n", ["3141592653589793238462"]],
  [">w\n0 1 0 0 1", ["01001"]],
  [">m\n??\n-1\n>a\nAC", ["??-1", "AC"]],
  [">t1\nGATT?CAGAT--C", ["GATT?CAGAT--C"]],
  ["# a\n>a\n# b\nGATT\n#c\nACA # d, 2\n# e\n>b\nCCGT\n#", ["GATTACA", "CCGT"]],
  ["> p1\nmkvlaagivglsqw\n> p2\nmeeqrlkdyf", ["MKVLAAGIVGLSQW", "MEEQRLKDYF"]],
  ["> p1\nmkvla\n> p2\nmeeq", ["MKVLA", "MEEQ"]],
  ["> a protein, in part.\nmkvlaagivglsqwmeeqrlkdyf", ["MKVLAAGIVGLSQWMEEQRLKDYF"]],
  ["> fib\nabaababa", ["ABAABABA"]],
  [">a\nGATTACAGAT\xa0CCGT\xa0\n\xa0>p\nMKVL\u202fQE\xa0", ["GATTACAGATCCGT", "MKVLQE"]],
  [Buffer.from(">a\nGATTACAGAT\xa0CCGT\xa0", "latin1"), ["GATTACAGATCCGT"]],
  [">a\nGATTACA\n--\n>c\nCCGTAGT\n--\n>f\nTTGACCA", ["GATTACA", "CCGTAGT", "TTGACCA"]],
  [">a\nGA-T\n--\n>c\nCC-T", ["GA-T", "CC-T"]],
  ["@a\nACGT\n+\nIIII\n--\n@b\nGG\n+\n--", ["ACGT", "GG"]],
  [">a\nGATT\n--\n>c\nCCGT\nAC", ["GATT--", "CCGTAC"]],
  [">a\nGA\n--\nTT\n--\n>c\nC", ["GA--TT--", "C"]],
])("%j has the words %j", async (text, words) => {
  expect(await wordsOf(text)).toEqual(words);
  expect(await warningsOf(text)).toEqual([]);
});

test.each([
  ["0100x01", /Line 4 has "x" at column 5, which is not a digit/],
  ["ACGT\n0101", /Line 5 has "0"/],
  ["26 26 18 26", /Line 4 has a space/],
  ["#abaab$", /Line 4 has "#"/],
  ["ACGT#1", /Line 4 has "#"/],
  ["AC\u200bGT", /Line 4 has a zero-width space \(U\+200B\) at column 3/],
  ["AC\u2060GT", /an invisible character \(U\+2060\)/],
  ["ACGТ", /"Т" \(U\+0422\)/],
])("the sequence %j is damage", async (sequence, cause) => {
  const text = `>a\nACGT\n>b\n${sequence}\n`;
  expect(await wordsOf(text)).toEqual(["ACGT"]);
  expect(await warningsOf(text)).toEqual([expect.stringMatching(cause)]);
});

test.each(["@r1\nT0123012301\n+\nIIIIIIIIII\n", "# SOLiD\n>r1_F3\nT0123.12301\n"])(
  "%j is refused as colour space",
  (text) => expect(readSequences(text)).rejects.toThrow(/colour space/),
);

describe("a format that is not read", () => {
  test.each([
    ["Clustal", "CLUSTAL W multiple sequence alignment\n\nt1   GATT-CAGAT\n     **** *****"],
    ["Clustal", "MUSCLE (3.8) multiple sequence alignment\n\n\nt1   MKV-L 4\nt2   MKVAL 5"],
    ["Stockholm", "# STOCKHOLM 1.0\nt1 GATT-CAGAT\n//"],
    ["PHYLIP", "2 10\nt1        GATT-CAGAT\nt2        GATTACAGAT"],
    ["PHYLIP", "2 10\nMesohippusGATTACAGAT\nHypohippusGATTACAGAT"],
    ["PHYLIP", "10 20\nMESOHIPPUS GATTACAGAT GATTACAGAT\nHYPOHIPPUS GATTACAGAT GATTACAGAT"],
    ["PHYLIP", "2 4\nt1 0101\nt2 0110"],
    ["PHYLIP", "2 5\nalpha abaab\nbeta  babab"],
    ["NEXUS", "#NEXUS\nbegin data;\nend;"],
    ["MSF", "PileUp\n\n  MSF: 10  Type: N  Check: 1 ..\n//"],
    ["PIR", ">P1;DEMO\nA made-up protein\nMKVLAAGIVG LSQW*"],
    ["PIR", ">P1;DEMO\nDEMIN\nMKVLAAGIVGLSQW*"],
    ["SAM", "@HD\tVN:1.6\n@SQ\tSN:c1\tLN:20"],
    ["SAM", "r1\t0\tc1\t1\t60\t4M\t*\t0\t0\tACGT\tIIII"],
    ["VCF", "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT"],
    ["GFF", "##gff-version 3\nc1\tdemo\tCDS\t1\t9\t.\t+\t0\tID=g"],
    ["GFF", "##gff-version 3\n##FASTA"],
    ["GTF", '#!genome-build 1\nc1\tdemo\texon\t1\t9\t.\t-\t.\tgene_id "g";'],
    ["CSV", "position,symbol,inverse_lambda,next\n1,#,4,5"],
    ["CSV", '"position";"symbol";"lambda"\n1;"#";4'],
    ["CSV", "name,length,icfl_count,icfl_lengths\na,4,1,4"],
    ["CSV", "record,name,factorization,factor,start,end,length\n1,a,ICFL,1,0,4,4"],
    [
      "GenBank",
      `FEATURES${"\n     gene            1..9".repeat(3)}\nORIGIN\n${numbered(BASES)[0]}`,
    ],
  ])("is named %s, and kept as text (%#)", async (name, text) => {
    for (const content of [text, gzipSync(`\ufeff${text.replaceAll("\n", "\r\n")}\r\n`)]) {
      const { records, notes } = await readSequences(content);
      expect(records).toEqual([{ name: "", word: text }]);
      expect(notes[0]).toMatch(new RegExp(`${name}.*plain text.*(Convert|Open) `));
      expect(await warningsOf(content)).toEqual([notes[0]]);
    }
  });

  test("is named where it is too long, too", { tags: ["slow"] }, async () => {
    const rows = gzipSync("c1\t1\t.\tA\tC\n".repeat(100_000));
    const file = Buffer.concat([gzipSync("##fileformat=VCFv4.2\n"), ...Array(50).fill(rows)]);
    await expect(readSequences(file)).rejects.toThrow(/50,000,000.*VCF/);
  });
});

test.each([
  "CLUSTAL is a program.\nIt aligns sequences well.",
  "LOCUS of control is a term.\nORIGIN unknown.",
  "ID cards are due.\nSQ is short for square.",
  "The ORIGIN of species\n1 chapter a day",
  "ORIGIN\nof species",
  "ORIGIN\nLatin",
  "ORIGIN\nunknown",
  "ORIGIN\nof everything",
  "ORIGIN\n1 Background and aims",
  "ORIGIN\n1859 Darwin",
  "10 20\n30 40",
  "1 1700000000\n2 1700000060",
  "#NEXUS was trending",
  "Stockholm 1.0 is a format.",
  "3 14\nmarch is the month of pi",
  "12 30\nLunch with ANNA and Bob",
  "position, symbol and length are the columns.",
  "@HD video is out\nwatch it",
  "1 strawberry\n2 watermelon",
  "1 tact",
  "1 strawberry tart",
  "basketball tournament",
  "BASKETBALL TOURNAMENT CHAMPIONS",
  "everything understood completely",
  "> Shall we?\ncertainly",
  "> What a day\nterrible",
  "> Total\n12.50",
])("the prose %j sets nothing off", async (text) => {
  expect(await wordsOf(text)).toEqual([text]);
  expect(await warningsOf(text)).toEqual([]);
});

describe("the option lines", () => {
  const text = "\r\nab ä\r\n\r\n ba \rb\n";

  test("joins them", async () => {
    const { records, notes } = await readSequences(text, { lines: "join" });
    expect(notes).toContain("Spaces count as symbols.");
    expect(records).toEqual([{ name: "", word: "ab ä ba b" }]);
  });

  test("takes a word from each", async () => {
    expect((await readSequences(text, { lines: "records" })).records).toEqual([
      { name: "line_2", word: "ab ä" },
      { name: "line_4", word: "ba" },
      { name: "line_5", word: "b" },
    ]);
  });

  test("parts lines of blocks, unless numbers tie them together", async () => {
    const read = async (text) => (await readSequences(text, { lines: "records" })).records;
    const word = "ACGTACGTACACGTACGTAC";
    expect(await read("ACGTACGTAC ACGTACGTAC\nACGTACGTAC ACGTACGTAC\n")).toEqual([
      { name: "line_1", word },
      { name: "line_2", word },
    ]);
    expect(await read(numbered(BASES).join("\n"))).toEqual([{ name: "", word: ONE.word }]);
  });

  test.each(["join", "records"])("%s leaves records alone, and refuses blanks", async (lines) => {
    expect((await readSequences(write("FASTA", [ONE]), { lines })).records).toEqual([ONE]);
    await expect(readSequences("\n \n", { lines })).rejects.toHaveProperty("code", "blank-file");
  });

  test.each([{ lines: "split" }, { lines: "join", exact: true }])("is not %j", (options) =>
    expect(readSequences(text, options)).rejects.toHaveProperty("code", "invalid-option"),
  );
});
