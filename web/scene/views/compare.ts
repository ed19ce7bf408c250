import type { Mode } from "../../engine/analysis.js";
import type { Layer } from "../../model/layers.js";
import { TERMS } from "../../model/notation.js";
import type { CompareSnapshot } from "../../model/snapshot.js";
import { SceneBuilder } from "../builder.js";
import type { Grid } from "../grid.js";
import { arcs } from "../marks/arcs.js";
import { middle, spanBox } from "../marks/boxes.js";
import { CELL_HEIGHT, cells } from "../marks/cells.js";
import { factorBars, visibleFactors } from "../marks/factors.js";
import { legend, type Row } from "../marks/rows.js";
import type { Mark, Scene } from "../shapes.js";
import { factorLook } from "./structure.js";

const ARCS = 48;
const BAR = 22;

export function compareScene(snapshot: CompareSnapshot, grid: Grid): Scene {
  const { layers, inverse, cuts, selected } = snapshot;
  const scene = new SceneBuilder(grid, layers, 4);
  drawSetting(scene, snapshot, "standard");
  drawSetting(scene, snapshot, "inverse");

  const rows = compareRows(snapshot).map((row) => (row.name === "border" ? asAddend(row) : row));
  const table = scene.table(rows, 20);
  const bordered = grid.visible().filter((i) => inverse.nlce[i] > 0);
  scene.draw("word", table.band(selected));
  scene.draw(
    "border",
    bordered.flatMap((i) => table.ring("NGS − i", i, "border")),
  );

  const barLane = (above: number, layer: Layer) => ({
    y: scene.lane(above + BAR, layer).y + above,
    height: BAR,
  });
  const [cfl, reversed, icfl] = [barLane(8, "cfl"), barLane(12, "reversed"), barLane(4, "factors")];
  if (layers.has("reversed"))
    scene.draw("factors", groups(grid, cuts.icfl, reversed.y - 4, icfl.y + BAR));
  const hollow = (inset: number) => () => ({ style: "hollow", inset }) as const;
  scene.draw("cfl", factorBars(grid, cfl, "CFL", cuts.cfl, hollow(2)), [
    legend(grid, middle(cfl), "CFL", "factor"),
  ]);
  scene.draw("reversed", factorBars(grid, reversed, "CFL reversed", cuts.reversed, hollow(5)), [
    legend(grid, reversed.y + 1, "CFL", "factor"),
    legend(grid, reversed.y + 16, "reversed", "factor"),
  ]);
  scene.draw("factors", factorBars(grid, icfl, "ICFL", cuts.icfl), [
    legend(grid, icfl.y + 13, "ICFL", "factor"),
  ]);
  return scene.finish(8);
}

export function compareRows({ notation: n, standard, inverse }: CompareSnapshot): Row[] {
  return [
    { name: "NSS", layer: "next", tone: "next", valueAt: (i) => n.at(standard.next[i]) },
    { name: "NGS", layer: "next", tone: "next", valueAt: (i) => n.at(inverse.next[i]) },
    { name: "λ", layer: "lambda", tone: "ink", bold: true, valueAt: (i) => standard.lambda[i] },
    { name: "λ⁻¹", layer: "lambda", tone: "ink", bold: true, valueAt: (i) => inverse.lambda[i] },
    { name: "NGS − i", layer: "gap", tone: "next", valueAt: (i) => inverse.next[i] - i },
    {
      name: "border",
      layer: "border",
      tone: "border",
      bold: true,
      valueAt: (i) => inverse.nlce[i],
    },
  ];
}

/** Blank where there is nothing to add, so that the corrections stand out. */
function asAddend(row: Row): Row {
  return { ...row, valueAt: (i) => (row.valueAt(i) ? `+${row.valueAt(i)}` : "") };
}

/** The word under its next-edges in one mode, with the selected factor tinted. */
function drawSetting(scene: SceneBuilder, snapshot: CompareSnapshot, mode: Mode): void {
  const { grid, layers } = scene;
  const { selected, [mode]: analysis } = snapshot;
  const inMode = (marks: Mark[]): Mark[] =>
    marks.map((mark) => (mark.hooks ? { ...mark, hooks: { ...mark.hooks, mode } } : mark));
  scene.lane(ARCS + 8, "next-arcs");
  const word = scene.lane(CELL_HEIGHT);
  scene.lane(8);
  const zone = { edge: "next", y: word.y - 1, room: ARCS } as const;
  const edges = arcs(grid, zone, analysis, (from) => ({ strong: from === selected }), [selected]);
  scene.draw("next-arcs", inMode(edges), [legend(grid, word.y - 22, TERMS[mode].next, "next")]);
  const marks = cells(grid, word.y, (i) => factorLook(analysis, selected, i, layers), mode);
  scene.draw("word", inMode(marks), [legend(grid, middle(word), mode)]);
}

/** A backdrop from each ICFL factor up around the factors that it groups. */
function groups(grid: Grid, cuts: Uint32Array, top: number, bottom: number): Mark[] {
  const fill = { tone: "factor", opacity: 0.08 } as const;
  return visibleFactors(grid, cuts).map((k) => {
    const box = spanBox(grid, { y: top, height: bottom - top }, cuts[k] + 1, cuts[k + 1] + 1);
    return { key: `group ${k}`, shapes: [{ ...box, fill }] };
  });
}
