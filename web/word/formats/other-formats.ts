// Text formats that are known but not read. As text they make a plausible word, so each is named.
import { areRuled } from "./block-shape.js";

export interface OtherFormat {
  readonly name: string;
  readonly advice: string;
  readonly pattern: Pick<RegExp, "test">;
}

const CONVERT = "Convert it to FASTA, for example with EMBOSS seqret";

/** Only the whole file tells whether it has a sequence; `gff.ts` reads it if so. */
export const GFF: OtherFormat = {
  name: "GFF or GTF with no sequence",
  advice: "Open the FASTA file that its features lie on",
  pattern:
    /^##gff-version\s|^(#.*\n+){0,200}[^\t\n>@]+\t[^\t\n]*\t[^\t\n]+\t\d+\t\d+\t[^\t\n]+\t[-+.?]\t[012.]\s/,
};

/** Each pattern is the way that such a file starts, and asks for more than a sentence would have. */
const FORMATS: readonly OtherFormat[] = [
  GFF,
  {
    name: "a Clustal alignment",
    advice: CONVERT,
    pattern:
      /^(CLUSTAL|(MUSCLE|PROBCONS|MSAPROBS|Kalign) .{0,40}alignment).*\n\s*\S+[ \t]+[A-Za-z*.?-]+([ \t]+\d+)?[ \t]*(\n|$)/,
  },
  { name: "a Stockholm alignment", advice: CONVERT, pattern: /^#\s?STOCKHOLM\s+\d/ },
  { name: "a NEXUS file", advice: CONVERT, pattern: /^#NEXUS[ \t]*(\n|\[|begin\s)/i },
  {
    name: "a PHYLIP alignment",
    advice: CONVERT,
    pattern: { test: isPhylip },
  },
  {
    name: "an MSF alignment",
    advice: CONVERT,
    pattern: /^!![AN]A_MULTIPLE_ALIGNMENT|^(.*\n){0,20}.{0,200}\sMSF: +\d+ +Type: /,
  },
  {
    name: "a PIR (NBRF) file",
    advice: CONVERT,
    // A title line follows the header, which as FASTA would go into the sequence.
    pattern: /^>([PF]1|D[13CL]|R[CL]|N[13]|XX);.*\n(?![A-Z-]{10,}\n[^*]*$|[A-Z-]+\*?\s*(>|$))/,
  },
  {
    name: "a SAM file",
    advice: "Convert it to FASTA with samtools fasta",
    pattern:
      /^@(HD|SQ|RG|PG)\t[A-Z]{2}:|^@CO\t|^\S+\t\d+\t\S+\t\d+\t\d+\t(\*|\d[\dMIDNSHP=X]*)\t\S+\t\d+\t-?\d+\t/,
  },
  {
    name: "a VCF file, which lists variants",
    advice: "Open the reference's FASTA, or make one with bcftools consensus",
    pattern: /^##fileformat=VCF|^#CHROM\s+POS\s+ID\s/,
  },
  {
    name: "a CSV table that this tool wrote",
    advice: "Open the word's own file, or a JSON export",
    pattern:
      /^"?(position"?[,;\t]"?symbol|name"?[,;\t]"?length"?[,;\t]"?icfl_count|record"?[,;\t]"?name"?[,;\t]"?factorization)"?[,;\t]/,
  },
];

/** Entries that are copied in part, or stand within other text. */
const PART_OF_ENTRY: OtherFormat = {
  name: "a part of a GenBank or EMBL entry among other text",
  advice: "Open the whole entry alone, or only its numbered lines",
  pattern: /^ {0,20}(ORIGIN.*\n\s*1 ([a-z]{10}|[A-Z]{10})|SQ +Sequence \d+ (BP|AA);)/m,
};

/** Two counts, then a name and a row in capitals, bases or binary digits. */
const PHYLIP =
  /^\d+[ \t]+\d+([ \t]+[A-Z])*[ \t]*\n\s*(?=.{0,30}[A-Za-z])(\S+\s+|\S.{9} *)(([A-Z*.?-]{4}[A-Z*.? -]*|[acgtun?-]{4}[acgtun? -]*|[01?-]{4}[01? -]*)[ \t]*(\n|$)|[a-z-]{10} [a-z-]{10} |[a-z-]{25})/;

/** Rows of any other symbols must bear the counts out. */
function isPhylip(text: string): boolean {
  const lines = text
    .trim()
    .split("\n")
    .map((line) => line.trim());
  if (PHYLIP.test(text)) return !areRuled(lines.filter(Boolean));
  const [counts, ...rows] = lines.map((line) => line.split(/\s+/));
  const [count, length] = counts.map(Number);
  const fits = ([name, row, more]: string[]): boolean =>
    /\D/.test(name) && row?.length === length && !more;
  return counts.length === 2 && count > 1 && rows.length === count && rows.every(fits);
}

export function otherFormatOf(head: string): OtherFormat | undefined {
  const text = head.trimStart().slice(0, 1 << 14);
  return FORMATS.find(({ pattern }) => pattern.test(text));
}

/** For a text that is in no format. */
export function quotedFormatOf(head: string): OtherFormat | undefined {
  return PART_OF_ENTRY.pattern.test(head) ? PART_OF_ENTRY : undefined;
}

export function warningAbout({ name, advice }: OtherFormat): string {
  return `This looks like ${name}. It was read as plain text, so its names and layout count as symbols. ${advice}.`;
}
