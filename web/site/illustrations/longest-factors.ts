// The array by its definition: the longest factor of the mode's kind at each position.
import type { Mode } from "../../engine/analysis.js";
import type { Notation } from "../../model/notation.js";
import { type Prose, say, tint } from "../../model/prose.js";
import type { CellLook } from "../../scene/marks/cells.js";
import { gridOf, type Illustration, spell } from "./illustration.js";
import { range, type ShortWord } from "./short-word.js";
import { type StackRow, stack, strip } from "./stack.js";

export function longestFactors(word: ShortWord, isFramed: boolean, mode: Mode): Illustration {
  const n = word.notation(isFramed, mode);
  const grid = gridOf(n);
  const analysis = word.analysis(mode);
  const lambda = analysis.lambda.subarray(1 - n.offset);
  const entry = (i: number): string => `${n.terms.lambda}[${n.at(i)}] = ${lambda[i]}`;

  const rows = range(0, n.size).map(
    (i): StackRow => ({
      name: `from ${n.at(i)}`,
      note: { text: entry(i), tone: "factor" },
      marks: (y) => [strip(grid, y, { from: i, to: i + lambda[i] }, () => ({ tint: "factor" }))],
    }),
  );
  return {
    lastStep: n.size - 1,
    at(i) {
      const end = i + lambda[i];
      const rival = analysis.next[i + 1 - n.offset] - 1 + n.offset;
      const lookOf = (j: number): CellLook => (j >= i && j < end ? { tint: "factor" } : {});
      return {
        scene: stack(grid, rows, i, { margin: 104, lookOf }),
        caption: {
          headline: [tint("factor", entry(i))],
          sentence: say`The longest ${n.terms.lyndon} factor from ${n.at(i)} is ${spell(n, i, end, "factor")}. ${whyItEnds(n, i, end, rival)}`,
        },
      };
    },
  };
}

/** `rival` is next[i], where the suffix starts that any longer factor loses to. */
function whyItEnds(n: Notation, i: number, end: number, rival: number): Prose {
  if (end === n.size) return say`It reaches the end of the word.`;
  const [longer, suffix] = [spell(n, i, end + 1), spell(n, rival, end + 1)];
  return say`One symbol more gives ${longer}, whose suffix ${suffix} is ${n.terms.greater}; every longer factor fails at the same place.`;
}
