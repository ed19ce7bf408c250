// The machine's state at a step of LCE-NGS. It is replayed from the start each time, which takes
// under a millisecond at the longest and makes a step the same however it was reached.
import type { Counters } from "../engine/analysis.js";
import { Kind, type Query, STRIDE, type Step, stepAt, type Tape } from "../engine/steps.js";

/** An array's entry before the algorithm has written it. */
export const UNSET = -2;

export type Outcome = "scan" | "reuse" | "resume";

/** The pair d places to the left, which is an edge, and the array that holds its LCE. */
export interface Mirror {
  readonly l: number;
  readonly r: number;
  readonly stored: number;
  readonly source: "nlce" | "plce";
}

/** The Smart-Lce call in progress. */
export interface Call {
  /** Whether it opens a round, as against following the chain down. */
  readonly opensRound: boolean;
  /** Unknown until the call has decided. */
  readonly outcome?: Outcome;
  /** Matches that it has without reading a symbol. */
  readonly known: number;
  readonly mirror?: Mirror;
}

export interface LceMoment {
  readonly step: Step;
  readonly arrays: Record<"next" | "prev" | "nlce" | "plce" | "lambda", Int32Array>;
  /** The last scan matched `start` up to `rhs` with the text `d` places to the left. */
  readonly window?: { start: number; rhs: number; d: number };
  readonly call?: Call;
  readonly counters: Counters;
  /** The comparisons so far, had every query been scanned from its start. */
  readonly plainComparisons: number;
}

export function lceMomentAt(tape: Tape, size: number, index: number): LceMoment {
  const [next, prev, nlce, plce, lambda] = Array.from({ length: 5 }, () =>
    new Int32Array(size).fill(UNSET),
  );
  next[0] = next[size - 1] = size;
  nlce[0] = nlce[size - 1] = plce[0] = 0;
  prev[0] = -1;

  const counters = { comparisons: 0, lookups: 0, scans: 0 };
  let lastScan = 0;
  let lastAnswer = 0;
  for (let at = 0; at <= index * STRIDE; at += STRIDE) {
    const kind = tape[at];
    const l = tape[at + 1];
    const r = tape[at + 2];
    if (kind === Kind.match || kind === Kind.mismatch) counters.comparisons++;
    else if (kind === Kind.lookupNlce || kind === Kind.lookupPlce) counters.lookups++;
    else if (kind === Kind.reuse) lastAnswer = at;
    else if (kind === Kind.scanned) {
      counters.scans++;
      lastScan = lastAnswer = at;
    } else if (kind === Kind.next) {
      next[l] = r;
      nlce[l] = tape[at + 3];
    } else if (kind === Kind.prev) {
      prev[r] = l;
      plce[r] = tape[at + 3];
    } else if (kind === Kind.lambda) lambda[l] = r;
  }

  const scan = stepAt(tape, lastScan / STRIDE);
  const window =
    scan.kind === "scanned"
      ? { start: scan.r, rhs: scan.r + scan.m, d: scan.r - scan.l }
      : undefined;
  const step = stepAt(tape, index);
  const call = callAt(tape, index);
  const isOpen = call && "m" in step && lastAnswer !== index * STRIDE;
  const underWay = isOpen ? step.m + Number(step.kind === "compare") : 0;
  return {
    step,
    arrays: { next, prev, nlce, plce, lambda },
    window,
    call,
    counters,
    plainComparisons: tape[lastAnswer + 4] + underWay,
  };
}

/** A call's steps run from `call` to `scanned` in the order of `Kind`. */
function callAt(tape: Tape, index: number): Call | undefined {
  const kind = tape[index * STRIDE];
  if (kind < Kind.call || kind > Kind.scanned) return undefined;
  let start = index;
  while (tape[start * STRIDE] !== Kind.call) start--;

  const { l, r, m } = stepAt(tape, start) as Query;
  const opened = { opensRound: l === r - 1, known: m };
  if (index === start) return opened;
  const lookup = stepAt(tape, start + 1);
  if (lookup.kind !== "lookup") return { ...opened, outcome: "scan" };

  let scan = start;
  while (tape[scan * STRIDE] !== Kind.scanned) scan--;
  const d = tape[scan * STRIDE + 2] - tape[scan * STRIDE + 1];
  const mirror = { l: l - d, r: r - d, stored: lookup.stored, source: lookup.source };
  if (index === start + 1) return { ...opened, mirror };
  const decision = stepAt(tape, start + 2) as Step & Query;
  return {
    ...opened,
    mirror,
    known: decision.m,
    outcome: decision.kind === "reuse" ? "reuse" : "resume",
  };
}
