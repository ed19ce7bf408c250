// The boxes that marks are made of.
import type { Grid } from "../grid.js";
import type { Box, Label, Mark, Shape } from "../shapes.js";

export interface Lane {
  readonly y: number;
  readonly height: number;
}

export const middle = ({ y, height }: Lane): number => y + height / 2;

/** Over the columns `from` up to `to` of a lane. */
export function spanBox(grid: Grid, lane: Lane, from: number, to: number, inset = 2): Box {
  const [x, right] = [grid.clamp(grid.left(from) + inset), grid.clamp(grid.left(to) - inset)];
  const { y, height } = lane;
  return { kind: "box", x, y, width: right - x, height, radius: Math.min(5, height / 2) };
}

/** A shade behind column `i`. */
export function band(grid: Grid, lane: Lane, i: number | undefined): Mark[] {
  if (i === undefined || !grid.shows(i)) return [];
  const fill = { tone: "ink", opacity: 0.07 } as const;
  return [{ key: `band ${lane.y}`, shapes: [{ ...spanBox(grid, lane, i, i + 1), fill }] }];
}

/** Text in the middle of a box with round ends. */
export function pill(
  box: Omit<Box, "kind" | "radius">,
  text: Omit<Label, "kind" | "x" | "y">,
): Shape[] {
  return [
    { kind: "box", radius: box.height / 2, ...box },
    { ...text, kind: "label", x: box.x + box.width / 2, y: middle(box) },
  ];
}
