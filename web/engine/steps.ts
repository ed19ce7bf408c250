/** The suffixes `l < r` at hand, and how many symbols they are known to share. */
export interface Query {
  l: number;
  r: number;
  m: number;
}

/** A step of LCE-NGS or LCE-NSS. Positions are 0-based over the framed word. */
export type Step =
  | { kind: "start" }
  | ({ kind: "call" | "resume" | "next" | "prev" } & Query)
  | ({ kind: "lookup"; stored: number; source: "nlce" | "plce" } & Query)
  | ({ kind: "compare"; equal: boolean } & Query)
  | ({ kind: "reuse" | "scanned" } & Query)
  | ({ kind: "descend"; k: number; lemmaCase: 1 | 2 | 3 } & Query)
  | { kind: "lambda"; i: number; lambda: number };

/** A step of Compute-L, Recover-ICFL or CFL. Positions are 0-based over the word itself. */
export type FactorStep =
  | { kind: "start" | "done" }
  | { kind: "reach"; i: number; R: number }
  | { kind: "skip" | "leftmost"; p: number; j: number }
  | { kind: "factor"; first: number; last: number }
  | { kind: "seam"; cut: number; shared: number; shortestBorder: number };

/** As `Kind` in wasm/include/inverse_lyndon/detail/trace.hpp. */
export const Kind = {
  start: 0,
  call: 1,
  lookupNlce: 2,
  lookupPlce: 3,
  reuse: 4,
  resume: 5,
  match: 6,
  mismatch: 7,
  scanned: 8,
  next: 9,
  descend1: 10,
  descend2: 11,
  descend3: 12,
  prev: 13,
  lambda: 14,
  reach: 15,
  skip: 16,
  leftmost: 17,
  factor: 18,
  seam: 19,
  done: 20,
} as const;

/** A recorded run: `STRIDE` integers a step, which are kind, l, r, m and a value. */
export type Tape = Int32Array;
export const STRIDE = 5;

export function lastStep(tape: Tape): number {
  return tape.length / STRIDE - 1;
}

const QUERY_KINDS = ["call", "reuse", "resume", "scanned", "next", "prev"] as const;

export function stepAt(tape: Tape, index: number): Step {
  const [kind, l, r, m, value] = tape.subarray(index * STRIDE);
  const name = QUERY_KINDS.find((known) => Kind[known] === kind);
  if (name) return { kind: name, l, r, m };
  switch (kind) {
    case Kind.lookupNlce:
      return { kind: "lookup", l, r, m, stored: value, source: "nlce" };
    case Kind.lookupPlce:
      return { kind: "lookup", l, r, m, stored: value, source: "plce" };
    case Kind.match:
    case Kind.mismatch:
      return { kind: "compare", l, r, m, equal: kind === Kind.match };
    case Kind.descend1:
      return { kind: "descend", l, r, m, k: value, lemmaCase: 1 };
    case Kind.descend2:
      return { kind: "descend", l, r, m, k: value, lemmaCase: 2 };
    case Kind.descend3:
      return { kind: "descend", l, r, m, k: value, lemmaCase: 3 };
    case Kind.lambda:
      return { kind: "lambda", i: l, lambda: r };
    default:
      return { kind: "start" };
  }
}

export function factorStepAt(tape: Tape, index: number): FactorStep {
  const [kind, l, r, m] = tape.subarray(index * STRIDE);
  switch (kind) {
    case Kind.reach:
      return { kind: "reach", i: l, R: r };
    case Kind.skip:
      return { kind: "skip", p: l, j: r };
    case Kind.leftmost:
      return { kind: "leftmost", p: l, j: r };
    case Kind.factor:
      return { kind: "factor", first: l, last: r };
    case Kind.seam:
      return { kind: "seam", cut: l, shared: r, shortestBorder: m };
    case Kind.done:
      return { kind: "done" };
    default:
      return { kind: "start" };
  }
}
