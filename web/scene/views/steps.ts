import { UNSET } from "../../model/lce-moment.js";
import type { StepsSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import { type ArcLook, arcs } from "../marks/arcs.js";
import { type CellLook, cells, pointer } from "../marks/cells.js";
import { legend, type Row, Table } from "../marks/rows.js";
import type { Mark, Scene } from "../shapes.js";
import { LAYOUT } from "./steps-layout.js";
import { queryMarks, shownQuery } from "./steps-query.js";
import { windowMarks } from "./steps-window.js";
import { factorLook } from "./structure.js";

export function stepsScene(snapshot: StepsSnapshot, grid: Grid): Scene {
  const { notation: n, analysis, moment } = snapshot;
  const { step, call } = moment;
  const table = new Table(grid, stepsRows(snapshot), LAYOUT.table, 18);
  const query = shownQuery(snapshot);
  const k = step.kind === "descend" ? step.k : undefined;
  const middle = ({ y, height }: { y: number; height: number }): number => y + height / 2;
  return {
    width: grid.width,
    height: table.bottom + 4,
    gutter: grid.gutter,
    marks: [
      ...arcs(grid, LAYOUT.next, analysis, (from) => nextLook(snapshot, from), [
        query?.l,
        k,
        call?.mirror?.l,
      ]),
      ...arcs(grid, LAYOUT.prev, analysis, (from) => prevLook(snapshot, from), [
        query?.r,
        k,
        call?.mirror?.r,
      ]),
      ...cells(grid, LAYOUT.word, (i) => cellLook(snapshot, i)),
      ...windowMarks(snapshot, grid),
      ...queryMarks(snapshot, grid),
      ...(k === undefined ? [] : pointer(grid, k, LAYOUT.word, "k", "muted")),
      ...(step.kind === "lambda" ? pointer(grid, step.i, LAYOUT.word, "i") : []),
      ...rings(snapshot, table),
      ...table.marks(),
    ],
    legends: [
      legend(grid, LAYOUT.word - 26, n.terms.next, "next"),
      legend(grid, LAYOUT.word + 23, "x"),
      legend(grid, LAYOUT.prev.y + 22, n.terms.prev, "prev"),
      legend(grid, middle(LAYOUT.fromL), "from ℓ"),
      legend(grid, middle(LAYOUT.fromR), "from r"),
      legend(grid, middle(LAYOUT.copy), "copy", "window"),
      legend(grid, middle(LAYOUT.window), "window", "window"),
      ...table.legends(),
    ],
  };
}

export function stepsRows({ notation: n, moment: { arrays } }: StepsSnapshot): Row[] {
  const known =
    (values: Int32Array, shift = 0) =>
    (i: number) =>
      values[i] === UNSET ? undefined : values[i] + shift;
  return [
    { name: "next", tone: "next", valueAt: known(arrays.next, n.base) },
    { name: "nlce", tone: "border", valueAt: known(arrays.nlce) },
    { name: "prev", tone: "prev", valueAt: known(arrays.prev, n.base) },
    { name: "plce", tone: "prev", valueAt: known(arrays.plce) },
    { name: n.terms.lambda, tone: "ink", bold: true, valueAt: known(arrays.lambda) },
  ];
}

function nextLook(
  { moment: { step, call, arrays } }: StepsSnapshot,
  from: number,
): ArcLook | undefined {
  if (arrays.next[from] === UNSET) return undefined;
  if (call?.mirror?.source === "nlce" && call.mirror.l === from && step.kind !== "scanned")
    return { strong: true, tone: "reuse" };
  return {
    strong:
      (step.kind === "next" && step.l === from) ||
      (step.kind === "descend" && step.k === from) ||
      (step.kind === "lambda" && step.i === from),
  };
}

/** The open chain is drawn strong: the positions that have a prev but still wait for a next. */
function prevLook(
  { moment: { step, call, arrays } }: StepsSnapshot,
  from: number,
): ArcLook | undefined {
  if (arrays.prev[from] === UNSET) return undefined;
  if (call?.mirror?.source === "plce" && call.mirror.r === from && step.kind !== "scanned")
    return { strong: true, tone: "reuse" };
  return {
    strong:
      arrays.next[from] === UNSET ||
      (step.kind === "descend" && step.k === from) ||
      (step.kind === "prev" && step.r === from),
  };
}

function cellLook(snapshot: StepsSnapshot, i: number): CellLook {
  const { step, arrays } = snapshot.moment;
  if (step.kind === "lambda") return factorLook(snapshot.analysis, step.i, i);
  const query = shownQuery(snapshot);
  const isRead = step.kind === "compare" && (i === step.l + step.m || i === step.r + step.m);
  const isOpen = arrays.prev[i] !== UNSET && arrays.next[i] === UNSET;
  return {
    tint: isRead ? "scan" : isOpen ? "prev" : undefined,
    outline: i === query?.l || i === query?.r ? "ink" : undefined,
  };
}

/** The entries that this step writes or reads. */
function rings({ notation, moment: { step, call } }: StepsSnapshot, table: Table): Mark[] {
  const { mode, terms } = notation;
  const ringAll = (i: number, ...names: string[]): Mark[] =>
    names.flatMap((name) => table.ring(name, i));
  switch (step.kind) {
    case "next":
      return ringAll(step.l, "next", "nlce");
    case "prev":
      return ringAll(step.r, "prev", "plce");
    case "descend":
      return ringAll(step.k, "nlce", "plce");
    case "lambda":
      return ringAll(step.i, "next", mode === "inverse" ? "nlce" : "", terms.lambda);
    default: {
      const mirror = step.kind === "scanned" ? undefined : call?.mirror;
      return mirror
        ? table.ring(mirror.source, mirror.source === "nlce" ? mirror.l : mirror.r, "reuse")
        : [];
    }
  }
}
