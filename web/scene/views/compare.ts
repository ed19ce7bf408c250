import type { CompareSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import { arcs } from "../marks/arcs.js";
import { spanBox } from "../marks/boxes.js";
import { CELL_HEIGHT, cells } from "../marks/cells.js";
import { factorBars, visibleFactors } from "../marks/factors.js";
import { legend, type Row, Table } from "../marks/rows.js";
import type { Mark, Scene } from "../shapes.js";
import { factorLook } from "./structure.js";

const ROOM = 48;
const STANDARD = 60;
const INVERSE = STANDARD + CELL_HEIGHT + ROOM + 16;
const TABLE = INVERSE + CELL_HEIGHT + 8;

export function compareScene(snapshot: CompareSnapshot, grid: Grid): Scene {
  const { inverse, cuts, selected } = snapshot;
  const rows = compareRows(snapshot).map((row) => (row.name === "border" ? asAddend(row) : row));
  const table = new Table(grid, rows, TABLE, 20);
  const [cfl, reversed, icfl] = [8, 42, 68].map((offset) => ({
    y: table.bottom + offset,
    height: 22,
  }));
  const bordered = grid.visible().filter((i) => inverse.nlce[i] > 0);
  return {
    width: grid.width,
    height: icfl.y + icfl.height + 8,
    gutter: grid.gutter,
    marks: [
      ...setting(snapshot, grid, "standard", STANDARD),
      ...setting(snapshot, grid, "inverse", INVERSE),
      ...table.band(selected),
      ...bordered.flatMap((i) => table.ring("NGS − i", i, "border")),
      ...table.marks(),
      ...groups(grid, cuts.icfl, reversed.y - 4, icfl.y + icfl.height),
      ...factorBars(grid, cfl, "CFL", cuts.cfl, () => ({ style: "hollow" })),
      ...factorBars(grid, reversed, "CFL reversed", cuts.reversed, () => ({
        style: "hollow",
        inset: 5,
      })),
      ...factorBars(grid, icfl, "ICFL", cuts.icfl),
    ],
    legends: [
      legend(grid, STANDARD - 22, "NSS", "next"),
      legend(grid, STANDARD + CELL_HEIGHT / 2, "standard"),
      legend(grid, INVERSE - 22, "NGS", "next"),
      legend(grid, INVERSE + CELL_HEIGHT / 2, "inverse"),
      ...table.legends(),
      legend(grid, cfl.y + 11, "CFL", "factor"),
      legend(grid, reversed.y + 3, "CFL", "factor"),
      legend(grid, reversed.y + 16, "reversed", "factor"),
      legend(grid, icfl.y + 13, "ICFL", "factor"),
    ],
  };
}

export function compareRows({ notation: n, standard, inverse }: CompareSnapshot): Row[] {
  return [
    { name: "NSS", tone: "next", valueAt: (i) => n.at(standard.next[i]) },
    { name: "NGS", tone: "next", valueAt: (i) => n.at(inverse.next[i]) },
    { name: "λ", tone: "ink", bold: true, valueAt: (i) => standard.lambda[i] },
    { name: "λ⁻¹", tone: "ink", bold: true, valueAt: (i) => inverse.lambda[i] },
    { name: "NGS − i", tone: "next", valueAt: (i) => inverse.next[i] - i },
    { name: "border", tone: "border", bold: true, valueAt: (i) => inverse.nlce[i] },
  ];
}

/** Blank where there is nothing to add, so that the corrections stand out. */
function asAddend(row: Row): Row {
  return { ...row, valueAt: (i) => (row.valueAt(i) ? `+${row.valueAt(i)}` : "") };
}

/** The word under its next-edges in one mode, with the selected factor tinted. */
function setting(
  snapshot: CompareSnapshot,
  grid: Grid,
  mode: "standard" | "inverse",
  y: number,
): Mark[] {
  const { selected } = snapshot;
  const analysis = snapshot[mode];
  const zone = { edge: "next", y: y - 1, room: ROOM } as const;
  const edges = arcs(grid, zone, analysis, (from) => ({ strong: from === selected }), [selected]);
  const word = cells(grid, y, (i) => factorLook(analysis, selected, i), mode);
  return [...edges, ...word].map((mark) =>
    mark.hooks ? { ...mark, hooks: { ...mark.hooks, mode } } : mark,
  );
}

/** A backdrop from each ICFL factor up around the factors that it groups. */
function groups(grid: Grid, cuts: Uint32Array, top: number, bottom: number): Mark[] {
  const fill = { tone: "factor", opacity: 0.08 } as const;
  return visibleFactors(grid, cuts).map((k) => {
    const box = spanBox(grid, { y: top, height: bottom - top }, cuts[k] + 1, cuts[k + 1] + 1);
    return { key: `group ${k}`, shapes: [{ ...box, fill }] };
  });
}
