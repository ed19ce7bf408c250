// The longest common extension: two suffixes, one above the other.
import { say, tint } from "../../model/prose.js";
import { bar, remark } from "../../scene/marks/bars.js";
import { CELL_HEIGHT, type CellLook, cells, pointer } from "../../scene/marks/cells.js";
import { legend } from "../../scene/marks/rows.js";
import type { Mark, Scene } from "../../scene/shapes.js";
import { plural } from "../../word/input-error.js";
import { type Illustration, onLayer, sceneOn } from "./illustration.js";
import { sharedQuestion } from "./question.js";
import { range, type ShortWord } from "./short-word.js";
import { letter, spell } from "./spelling.js";
import { comparedLook, STRIP_HEIGHT, strip } from "./stack.js";

interface SuffixPair {
  readonly i: number;
  readonly j: number;
  readonly shared: number;
  readonly greater: number;
}

const WORD = 14;
const ROWS = [78, 108];
const MEASURE = { y: 140, height: 19 };
const EXAMPLES = 4;

/** The steps are the ends of the edges that share the most. */
export function extension(word: ShortWord): Illustration {
  const n = word.notation(true);
  const grid = word.grid(n);
  const { next, prev, nlce, plce } = word.analysis();
  const pairs = range(1, n.size - 1)
    .flatMap((k): SuffixPair[] => [
      { i: k, j: next[k], shared: nlce[k], greater: next[k] },
      { i: prev[k], j: k, shared: plce[k], greater: prev[k] },
    ])
    .sort((a, b) => b.shared - a.shared)
    .slice(0, EXAMPLES);
  const entry = ({ i, j, shared }: SuffixPair): string => `lce(${n.at(i)}, ${n.at(j)}) = ${shared}`;

  const scene = (pair: SuffixPair, isAsked: boolean): Scene => {
    const { i, j, shared } = pair;
    const lookOf = (offset: number): CellLook => (isAsked ? {} : comparedLook(offset, shared));
    const rows = [i, j].map((from, k) => strip(grid, ROWS[k], { from, to: n.size, at: 0 }, lookOf));
    const measure: Mark[] = [
      ...bar(grid, MEASURE, { key: "lce", from: 0, to: shared, tone: "border" }),
      ...remark(grid, MEASURE, [0, shared], [entry(pair), `${shared}`], "border"),
    ];
    return sceneOn(
      grid,
      { height: MEASURE.y + MEASURE.height + 6 },
      [
        ...cells(grid, WORD, (k) => (k === i || k === j ? { outline: "ink" } : {})),
        ...pointer(grid, i, WORD, "i"),
        ...pointer(grid, j, WORD, "j"),
        ...onLayer("suffixes", rows),
        ...onLayer("shared", isAsked ? [] : measure),
      ],
      [
        legend(grid, WORD + CELL_HEIGHT / 2, "x"),
        ...["from i", "from j"].map((name, k) => legend(grid, ROWS[k] + STRIP_HEIGHT / 2, name)),
      ],
    );
  };

  return {
    lastStep: pairs.length - 1,
    at(step) {
      const { i, j, shared, greater } = pairs[step];
      const opening =
        shared > 0
          ? say`The two share ${plural(shared, "symbol")}, ${spell(n, i, i + shared, "border")}. Then`
          : say`The two share nothing. At once,`;
      const sign = greater === i ? ">" : "<";
      return {
        scene: scene(pairs[step], false),
        caption: {
          headline: [tint("border", entry(pairs[step]))],
          sentence: say`${opening} ${letter(n, i + shared)}\u00a0${sign}\u00a0${letter(n, j + shared)}, so the suffix at ${n.at(greater)} is the greater.`,
        },
      };
    },
    question(step) {
      const { i, j, shared } = pairs[step];
      return { ...sharedQuestion(n, i, j, shared), scene: scene(pairs[step], true) };
    },
  };
}
