// Tells the formats apart, and from prose that happens to have a line starting with ">" or "@".
import { formatCount } from "../input-error.js";
import type { Notes } from "../notes.js";
import { blocksStart, SAMPLE_LINES, TITLE_LINES } from "./block-shape.js";
import { GFF, type OtherFormat, otherFormatOf, quotedFormatOf } from "./other-formats.js";

export type TextKind =
  "text" | "FASTA" | "FASTQ" | "GenBank" | "EMBL" | "UniProt" | "GFF3" | "blocks";

/** How many bytes decide the kind. */
export const HEAD_SIZE = 1 << 18;

export interface Layout {
  readonly kind: TextKind;
  /** The line of the first header, from 1. In plain text, of an early line that looks like one, or 0. */
  readonly firstHeader: number;
  /** What a text seems to be, if that is not a word. */
  readonly other?: OtherFormat;
}

/** The first line of an entry, where it gives a length. */
export const ENTRY_START = /^(LOCUS\s.*\d\s+(bp|aa|rc)\b|ID\s.*\d\s+(BP|AA|SQ)\.?$)/i;

export function layoutOf(head: Uint8Array, notes: Notes): Layout {
  const text = new TextDecoder().decode(head);
  const layout = layoutOfText(text, head.length >= HEAD_SIZE);
  if (layout.kind === "text" && layout.firstHeader > 0) {
    notes.add(
      "not-records",
      `Read as plain text: line ${formatCount(layout.firstHeader)} starts like a header, but no FASTA or FASTQ record follows.`,
    );
  }
  return layout;
}

/** Offers ask this too, so that they take for a record only what a file's reader would. */
export function layoutOfText(head: string, isCut = head.length > HEAD_SIZE): Layout {
  const text = head.slice(0, HEAD_SIZE).replace(/\r\n?/g, "\n");
  const lines = text.split("\n").map((line) => line.trim());
  const other = otherFormatOf(text);
  if (other) return { kind: other === GFF ? "GFF3" : "text", firstHeader: 0, other };
  const layout = flatFileLayout(lines) ?? headedLayout(lines);
  if (layout) return layout;
  // The head may end in the middle of a line.
  const whole = !isCut || lines.length === 1 ? lines : lines.slice(0, -1);
  const start = blocksStart(whole);
  if (start !== undefined) return { kind: "blocks", firstHeader: start + 1 };
  const marked = lines.findIndex((line) => /^[>@]/.test(line));
  const isNearTop = lines.slice(0, marked).filter(Boolean).length <= TITLE_LINES;
  return { kind: "text", firstHeader: isNearTop ? marked + 1 : 0, other: quotedFormatOf(text) };
}

function flatFileLayout(lines: string[]): Layout | undefined {
  // Editors and scripts may leave the length out.
  const hasSequence = lines.some((line) => /^(ORIGIN\s*$|ORIGIN\s{2}|SQ\s+Sequence\s)/i.test(line));
  const isKeyed = (line = ""): boolean => /^([A-Z]{2,}\s{2}|[A-Z]{2}$|ORIGIN$)/.test(line);
  const start = lines.findIndex(
    (line, i) =>
      ENTRY_START.test(line) ||
      (hasSequence && /^(LOCUS|ID)\s/.test(line) && isKeyed(lines[i + 1])),
  );
  if (start < 0) return undefined;
  // A release, or a copy of NCBI's page, has a longer title. A manual that quotes an entry has more.
  const title = lines.slice(0, start).filter((line) => /^[^;#]/.test(line));
  const isQuoted = title.join("").length > lines.slice(start).join("").length;
  if (title.some((line) => line[0] === ">") || (title.length > TITLE_LINES && isQuoted))
    return undefined;
  const isUniProt = /(reviewed|PRELIMINARY|STANDARD);.*AA\.$/i.test(lines[start].slice(0, 200));
  const kind = lines[start][0] === "L" ? "GenBank" : isUniProt ? "UniProt" : "EMBL";
  return { kind, firstHeader: start + 1 };
}

function headedLayout(lines: string[]): Layout | undefined {
  const starts = [">", "@"]
    .map((marker) => lines.findIndex((line) => line.startsWith(marker)))
    .filter((start) => start >= 0)
    .sort((a, b) => a - b);
  for (const start of starts) {
    const title = lines.slice(0, start).filter((line) => /^[^;#]/.test(line));
    const sample = lines
      .slice(start)
      .filter((line) => /^[^;]/.test(line))
      .slice(0, SAMPLE_LINES);
    const [kind, fits] =
      lines[start][0] === ">" ? (["FASTA", isFasta] as const) : (["FASTQ", isFastq] as const);
    if (fits(title, sample)) return { kind, firstHeader: start + 1 };
  }
  return undefined;
}

function isFasta(title: string[], lines: string[]): boolean {
  const sample = lines
    .filter((line) => !/^(#|--$|\/\/$|ORIGIN$)/.test(line))
    .map((line) => line.replace(/\s#.*/, "").trim());
  const body = sample.filter((line) => !line.startsWith(">"));
  // Quoted mail and Markdown put a space, or another ">", after the marker.
  const isQuoteLike = /^>[\s>]/.test(sample[0]);
  if (body.length === 0) {
    const areNames = sample.length === 1 || sample.every((line) => /^>\S+$/.test(line));
    return title.length === 0 && areNames && /^>\w/.test(sample[0]);
  }
  const opensLikeFasta = title.length === 0 && !isQuoteLike;
  const isRecord = (line: string, i: number): boolean =>
    line.startsWith(">") && isSurelySequence(sample[i + 1] ?? "");
  if (opensLikeFasta && sample.some(isRecord)) return true;
  // By how many characters sequence outweighs prose.
  let lead = title.length > TITLE_LINES ? -title.join("").length : 0;
  const mayBe = isQuoteLike ? sequenceBelowQuote(sample) : mayBeSequence;
  for (const line of body) {
    const counts = mayBe(line) || isSurelySequence(line) || blocksStart([line]) !== undefined;
    if (/\p{L}/u.test(line)) lead += counts ? line.length : -line.length;
    else if (/^(\d+\s+(?=\d{10}))?[\d?*-]{5,}( \d+)*$/.test(line) && !/\d-\d/.test(line))
      lead += line.length;
  }
  return lead > 0 || (lead === 0 && opensLikeFasta);
}

/** A reply may be one word, but then what it answers is no name. */
function sequenceBelowQuote(sample: string[]): (line: string) => boolean {
  const headers = sample.filter((line) => line.startsWith(">"));
  const areSentences = headers.some((line) => /^>\s*>|[?!.,]$/.test(line));
  const areIdentifiers = headers.every((line) => /^>\s+[A-Za-z]+[\d|_]/.test(line));
  const lowerCase = areIdentifiers ? /^[a-z*-]{4,}$/ : /^[ac-ik-np-tv-y*-]{10,}$|^[abc]{5,}$/;
  const mayBeLower = (line: string): boolean =>
    areIdentifiers || !areSentences || line.length >= 20;
  return (line) => /^[A-Z*?-]{5,}$/.test(line) || (mayBeLower(line) && lowerCase.test(line));
}

function isFastq(title: string[], [header, ...rest]: string[]): boolean {
  const plus = rest.findIndex((line) => line.startsWith("+"));
  const first = rest[0] ?? "";
  const isSure = isSurelySequence(first);
  if (title.length > TITLE_LINES && title.join("").length > rest.join("").length) return false;
  if (
    plus >= 0 &&
    rest.slice(0, plus).every((line) => !/\s/.test(line) || isSurelySequence(line))
  ) {
    if (isSure || rest[plus] === "+" || rest[plus].slice(1) === header.slice(1)) return true;
  }
  // The first record is cut off or damaged.
  const isRecord = (line: string, i: number): boolean =>
    line.startsWith("@") && isSurelySequence(rest[i + 1] ?? "") && rest[i + 2]?.startsWith("+");
  if (rest.some(isRecord)) return true;
  return isSure && (title.length === 0 || first.length >= 20);
}

/** Bases, a run of capitals, or more letters in a row than a word has. Some damage may be among them. */
export function isSurelySequence(line: string): boolean {
  const start = line.slice(0, 200);
  if (start.startsWith(">")) return false;
  if (/^([ACGTUN]+|[acgtun]{4,})$|^[A-Z][A-Z*-]{9}(?!.*[a-z])|^[A-Za-z]{30}/.test(start))
    return true;
  const count = (pattern: RegExp): number => start.match(pattern)?.length ?? 0;
  const bases = count(/[acgtun]/gi);
  return bases >= 4 && bases >= 0.9 * count(/\p{L}/gu) && bases >= 0.3 * start.length;
}

/** Numbered, or else unbroken and not an address or a reply such as "Thanks" or "ok!". */
function mayBeSequence(line: string): boolean {
  if (/^\d+\s+([A-Za-z]{10}\s+)*[A-Za-z]{1,10}$/.test(line.slice(0, 200))) return true;
  return !/\s|:\/\/|^\p{Lu}\p{Ll}+\.?$|^\p{Ll}+\.$|[,:!?]$/u.test(line);
}
