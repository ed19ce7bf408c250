import type { StructureSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import { arcs } from "../marks/arcs.js";
import { bar, chip, remark } from "../marks/bars.js";
import { CELL_HEIGHT, type CellLook, cells } from "../marks/cells.js";
import { factorBars } from "../marks/factors.js";
import { legend, type Row, Table } from "../marks/rows.js";
import type { Mark, Scene } from "../shapes.js";

const WORD = 100;
const NEXT = { edge: "next", y: WORD - 1, room: 84 } as const;
const PREV = { edge: "prev", y: WORD + CELL_HEIGHT + 1, room: 72 } as const;
const FACTOR = { y: 236, height: 22 };
const PREFIX = { y: 262, height: 22 };
const TABLE = 294;

/** The overview of a long word keeps to these, so that zooming in moves nothing up or down. */
export const STRUCTURE_LANES = { word: WORD, next: NEXT, prev: PREV, factor: FACTOR } as const;

export function structureScene(snapshot: StructureSnapshot, grid: Grid): Scene {
  const { notation: n, analysis, cuts, selected } = snapshot;
  const top = snapshot.isStill && selected === undefined ? FACTOR.y : TABLE;
  const table = new Table(grid, structureRows(snapshot), top, 24);
  const bars = { y: table.bottom + 10, height: 28 };
  const lookOf = (from: number) => ({ strong: from === selected });
  return {
    width: grid.width,
    height: bars.y + bars.height + 8,
    gutter: grid.gutter,
    marks: [
      ...arcs(grid, NEXT, analysis, lookOf, [selected]),
      ...arcs(grid, PREV, analysis, lookOf, [selected]),
      ...cells(grid, WORD, (i) => factorLook(analysis, selected, i)),
      ...(selected === undefined ? [] : borderCorrection(snapshot, grid, selected)),
      ...table.band(selected),
      ...table.marks(),
      ...factorBars(grid, bars, n.terms.factorization, cuts),
    ],
    legends: [
      legend(grid, WORD - 30, n.terms.next, "next"),
      legend(grid, WORD + CELL_HEIGHT / 2, "x"),
      legend(grid, PREV.y + 30, n.terms.prev, "prev"),
      ...(selected === undefined ? [] : [legend(grid, FACTOR.y + FACTOR.height / 2, "factor")]),
      ...table.legends(),
      legend(grid, bars.y + bars.height / 2, n.terms.factorization, "factor"),
    ],
  };
}

export function structureRows({
  notation: n,
  analysis: { next, prev, nlce, lambda },
}: StructureSnapshot): Row[] {
  return [
    { name: n.terms.lambda, tone: "ink", bold: true, valueAt: (i) => lambda[i] },
    { name: "next", tone: "next", valueAt: (i) => n.at(next[i]) },
    { name: "prev", tone: "prev", valueAt: (i) => n.at(prev[i]) },
    { name: n.terms.nlce, tone: "border", valueAt: (i) => nlce[i] },
  ];
}

/** Tints the factor that starts at `selected`: next − i, then the border. */
export function factorLook(
  { next, lambda }: StructureSnapshot["analysis"],
  selected: number | undefined,
  i: number,
): CellLook {
  if (selected === undefined || i < selected || i >= selected + lambda[selected]) return {};
  return {
    tint: i < next[selected] ? "next" : "border",
    outline: i === selected ? "ink" : undefined,
  };
}

/** The two occurrences of the border have a lane each, so that they stay apart when they overlap. */
function borderCorrection(
  { notation: n, analysis }: StructureSnapshot,
  grid: Grid,
  i: number,
): Mark[] {
  const [h, shared] = [analysis.next[i], analysis.nlce[i]];
  const gap = bar(grid, FACTOR, {
    key: "gap",
    from: i,
    to: h,
    tone: "next",
    texts: [`next − i = ${h - i}`, `${h - i}`],
  });
  if (n.sentinel(i)) return gap;

  const inverse = n.mode === "inverse";
  const lce = `lce(${n.at(i)}, ${n.at(h)}) = ${shared}`;
  const order = `${n.symbol(h + shared)} ${n.terms.wins} ${n.symbol(i + shared)}`;
  return [
    ...gap,
    ...bar(grid, FACTOR, {
      key: "border",
      from: h,
      to: h + shared,
      tone: "border",
      style: inverse ? undefined : "dashed",
      texts: inverse
        ? [`border = ${lce}`, `border = ${shared}`, `${shared}`]
        : [`${lce}, not added`, "not added", `${shared}`],
    }),
    ...bar(grid, PREFIX, {
      key: "prefix",
      from: i,
      to: i + shared,
      tone: "border",
      style: inverse ? "hollow" : "dashed",
      texts: [`the same ${shared} as a prefix`, "as a prefix", `${shared}`],
    }),
    ...chip(grid, FACTOR, h + shared, "ink", "right"),
    ...chip(grid, PREFIX, i + shared, "ink", "left"),
    ...remark(
      grid,
      FACTOR,
      [i, h + shared + 1],
      inverse ? [`${order} ends the factor`, order] : [order],
      "ink",
    ),
  ];
}
