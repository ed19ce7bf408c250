// What the reader types to name a place. Positions come in as displayed, and go out 0-based.
import type { Notation } from "../../../model/notation.js";
import type { Stretch } from "../../../scene/overview/lens.js";
import { formatCount, invalidOption, quote } from "../../../word/input-error.js";
import { checkLength, TRACE_LIMIT } from "../../../word/limits.js";

/** A position such as `1,234,567`, or a range such as `1000-2000` with both ends in it. */
export function readPlace(text: string, { size, base }: Notation): Stretch {
  return readEnds(text, "position", base, size - 1 + base, base);
}

/** As a place, but of symbols only, and few enough to step through. */
export function readSteppable(text: string, { size, base }: Notation): Stretch {
  const stretch = readEnds(text, "position of a symbol", base + 1, size - 2 + base, base);
  checkLength(stretch.to - stretch.from, TRACE_LIMIT, "stepping");
  return stretch;
}

/** Factors are numbered from 1. */
export function readFactor(text: string, count: number): number {
  return readNumber(text, "factor", 1, count) - 1;
}

export function writePlace({ from, to }: Stretch, base: number): string {
  return `${from + base}-${to - 1 + base}`;
}

function readEnds(text: string, noun: string, least: number, most: number, base: number): Stretch {
  const ends = /^(.+?)(?:[-–:]|\.\.)(.+)$/.exec(text.trim())?.slice(1) ?? [text, text];
  const [first, last] = ends.map((end) => readNumber(end, noun, least, most));
  if (first > last) throw invalidOption(`The range ${quote(text)} ends before it starts.`);
  return { from: first - base, to: last - base + 1 };
}

function readNumber(text: string, noun: string, least: number, most: number): number {
  // Thousands may be grouped in any of the usual ways.
  const digits = text.trim().replace(/[,.'\s_](?=\d{3}(\D|$))/g, "");
  const number = /^\d+$/.test(digits) ? Number(digits) : Number.NaN;
  if (number >= least && number <= most) return number;
  throw invalidOption(
    `${quote(text.trim())} is no ${noun}; they run from ${least} to ${formatCount(most)}.`,
  );
}
