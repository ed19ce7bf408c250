import type { Grid } from "../grid.js";
import { type Mark, type Tone, textWidth } from "../shapes.js";
import { arcY, type Zone } from "./arc-shape.js";
import { pill } from "./boxes.js";

/** Where an arc leaves the view, the number of its other end. Labels that would collide are left out. */
export function farEnds(
  grid: Grid,
  zone: Zone,
  drawn: { from: number; to: number; height: number; tone: Tone }[],
): Mark[] {
  const marks: Mark[] = [];
  const taken: { isLeft: boolean; far: number; y: number }[] = [];
  for (const { from, to, height, tone } of drawn.toReversed()) {
    if (grid.shows(from) === grid.shows(to)) continue;
    const [near, far] = grid.shows(from) ? [from, to] : [to, from];
    const isLeft = far < near;
    const text = String(grid.notation.at(far));
    const width = textWidth(text, 10) + 8;
    const x = isLeft ? grid.gutter + 1 : grid.width - width - 1;
    const y = arcY(grid, zone, from, to, height, isLeft ? grid.gutter : grid.width);
    if (y === undefined) continue;
    const rivals = taken.filter((other) => other.isLeft === isLeft);
    if (rivals.some((other) => other.far === far || Math.abs(other.y - y) < 13)) continue;
    taken.push({ isLeft, far, y });
    const look = { fill: { tone: "paper" }, stroke: { tone, opacity: 0.62 } } as const;
    const shapes = pill({ x, y: y - 6, width, height: 12, ...look }, { text, size: 10, tone });
    marks.push({ key: `far ${zone.y} ${far}`, hooks: { "far-end": text }, shapes });
  }
  return marks;
}
