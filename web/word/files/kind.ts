// Tells FASTA and FASTQ from prose that happens to have a line starting with ">" or "@".
import { formatCount } from "../input-error.js";
import type { Notes } from "./notes.js";

export type TextKind = "text" | "fasta" | "fastq";

/** How many bytes, and how many lines from the first header on, decide the kind. */
export const HEAD_SIZE = 1 << 18;
const SAMPLE_LINES = 400;
/** More lines than this above a header are no title, and count as prose. */
const TITLE_LINES = 3;

export interface Layout {
  readonly kind: TextKind;
  /** The line of the first header, from 1. */
  readonly firstHeader: number;
}

export function layoutOf(head: Uint8Array, notes: Notes): Layout {
  const lines = new TextDecoder()
    .decode(head)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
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
      lines[start][0] === ">" ? (["fasta", isFasta] as const) : (["fastq", isFastq] as const);
    if (fits(title, sample)) return { kind, firstHeader: start + 1 };
  }
  if (starts.length > 0 && lines.slice(0, starts[0]).filter(Boolean).length <= TITLE_LINES) {
    notes.add(
      "not-records",
      `Read as plain text: line ${formatCount(starts[0] + 1)} starts like a header, but no FASTA or FASTQ record follows.`,
    );
  }
  return { kind: "text", firstHeader: 0 };
}

function isFasta(title: string[], sample: string[]): boolean {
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
  for (const line of body) {
    const mayBe = isQuoteLike ? /^[A-Z*-]{5,}$/.test(line) : mayBeSequence(line);
    if (/\p{L}/u.test(line)) lead += mayBe || isSurelySequence(line) ? line.length : -line.length;
  }
  return lead > 0 || (lead === 0 && opensLikeFasta);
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

/** Unbroken, and not an address or a reply such as "Thanks" or "ok!". */
function mayBeSequence(line: string): boolean {
  return !/\s|:\/\/|^\p{Lu}\p{Ll}+\.?$|^\p{Ll}+\.$|[,:!?]$/u.test(line);
}
