// Writes records as each format's documentation lays them out.

export const wrap = (text, width) => text.match(new RegExp(`.{1,${width}}`, "g")) ?? [];

/** Lines of `width` symbols in blocks of ten, with the position of each line's first and last. */
function rows(word, width) {
  return wrap(word, width).map((row, k) => ({
    blocks: wrap(row, 10).join(" "),
    first: String(k * width + 1),
    last: String(k * width + row.length),
  }));
}

export const blocks = (word, width = 60) => rows(word, width).map((row) => row.blocks);

export const numbered = (word, width = 60) =>
  rows(word, width).map((row) => `${row.first.padStart(9)} ${row.blocks}`);

/** Each gives the lines of one record. */
export const WRITERS = {
  FASTA: ({ name, word }, width = 60) => [`>${name}`, ...wrap(word, width)],
  FASTQ: ({ name, word }, width = 60) => [
    `@${name}`,
    ...wrap(word, width),
    "+",
    ...wrap("I".repeat(word.length), width),
  ],
  "numbered FASTA": ({ name, word }, width) => [`>${name}`, ...numbered(word, width)],
  GenBank: ({ name, word }, width) => [
    `LOCUS       ${name.padEnd(16)} ${word.length} bp    DNA     linear   SYN 01-JAN-2020`,
    "COMMENT     A remark that goes on, with the word",
    "            ORIGIN at the start of a line.",
    "FEATURES             Location/Qualifiers",
    "     CDS             join(1..2,",
    "                     >3..4)",
    '                     /translation="MKVLAAGIVGLSQWMEEQRLKDYF',
    '                     MKVLAAGIVG"',
    "ORIGIN      ",
    ...numbered(word, width),
    "//",
  ],
  EMBL: ({ name, word }, width = 60) => [
    `ID   ${name}; SV 1; linear; genomic DNA; STD; SYN; ${word.length} BP.`,
    "XX",
    "FT   source          1..2",
    `SQ   Sequence ${word.length} BP;`,
    ...rows(word, width).map((row) => `     ${row.blocks.padEnd(66)} ${row.last.padStart(8)}`),
    "//",
  ],
  UniProt: ({ name, word }, width) => [
    `ID   ${name}              Reviewed;         ${word.length} AA.`,
    "AC   P00000;",
    `SQ   SEQUENCE   ${word.length} AA;  1000 MW;  0123456789ABCDEF CRC64;`,
    ...blocks(word, width).map((row) => `     ${row}`),
    "//",
  ],
};

export function gff(records, width) {
  return [
    "##gff-version 3",
    ...records.map(({ name, word }) => `##sequence-region ${name} 1 ${word.length}`),
    ...records.map(({ name }) => `${name}\tdemo\tgene\t1\t1\t.\t+\t.\tID=g;Note=a remark`),
    "##FASTA",
    ...records.flatMap((record) => WRITERS.FASTA(record, width)),
  ];
}

export const FORMATS = [...Object.keys(WRITERS), "GFF3"];

export function write(format, records, { width, end = "\n" } = {}) {
  const lines =
    format === "GFF3" ? gff(records, width) : records.flatMap((one) => WRITERS[format](one, width));
  return lines.join(end) + end;
}
