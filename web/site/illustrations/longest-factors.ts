// The array by its definition: the longest factor of the mode's kind at each position.
import type { Mode } from "../../engine/analysis.js";
import type { Notation } from "../../model/notation.js";
import { type Prose, say, tint } from "../../model/prose.js";
import type { CellLook } from "../../scene/marks/cells.js";
import type { Scene } from "../../scene/shapes.js";
import { type Illustration, onLayer } from "./illustration.js";
import { lengthQuestion } from "./question.js";
import { range, type ShortWord } from "./short-word.js";
import { spell } from "./spelling.js";
import { ASKED, type StackRow, stack, strip } from "./stack.js";

export function longestFactors(word: ShortWord, isFramed: boolean, mode: Mode): Illustration {
  const n = word.notation(isFramed, mode);
  const grid = word.grid(n);
  const analysis = word.analysis(mode);
  const lambda = analysis.lambda.subarray(1 - n.offset);
  const entry = (i: number): string => `${n.terms.lambda}[${n.at(i)}] = ${lambda[i]}`;

  const scene = (current: number, isAsked: boolean): Scene => {
    // The framed word's rows have all been seen before.
    const isKnown = (i: number): boolean => (i === current ? !isAsked : i < current || isFramed);
    const rows = range(0, n.size).map((i): StackRow => {
      const name = `from ${n.at(i)}`;
      if (!isKnown(i)) return { name, note: i === current ? ASKED : undefined, marks: () => [] };
      const factor = (y: number) =>
        strip(grid, y, { from: i, to: i + lambda[i] }, () => ({ tint: "factor" }));
      return {
        name,
        note: { text: entry(i), tone: "factor" },
        marks: (y) => onLayer(n.sentinel(i) ? "sentinels" : "factors", [factor(y)]),
      };
    });
    const end = isAsked ? current : current + lambda[current];
    const lookOf = (j: number): CellLook => ({
      tint: j >= current && j < end ? "factor" : undefined,
      outline: j === current ? "ink" : undefined,
    });
    return stack(grid, rows, current, { margin: 104, lookOf });
  };

  return {
    lastStep: n.size - 1,
    at(i) {
      const end = i + lambda[i];
      const rival = analysis.next[i + 1 - n.offset] - 1 + n.offset;
      const ending =
        isFramed && !n.sentinel(i)
          ? say`Without the frame it is the same factor, from ${n.at(i - 1)}.`
          : whyItEnds(n, i, end, rival);
      return {
        scene: scene(i, false),
        caption: {
          headline: [tint("factor", entry(i))],
          sentence: say`The longest ${n.terms.lyndon} factor from ${n.at(i)} is ${spell(n, i, end, "factor")}. ${ending}`,
        },
      };
    },
    question: (i) => ({ ...lengthQuestion(n, analysis, i), scene: scene(i, true) }),
  };
}

/** `rival` is next[i], where the suffix starts that any longer factor loses to. */
function whyItEnds(n: Notation, i: number, end: number, rival: number): Prose {
  if (end === n.size) return say`It reaches the end of the word.`;
  const [longer, suffix] = [spell(n, i, end + 1), spell(n, rival, end + 1)];
  return say`One symbol more gives ${longer}, whose suffix ${suffix} is ${n.terms.greater}; every longer factor fails at the same place.`;
}
