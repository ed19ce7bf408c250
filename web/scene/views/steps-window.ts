// What Smart-Lce remembers, in the word's columns: the window, its copy, and the frontier rhs.
import type { LceMoment } from "../../model/lce-moment.js";
import type { Grid } from "../grid.js";
import { bar, remark } from "../marks/bars.js";
import { type Lane, spanBox } from "../marks/boxes.js";
import { type Mark, segment } from "../shapes.js";

/** Once the rounds are over, the window is of no more use. */
export function shownWindow({ window, step }: LceMoment): LceMoment["window"] {
  return step.kind === "lambda" ? undefined : window;
}

export function windowLanes(moment: LceMoment, grid: Grid, copy: Lane, lane: Lane): Mark[] {
  const window = shownWindow(moment);
  if (!window) return [];
  const { start, rhs, d } = window;
  const scanned = { from: start, to: rhs, tone: "window" } as const;
  const copied = { from: start - d, to: rhs - d, tone: "window", style: "hollow" } as const;
  const slide = Math.min(d * grid.column, grid.width);
  const name = `rhs = ${grid.notation.at(rhs)}`;
  return [
    ...bar(grid, copy, {
      ...copied,
      key: "copy",
      texts: [`the same, d = ${d} to the left`, `d = ${d}`],
    }),
    ...bar(grid, lane, { ...scanned, key: "window", texts: ["already scanned"] }),
    // At a look-up the copy slides onto the window, to show why the mirror's answer holds there.
    ...(moment.step.kind === "lookup"
      ? bar(grid, lane, { ...scanned, key: "overlay", slide })
      : []),
    ...(grid.shows(rhs) ? remark(grid, lane, [start, rhs], [name, "rhs"], "window") : []),
  ];
}

/** Where the strip takes the place of the lanes, the window is a frame around its cells. */
export function windowBand(moment: LceMoment, grid: Grid, word: Lane): Mark[] {
  const { start = 0, rhs = 0 } = shownWindow(moment) ?? {};
  if (rhs <= Math.max(start, grid.first) || start > grid.last) return [];
  const box = spanBox(grid, { y: word.y - 4, height: word.height + 8 }, start, rhs, 0);
  return [{ key: "window band", shapes: [{ ...box, stroke: { tone: "window" } }] }];
}

export function frontierLine(moment: LceMoment, grid: Grid, top: number, bottom: number): Mark[] {
  const rhs = shownWindow(moment)?.rhs;
  if (rhs === undefined || !grid.shows(rhs)) return [];
  const x = grid.left(rhs);
  const line = segment([x, top], [x, bottom], { tone: "window", width: 2 });
  return [{ key: "rhs", hooks: { rhs: grid.notation.at(rhs) }, shapes: [line] }];
}
