// Two overlapping reads of a word, and the ICFL factors that they have in common.
import { type Caption, type Prose, say } from "../../model/prose.js";
import { bar } from "../../scene/marks/bars.js";
import { CELL_HEIGHT, cells } from "../../scene/marks/cells.js";
import { legend } from "../../scene/marks/rows.js";
import type { Mark, Scene } from "../../scene/shapes.js";
import { plural } from "../../word/input-error.js";
import { type Illustration, onLayer, sceneOn } from "./illustration.js";
import { numberChoices } from "./question.js";
import { type FactorBounds, piecesOf, type ShortWord } from "./short-word.js";
import { spell } from "./spelling.js";

/** How much later the second read starts. */
const SHIFT = 2;
const WORD = 6;
const laneOf = (read: number) => ({ y: WORD + CELL_HEIGHT + 10 + read * 36, height: 28 });

function lengthsOf(factors: readonly FactorBounds[]): string {
  return factors.map(([from, to]) => to - from).join(", ");
}

/** A step for each read. */
export function fingerprints(word: ShortWord): Illustration {
  const n = word.notation(false);
  const grid = word.grid(n);
  const shift = Math.min(SHIFT, n.size - 1);
  const reads = [0, shift].map((from): FactorBounds => [from, from + n.size - shift]);
  const [first, second] = reads.map((read) =>
    piecesOf(word.icflCuts(read).map((cut) => read[0] + cut)),
  );
  const isShared = ([from, to]: FactorBounds): boolean =>
    [first, second].every((factors) => factors.some(([i, j]) => i === from && j === to));
  const shared = first.filter(isShared);

  const row = (read: number, factors: readonly FactorBounds[], hasBoth: boolean): Mark[] =>
    factors.flatMap(([from, to]) => {
      const isFilled = !hasBoth || isShared([from, to]);
      const marks = bar(grid, laneOf(read), {
        key: `read ${read} ${from}`,
        from,
        to,
        tone: "factor",
        texts: [String(to - from)],
        style: isFilled ? undefined : "hollow",
      });
      return onLayer(hasBoth && isFilled ? "shared" : "lengths", marks);
    });
  /** `current` is the read in hand; while it is asked about, the second is one uncut bar. */
  const scene = (current: number, isAsked = false): Scene => {
    const [from, to] = reads[current];
    const hasBoth = current > 0 && !isAsked;
    const uncut = { key: "uncut", from, to, tone: "muted", style: "dashed", texts: ["?"] } as const;
    return sceneOn(
      grid,
      { height: laneOf(2).y },
      [
        ...cells(grid, WORD, (i) => (from <= i && i < to ? { tint: "factor" } : {})),
        ...row(0, first, hasBoth),
        ...(hasBoth ? row(1, second, true) : []),
        ...(isAsked ? bar(grid, laneOf(1), uncut) : []),
      ],
      [
        legend(grid, WORD + CELL_HEIGHT / 2, "w"),
        ...reads
          .slice(0, current + 1)
          .map((_, read) => legend(grid, laneOf(read).y + 14, `read ${read + 1}`, "factor")),
      ],
    );
  };
  const captions: Caption[] = [
    {
      headline: say`The first read’s fingerprint is ${lengthsOf(first)}`,
      sentence: say`That is ${plural(first.length, "number")} in the place of ${plural(n.size - shift, "letter")}.`,
    },
    {
      headline: say`The second read’s fingerprint is ${lengthsOf(second)}`,
      sentence:
        shared.length > 0
          ? say`Both hold ${lengthsOf(shared)}, from the very same letters. That marks their overlap.`
          : say`These two reads share no factor. A fingerprint can miss an overlap.`,
    },
  ];

  return {
    lastStep: 1,
    at: (step) => ({ scene: scene(step), caption: captions[step] }),
    question(step) {
      if (step === 0) return undefined;
      const faultOf = (guess: number): Prose =>
        guess < shared.length
          ? say`It keeps more. One of them is ${spell(n, ...shared[guess], "factor")}.`
          : say`It keeps fewer: the factors near its two ends change.`;
      return {
        prompt: say`The second read starts ${plural(shift, "letter")} later. How many factors of the first does it keep?`,
        choices: numberChoices(shared.length, [0, first.length], faultOf),
        scene: scene(1, true),
      };
    },
  };
}
