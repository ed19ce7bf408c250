// The comparisons of a run, call by call, read from its tape.
import { Kind, STRIDE } from "../engine/steps.js";
import { kindAt, type Run, seek } from "./run.js";

/** The comparisons of one kind in a row. Each stands in the column r + m that it read. */
export interface Comparisons {
  count: number;
  first: number;
  last: number;
}

/** What one call has done so far, or several calls in a row. */
export interface WorkRow {
  /** Plain scans would read from here up to `plainEnd`. Smart-Lce skipped up to `skippedEnd`. */
  readonly start: number;
  plainEnd: number;
  skippedEnd: number;
  readonly match: Comparisons;
  readonly mismatch: Comparisons;
  /** The frontier that the row leaves behind. */
  rhs: number;
}

export function workUpTo({ tape }: Run, index: number, callsPerRow: number): WorkRow[] {
  const rows: WorkRow[] = [];
  let calls = 0;
  for (let at = 0; at <= index * STRIDE; at += STRIDE) {
    const kind = tape[at];
    if (kind < Kind.call || kind > Kind.scanned) continue;
    const r = tape[at + 2];
    const column = r + tape[at + 3];
    if (kind === Kind.call && calls++ % callsPerRow === 0) rows.push(emptyRow(r, rows.at(-1)?.rhs));
    const row = rows[rows.length - 1];
    if (kind === Kind.match || kind === Kind.mismatch) {
      const comparisons = kind === Kind.match ? row.match : row.mismatch;
      if (comparisons.count++ === 0) comparisons.first = column;
      comparisons.last = column;
      row.plainEnd = Math.max(row.plainEnd, column + 1);
    } else if (kind === Kind.scanned) row.rhs = column;
    else {
      // A reuse skips the mismatch too.
      row.skippedEnd = Math.max(row.skippedEnd, kind === Kind.reuse ? column + 1 : column);
      row.plainEnd = Math.max(row.plainEnd, row.skippedEnd);
    }
  }
  return rows;
}

function emptyRow(start: number, rhs = start): WorkRow {
  const none = (): Comparisons => ({ count: 0, first: 0, last: 0 });
  return { start, plainEnd: start, skippedEnd: start, match: none(), mismatch: none(), rhs };
}

/** The step at which a call, counted from 0, has its answer. */
export function answerStep(run: Run, call: number): number {
  let answers = 0;
  return seek(0, run.last, (index) => {
    const kind = kindAt(run, index);
    return (kind === Kind.reuse || kind === Kind.scanned) && answers++ === call;
  });
}
