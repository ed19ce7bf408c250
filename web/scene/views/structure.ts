import type { Layer, Layers } from "../../model/layers.js";
import type { StructureSnapshot } from "../../model/snapshot.js";
import { SceneBuilder } from "../builder.js";
import type { Grid } from "../grid.js";
import { arcs } from "../marks/arcs.js";
import { bar, chip, remark } from "../marks/bars.js";
import { type Lane, middle } from "../marks/boxes.js";
import { CELL_HEIGHT, type CellLook, cells } from "../marks/cells.js";
import { factorBars } from "../marks/factors.js";
import { legend, type Row } from "../marks/rows.js";
import type { Mark, Scene } from "../shapes.js";

export const STRUCTURE_LAYERS: readonly Layer[] = [
  "next-arcs",
  "prev-arcs",
  "lambda",
  "next",
  "prev",
  "border",
  "lce",
  "factors",
];

const TOP = 8;
const ABOVE = 92;
const BELOW = 82;
const GAP = 8;
const BAR = 22;

const nextZone = (word: number) => ({ edge: "next", y: word - 1, room: ABOVE - 8 }) as const;
const prevZone = (word: number) =>
  ({ edge: "prev", y: word + CELL_HEIGHT + 1, room: BELOW - 10 }) as const;

/** With every layer. The overview of a long word keeps to these, so that zooming in moves nothing. */
export const STRUCTURE_LANES = {
  word: TOP + ABOVE,
  next: nextZone(TOP + ABOVE),
  prev: prevZone(TOP + ABOVE),
  factor: { y: TOP + ABOVE + CELL_HEIGHT + BELOW + GAP, height: BAR },
} as const;

export function structureScene(snapshot: StructureSnapshot, grid: Grid): Scene {
  const { notation: n, layers, analysis, cuts, selected } = snapshot;
  const scene = new SceneBuilder(grid, layers, TOP);
  scene.lane(ABOVE, "next-arcs");
  const word = scene.lane(CELL_HEIGHT);
  scene.lane(BELOW, "prev-arcs");
  scene.lane(GAP);
  for (const zone of [nextZone(word.y), prevZone(word.y)]) {
    const { edge, y } = zone;
    scene.draw(
      `${edge}-arcs`,
      arcs(grid, zone, analysis, (from) => ({ strong: from === selected }), [selected]),
      [legend(grid, edge === "next" ? y - 29 : y + 30, n.terms[edge], edge)],
    );
  }
  const lookOf = (i: number): CellLook => factorLook(analysis, selected, i, layers);
  scene.draw("word", cells(grid, word.y, lookOf), [legend(grid, middle(word), "x")]);

  if (selected !== undefined || !snapshot.isStill) {
    const { y } = scene.lane(2 * BAR + 14, "border");
    const [factor, prefix] = [y, y + BAR + 4].map((top) => ({ y: top, height: BAR }));
    const marks =
      selected === undefined ? [] : correction(snapshot, grid, selected, factor, prefix);
    if (marks.length > 0) scene.draw("border", marks, [legend(grid, middle(factor), "factor")]);
  }

  const table = scene.table(structureRows(snapshot), 24);
  scene.draw("word", table.band(selected));
  scene.lane(10, "factors");
  const bars = scene.lane(28, "factors");
  const name = n.terms.factorization;
  scene.draw("factors", factorBars(grid, bars, name, cuts), [
    legend(grid, middle(bars), name, "factor"),
  ]);
  return scene.finish(8);
}

export function structureRows({
  notation: n,
  analysis: { next, prev, nlce, lambda },
}: StructureSnapshot): Row[] {
  return [
    { name: n.terms.lambda, layer: "lambda", tone: "ink", bold: true, valueAt: (i) => lambda[i] },
    { name: "next", layer: "next", tone: "next", valueAt: (i) => n.at(next[i]) },
    { name: "prev", layer: "prev", tone: "prev", valueAt: (i) => n.at(prev[i]) },
    { name: n.terms.nlce, layer: "border", tone: "border", valueAt: (i) => nlce[i] },
  ];
}

/** Tints the factor that starts at `selected`: next − i, then the border, if borders are drawn. */
export function factorLook(
  { next, lambda }: StructureSnapshot["analysis"],
  selected: number | undefined,
  i: number,
  layers?: Layers,
): CellLook {
  if (selected === undefined || i < selected || i >= selected + lambda[selected]) return {};
  const outline = i === selected ? "ink" : undefined;
  if (!layers || layers.has("border"))
    return { tint: i < next[selected] ? "next" : "border", outline };
  return { tint: layers.has("lambda") ? "factor" : undefined, outline };
}

/** The two occurrences of the border have a lane each, so that they stay apart when they overlap. */
function correction(
  { notation: n, layers, analysis }: StructureSnapshot,
  grid: Grid,
  i: number,
  factor: Lane,
  prefix: Lane,
): Mark[] {
  const [h, shared] = [analysis.next[i], analysis.nlce[i]];
  const gap = bar(grid, factor, {
    key: "gap",
    from: i,
    to: h,
    tone: "next",
    texts: [`next − i = ${h - i}`, `${h - i}`],
  });
  if (n.sentinel(i)) return gap;

  const inverse = n.mode === "inverse";
  const lce = layers.has("lce") ? `lce(${n.at(i)}, ${n.at(h)}) = ${shared}` : shared;
  const order = `${n.symbol(h + shared)} ${n.terms.wins} ${n.symbol(i + shared)}`;
  return [
    ...gap,
    ...bar(grid, factor, {
      key: "border",
      from: h,
      to: h + shared,
      tone: "border",
      style: inverse ? undefined : "dashed",
      texts: inverse
        ? [`border = ${lce}`, `border = ${shared}`, `${shared}`]
        : [`${lce}, not added`, "not added", `${shared}`],
    }),
    ...bar(grid, prefix, {
      key: "prefix",
      from: i,
      to: i + shared,
      tone: "border",
      style: inverse ? "hollow" : "dashed",
      texts: [`the same ${shared} as a prefix`, "as a prefix", `${shared}`],
    }),
    ...chip(grid, factor, h + shared, "ink", "right"),
    ...chip(grid, prefix, i + shared, "ink", "left"),
    ...remark(
      grid,
      factor,
      [i, h + shared + 1],
      inverse ? [`${order} ends the factor`, order] : [order],
      "ink",
    ),
  ];
}
