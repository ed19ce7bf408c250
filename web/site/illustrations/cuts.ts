// Two other ways to cut a word, each set against ICFL.
import type { Notation } from "../../model/notation.js";
import { type Caption, type Prose, say } from "../../model/prose.js";
import type { Grid } from "../../scene/grid.js";
import { bar } from "../../scene/marks/bars.js";
import { CELL_HEIGHT, cells } from "../../scene/marks/cells.js";
import { factorBars } from "../../scene/marks/factors.js";
import { legend, Table } from "../../scene/marks/rows.js";
import type { Mark, Scene } from "../../scene/shapes.js";
import { plural } from "../../word/input-error.js";
import { type Illustration, onLayer, sceneOn } from "./illustration.js";
import { choice, numberChoices } from "./question.js";
import { type FactorBounds, piecesOf, type ShortWord } from "./short-word.js";
import { letter, spell } from "./spelling.js";

/** A rule of ICFL that two neighbours break, and the stretches of the word that show it. */
interface BrokenRule {
  readonly rule: "order" | "border";
  readonly evidence: readonly FactorBounds[];
  readonly reason: Prose;
}

const WORD = 6;
const UNDER = WORD + CELL_HEIGHT + 8;
const lane = (y: number) => ({ y, height: 28 });

function listed(n: Notation, cuts: readonly number[]): Prose {
  return piecesOf(cuts).flatMap(
    (piece, k) => say`${k > 0 ? " · " : ""}${spell(n, ...piece, "factor")}`,
  );
}

function row(grid: Grid, y: number, name: string, cuts: readonly number[]): Mark[] {
  const style = name === "ICFL" ? undefined : "hollow";
  const bars = factorBars(grid, lane(y), name, Uint32Array.from(cuts), () => ({ style }));
  return onLayer(name === "ICFL" ? "factors" : name, bars);
}

/** The longest inverse Lyndon prefix each time; then the rule that this breaks, and ICFL. */
export function greedy(word: ShortWord): Illustration {
  const n = word.notation(false);
  const grid = word.grid(n);
  const lambda = word.analysis().lambda.subarray(1);
  const cuts = [0];
  for (let i = 0; i < n.size; i += lambda[i]) cuts.push(i + lambda[i]);
  const pieces = piecesOf(cuts);
  const broken = pieces
    .slice(1)
    .flatMap((right, k) => brokenRule(word, pieces[k], right) ?? [])
    .at(0);
  const table = new Table(
    grid,
    [{ name: "λ⁻¹", tone: "ink", valueAt: (i) => lambda[i] }],
    UNDER,
    22,
  );
  const [pieceY, faultY, icflY] = [8, 42, 76].map((offset) => table.bottom + offset);

  /** Each of `shown` = 0, 1, 2 adds a row. */
  const scene = (shown: number): Scene => {
    const tone = broken?.rule === "border" ? "border" : "scan";
    const evidence = (shown > 0 ? (broken?.evidence ?? []) : []).flatMap(([from, to], k) =>
      bar(
        grid,
        { y: faultY, height: 22 },
        { key: `fault ${k}`, from, to, tone, mono: true, texts: [spell(n, from, to).text] },
      ),
    );
    return sceneOn(
      grid,
      { height: icflY + 34 },
      [
        ...cells(grid, WORD, () => ({})),
        ...onLayer("lambda", [
          ...table.marks(),
          ...pieces.flatMap(([from]) => table.ring("λ⁻¹", from)),
        ]),
        ...row(grid, pieceY, "greedy", cuts),
        ...onLayer("fault", evidence),
        ...(shown > 1 ? row(grid, icflY, "ICFL", word.icflCuts()) : []),
      ],
      [
        legend(grid, WORD + CELL_HEIGHT / 2, "w"),
        ...table.legends(),
        legend(grid, pieceY + 14, "greedy", "factor"),
        ...(evidence.length > 0 ? [legend(grid, faultY + 11, `✗ ${broken?.rule}`, tone)] : []),
        ...(shown > 1 ? [legend(grid, icflY + 14, "ICFL", "factor")] : []),
      ],
    );
  };
  const reason =
    broken?.reason ?? say`Each piece is ≪ the next, and no border of one starts the next.`;
  const captions: Caption[] = [
    { headline: say`The greedy cut ${broken ? "is not" : "happens to be"} ICFL`, sentence: reason },
    {
      headline: say`ICFL is ${listed(n, word.icflCuts())}`,
      sentence: broken
        ? say`One of its factors stops short of the longest, and only the letters further right can tell where.`
        : say`In this word every factor is as long as it can be.`,
    },
  ];

  return {
    lastStep: 1,
    at: (step) => ({ scene: scene(step + 1), caption: captions[step] }),
    question(step) {
      if (step > 0) return undefined;
      const kept = say`Look at the first cut that fails, if any does. ${reason}`;
      return {
        prompt: say`Is ${listed(n, cuts)} the ICFL? If not, which rule does it break first?`,
        choices: [
          choice("It is the ICFL", !broken, reason),
          choice("The order ≪", broken?.rule === "order", kept),
          choice("The border property", broken?.rule === "border", kept),
        ],
        scene: scene(0),
      };
    },
  };
}

function brokenRule(
  word: ShortWord,
  left: FactorBounds,
  right: FactorBounds,
): BrokenRule | undefined {
  const n = word.notation(false);
  const [u, v] = [spell(n, ...left), spell(n, ...right)];
  const { shared, sign } = word.compare(left, right);
  const [i, j] = [left[0] + shared, right[0] + shared];
  if (i === left[1] || j === right[1]) {
    const reason = say`${u} ≪ ${v} fails: one runs out before they differ.`;
    return {
      rule: "order",
      evidence: [
        [left[0], i],
        [right[0], j],
      ],
      reason,
    };
  }
  if (sign > 0) {
    const reason = say`${u} ≪ ${v} fails: where they first differ, ${letter(n, i)}\u00a0>\u00a0${letter(n, j)}.`;
    return {
      rule: "order",
      evidence: [
        [i, i + 1],
        [j, j + 1],
      ],
      reason,
    };
  }
  const border = word.borders(left).find((length) => length <= shared);
  if (border === undefined) return undefined;
  return {
    rule: "border",
    evidence: [
      [left[0], left[0] + border],
      [left[1] - border, left[1]],
      [right[0], right[0] + border],
    ],
    reason: say`${u} ≪ ${v} holds, but the border ${spell(n, left[0], left[0] + border, "border")} of the first also starts the second.`,
  };
}

/** CFL for the reversed alphabet; then ICFL, which only joins its factors. */
export function grouping(word: ShortWord): Illustration {
  const n = word.notation(false);
  const grid = word.grid(n);
  const [reversed, icfl] = [word.reversedCuts(), word.icflCuts()];
  const [pieces, groups] = [reversed.length - 1, icfl.length - 1];
  const icflY = UNDER + 38;
  const scene = (hasGroups: boolean): Scene =>
    sceneOn(
      grid,
      { height: icflY + 34 },
      [
        ...cells(grid, WORD, () => ({})),
        ...row(grid, UNDER, "reversed", reversed),
        ...(hasGroups ? row(grid, icflY, "ICFL", icfl) : []),
      ],
      [
        legend(grid, WORD + CELL_HEIGHT / 2, "w"),
        legend(grid, UNDER + 7, "reversed", "factor"),
        legend(grid, UNDER + 21, "CFL", "factor"),
        ...(hasGroups ? [legend(grid, icflY + 14, "ICFL", "factor")] : []),
      ],
    );
  const captions: Caption[] = [
    {
      headline: say`The reversed CFL is ${listed(n, reversed)}`,
      sentence: say`Each piece is the root of the longest inverse Lyndon word that starts there: the span of its next arc.`,
    },
    {
      headline: say`ICFL is ${listed(n, icfl)}`,
      sentence: say`It groups ${plural(pieces, "piece")} into ${plural(groups, "factor")}, and makes no cut of its own.`,
    },
  ];
  const fault = say`Peel the longest inverse Lyndon suffix each time, and you get ${listed(n, icfl)}.`;
  return {
    lastStep: 1,
    at: (step) => ({ scene: scene(step > 0), caption: captions[step] }),
    question(step) {
      if (step > 0) return undefined;
      return {
        prompt: say`The reversed CFL has ${plural(pieces, "piece")}. How many factors has ICFL?`,
        choices: numberChoices(groups, [1, pieces + 1], () => fault),
        answeredAt: 1,
        scene: scene(false),
      };
    },
  };
}
