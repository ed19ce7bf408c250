// What Smart-Lce remembers: the window, its copy, and the frontier rhs.
import type { StepsSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import { bar, remark } from "../marks/bars.js";
import { type Mark, segment } from "../shapes.js";
import { LAYOUT } from "./steps-layout.js";

export function windowMarks(
  { notation: n, moment: { window, step } }: StepsSnapshot,
  grid: Grid,
): Mark[] {
  if (!window || step.kind === "lambda") return [];
  const { start, rhs, d } = window;
  const isLookup = step.kind === "lookup";
  const scanned = { from: start, to: rhs, tone: "window" } as const;
  const slide = Math.min(d * grid.column, grid.width);
  const x = grid.left(rhs);
  const bottom = LAYOUT.window.y + LAYOUT.window.height;
  const frontier: Mark = {
    key: "rhs",
    hooks: { rhs: n.at(rhs) },
    shapes: [segment([x, LAYOUT.word - 10], [x, bottom], { tone: "window", width: 2 })],
  };
  return [
    ...bar(grid, LAYOUT.copy, {
      key: "copy",
      from: start - d,
      to: rhs - d,
      tone: "window",
      style: "hollow",
      texts: [`the same, d = ${d} to the left`, `d = ${d}`],
    }),
    ...bar(grid, LAYOUT.window, { ...scanned, key: "window", texts: ["already scanned"] }),
    // At a look-up the copy slides onto the window, to show why the mirror's answer holds there.
    ...(isLookup ? bar(grid, LAYOUT.window, { ...scanned, key: "overlay", slide }) : []),
    ...(grid.shows(rhs) ? [frontier] : []),
    ...remark(grid, LAYOUT.window, [start, rhs], [`rhs = ${n.at(rhs)}`], "window"),
  ];
}
