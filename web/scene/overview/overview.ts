// A long word at any zoom. Every part costs as much as the picture is wide, whatever the word's length.

import type { LongWordAnalysis } from "../../model/long-word-analysis.js";
import type { Notation } from "../../model/notation.js";
import type { StructureSnapshot } from "../../model/snapshot.js";
import { formatCount } from "../../word/input-error.js";
import type { Grid } from "../grid.js";
import { bar, type Lane } from "../marks/bars.js";
import { CELL_HEIGHT } from "../marks/cells.js";
import { legend } from "../marks/rows.js";
import { type Mark, type Scene, segment } from "../shapes.js";
import { STRUCTURE_LANES, STRUCTURE_LAYERS, structureScene } from "../views/structure.js";
import { factorBands } from "./factor-bands.js";
import type { Lens, Stretch } from "./lens.js";
import { longArcs } from "./long-arcs.js";
import { Profile, peakNear } from "./profile.js";
import { wordStrip } from "./word-strip.js";

const { word: WORD, next: NEXT, prev: PREV } = STRUCTURE_LANES;
const SELECTION: Lane = { y: STRUCTURE_LANES.factor.y - 6, height: 18 };
const LAMBDA: Lane = { y: 250, height: 82 };
const BORDER: Lane = { y: 334, height: 58 };
const FACTORS: Lane = { y: 400, height: 28 };
export const MAP: Lane = { y: 4, height: 20 };

export function structureOf(
  notation: Notation,
  { analysis, factors, mode }: LongWordAnalysis,
  selected: number | undefined,
): StructureSnapshot {
  const layers = new Set(STRUCTURE_LAYERS);
  return { notation, layers, analysis, cuts: factors[mode].cuts, selected };
}

/** Zoomed in far enough, this is the very scene of a short word. */
export function explorerScene(
  lens: Lens,
  stretch: Stretch,
  analysed: LongWordAnalysis,
  selected: number | undefined,
): Scene {
  const grid = lens.grid(stretch);
  const snapshot = structureOf(lens.notation, analysed, selected);
  if (lens.showsCells(grid)) return structureScene(snapshot, grid);

  const { terms } = lens.notation;
  const profiles = [
    new Profile(grid, LAMBDA, analysed.peaks.lambda, terms.lambda, "ink"),
    new Profile(grid, BORDER, analysed.peaks.nlce, terms.nlce, "border"),
  ];
  return {
    width: grid.width,
    height: FACTORS.y + FACTORS.height + 8,
    gutter: grid.gutter,
    marks: [
      ...longArcs(grid, [NEXT, PREV], analysed, grid.column / lens.cellColumn, selected),
      ...wordStrip(grid, WORD),
      ...(selected === undefined ? [] : selection(grid, snapshot, selected)),
      ...profiles.flatMap((profile) => profile.marks()),
      ...factorBands(grid, FACTORS, terms.factorization, snapshot.cuts),
    ],
    legends: [
      legend(grid, WORD - 30, terms.next, "next"),
      legend(grid, WORD + CELL_HEIGHT / 2, "x"),
      legend(grid, PREV.y + 30, terms.prev, "prev"),
      ...(selected === undefined ? [] : [legend(grid, middle(SELECTION), "factor")]),
      ...profiles.flatMap((profile) => profile.legends()),
      legend(grid, middle(FACTORS), terms.factorization, "factor"),
    ],
  };
}

/** The whole word in one thin lane, for the brush to run on. */
export function mapScene(lens: Lens, analysed: LongWordAnalysis): Scene {
  const grid = lens.grid(lens.whole);
  const { cuts } = analysed.factors[analysed.mode];
  const bands = factorBands(grid, MAP, lens.notation.terms.factorization, cuts);
  return {
    width: grid.width,
    height: MAP.height + 2 * MAP.y,
    gutter: grid.gutter,
    marks: bands.map(({ key, shapes }) => ({ key, shapes: shapes.slice(0, 1) })),
    legends: [legend(grid, middle(MAP), "whole")],
  };
}

/** The position that the reader means by a point: its column, or where columns are too thin, the peak there. */
export function positionAt(
  grid: Grid,
  analysed: LongWordAnalysis,
  x: number,
  y: number,
): number | undefined {
  const i = grid.columnAt(x);
  if (x < grid.gutter || !grid.shows(i)) return undefined;
  if (grid.column >= 4) return i;
  const { peaks } = analysed;
  return peakNear(grid, y >= BORDER.y && y < FACTORS.y ? peaks.nlce : peaks.lambda, x, 3);
}

export function isOnFactors(y: number): boolean {
  return y >= FACTORS.y;
}

/** A line through the lanes, and the factor that starts there: next − i, then the border. */
function selection(grid: Grid, { notation, analysis }: StructureSnapshot, i: number): Mark[] {
  const next = analysis.next[i];
  const parts = [
    { name: "next − i", from: i, to: next, tone: "next" },
    { name: "border", from: next, to: i + analysis.lambda[i], tone: "border" },
  ] as const;
  const marks = parts.flatMap(({ name, ...part }) => {
    const length = part.to - part.from;
    const texts = [`${name} = ${formatCount(length)}`, formatCount(length)];
    return bar(grid, SELECTION, { ...part, key: name, inset: 0, texts });
  });
  if (!grid.shows(i)) return marks;
  const x = grid.centre(i);
  const opacity = 0.5 / Math.max(1, grid.column / 3);
  const stroke = { tone: "ink", width: Math.max(1.5, grid.column), opacity } as const;
  const line = segment([x, WORD], [x, FACTORS.y - 4], stroke);
  return [{ key: "selected", hooks: { selected: notation.at(i) }, shapes: [line] }, ...marks];
}

function middle({ y, height }: Lane): number {
  return y + height / 2;
}
