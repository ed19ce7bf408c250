// The prefixes of a word, each as repeats of its root, up to the first that is not inverse Lyndon.
import type { Notation } from "../../model/notation.js";
import { type Caption, say } from "../../model/prose.js";
import type { Grid } from "../../scene/grid.js";
import type { CellLook } from "../../scene/marks/cells.js";
import type { Mark, Scene, Shape } from "../../scene/shapes.js";
import { type Illustration, onLayer } from "./illustration.js";
import { choice } from "./question.js";
import { range, type ShortWord } from "./short-word.js";
import { letter, spell } from "./spelling.js";
import { ASKED, STRIP_HEIGHT, type StackRow, stack, strip } from "./stack.js";

interface Prefix {
  readonly length: number;
  /** The root's length. A prefix that breaks keeps the root that it breaks. */
  readonly root: number;
  readonly lastLetter: "first" | "equal" | "smaller" | "greater";
  /** The column of the letter that the earlier root called for. */
  readonly expected: number;
}

const NOTES: Record<Prefix["lastLetter"], StackRow["note"]> = {
  first: { text: "the first root", tone: "next" },
  equal: { text: "= repeats", tone: "border" },
  smaller: { text: "< new root", tone: "next" },
  greater: { text: "> breaks", tone: "scan" },
};

export function sesquipowers(word: ShortWord): Illustration {
  const n = word.notation(false);
  const grid = word.grid(n);
  const longest = word.analysis().lambda[1];
  const rootOf = (length: number): number => word.analysis("inverse", [0, length]).next[1] - 1;
  const prefixes = range(1, Math.min(longest + 1, n.size) + 1).map((length): Prefix => {
    const root = rootOf(length);
    if (length === 1) return { length, root, lastLetter: "first", expected: -1 };
    const kept = root === length ? "smaller" : "equal";
    const lastLetter = length > longest ? "greater" : kept;
    return { length, root, lastLetter, expected: length - 1 - rootOf(length - 1) };
  });

  /** The rows up to `current`; if `isAsked`, that one still has the look of the row before. */
  const scene = (current: number, isAsked: boolean): Scene => {
    const rows = prefixes.map((prefix, k): StackRow => {
      const name = `first ${prefix.length}`;
      if (k > current) return { name, marks: () => [] };
      const isOpen = isAsked && k === current;
      const known = isOpen ? prefixes[k - 1] : prefix;
      const lookOf = (i: number): CellLook =>
        i < known.length ? repeatLook(known, i) : { outline: "ink" };
      return {
        name,
        note: isOpen ? ASKED : NOTES[prefix.lastLetter],
        marks: (y) => [
          ...onLayer("root", [strip(grid, y, { from: 0, to: known.root }, lookOf)]),
          ...onLayer("repeats", [
            strip(grid, y, { from: known.root, to: prefix.length }, (i) => lookOf(known.root + i)),
            seams(grid, y, known),
          ]),
        ],
      };
    });
    const { length, expected } = prefixes[current];
    const lookOf = (i: number): CellLook =>
      i === length - 1 || (i === expected && !isAsked) ? { outline: "ink" } : {};
    return stack(grid, rows, current, { margin: 112, lookOf });
  };

  return {
    lastStep: prefixes.length - 1,
    at: (step) => ({ scene: scene(step, false), caption: caption(n, prefixes[step]) }),
    question(step) {
      if (step + 1 >= prefixes.length) return undefined;
      const { length, expected, lastLetter } = prefixes[step + 1];
      const fault = say`The repetition calls for ${letter(n, expected)}, and ${letter(n, length - 1)} is ${lastLetter}.`;
      return {
        prompt: say`The root is ${spell(n, 0, prefixes[step].root, "next")}, and ${letter(n, length - 1)} comes next. Repeat, new root or break?`,
        choices: [
          choice("Repeat", lastLetter === "equal", fault),
          choice("New root", lastLetter === "smaller", fault),
          choice("Break", lastLetter === "greater", fault),
        ],
        answeredAt: step + 1,
        scene: scene(step + 1, true),
      };
    },
  };
}

function repeatLook({ length, root, lastLetter }: Prefix, i: number): CellLook {
  if (lastLetter === "greater" && i === length - 1) return { outline: "scan" };
  return { tint: i < root ? "next" : "border" };
}

/** A stroke wherever the root starts again. */
function seams(grid: Grid, y: number, { length, root }: Prefix): Mark {
  const seam = { kind: "box", y, width: 2, height: STRIP_HEIGHT, radius: 1 } as const;
  const shapes = range(1, length)
    .filter((i) => i % root === 0)
    .map((i): Shape => ({ ...seam, x: grid.left(i) - 1, fill: { tone: "ink" } }));
  return { key: `seams ${y}`, shapes };
}

function caption(n: Notation, { length, root, lastLetter, expected }: Prefix): Caption {
  const prefix = spell(n, 0, length);
  const headline = say`${prefix} is inverse Lyndon, with the root ${spell(n, 0, root, "next")}`;
  if (lastLetter === "first") return { headline, sentence: say`A single letter is its own root.` };
  const opening = say`The root calls for ${letter(n, expected)}, and ${letter(n, length - 1)} comes`;
  if (lastLetter === "equal")
    return { headline, sentence: say`${opening}. The repetition goes on, and the root stays.` };
  if (lastLetter === "smaller")
    return {
      headline,
      sentence: say`${opening}, which is smaller. No border survives, so the whole prefix is the new root.`,
    };
  return {
    headline: say`${prefix} is not inverse Lyndon`,
    sentence: say`${opening}, which is greater. So the suffix ${spell(n, root, length)} beats the word, and no further letter can mend that.`,
  };
}
