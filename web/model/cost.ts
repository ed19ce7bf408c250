import { Kind, STRIDE, type Tape } from "../engine/steps.js";

/** Comparisons made by the end of round `r`, with Smart-Lce and with plain scans. */
export interface Cost {
  readonly step: number;
  readonly r: number;
  readonly smart: number;
  readonly plain: number;
}

/** Enough points for a small plot, whatever the word's length. */
export function sampleCosts(tape: Tape, size: number): Cost[] {
  const every = Math.ceil(size / 80);
  const costs: Cost[] = [{ step: 0, r: 0, smart: 0, plain: 0 }];
  let smart = 0;
  let plain = 0;
  for (let at = 0; at < tape.length; at += STRIDE) {
    const kind = tape[at];
    if (kind === Kind.match || kind === Kind.mismatch) smart++;
    else if (kind === Kind.scanned || kind === Kind.reuse) plain = tape[at + 4];
    else if (kind === Kind.prev && tape[at + 2] >= costs.length * every) {
      costs.push({ step: at / STRIDE, r: tape[at + 2], smart, plain });
    }
  }
  return costs;
}
