// The state at a step of Compute-L and Recover-ICFL, or of CFL, replayed from the start.
import { type FactorStep, factorStepAt, Kind, STRIDE, type Tape } from "../engine/steps.js";
import { UNSET } from "./lce-moment.js";

export interface FactorMoment {
  readonly step: FactorStep;
  readonly R: Int32Array;
  readonly L: Int32Array;
  /** The factors found so far cover `from` up to `to`. */
  readonly found: { from: number; to: number };
  /** How many cuts, from the left, have been checked. */
  readonly seams: number;
}

export function factorMomentAt(tape: Tape, size: number, index: number): FactorMoment {
  const R = new Int32Array(size).fill(UNSET);
  const L = new Int32Array(size).fill(UNSET);
  const found = { from: size, to: 0 };
  let seams = 0;
  for (let at = 0; at <= index * STRIDE; at += STRIDE) {
    const kind = tape[at];
    const left = tape[at + 1];
    const right = tape[at + 2];
    if (kind === Kind.reach) R[left] = right;
    else if (kind === Kind.leftmost) L[right] = left;
    else if (kind === Kind.seam) seams++;
    else if (kind === Kind.factor) {
      found.from = Math.min(found.from, left);
      found.to = Math.max(found.to, right + 1);
    }
  }
  return { step: factorStepAt(tape, index), R, L, found, seams };
}
