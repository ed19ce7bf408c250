// The geometry of one arc.
import type { Grid } from "../grid.js";
import { type Path, type Point, polyline, type Stroke, type Tone } from "../shapes.js";

/** Arcs start and end at `y`, and rise (next) or hang (prev) by at most `room`. */
export interface Zone {
  readonly edge: "next" | "prev";
  readonly y: number;
  readonly room: number;
}

const HEAD = 7;

/** An arc leaves and lands on the sides of the cells that face each other, so neighbours do not touch. */
function endX(grid: Grid, i: number, other: number): number {
  return grid.centre(i) + Math.sign(other - i) * Math.min(7, grid.column * 0.14);
}

/**
 * Two quarter ellipses and a flat top. Their width follows their height, so arcs with one target
 * are scaled copies that meet only there. The path starts at the target, to keep their dashes in step.
 */
export function arcPath(
  grid: Grid,
  zone: Zone,
  from: number,
  to: number,
  height: number,
  stroke: Stroke,
): Path {
  const away = zone.edge === "next" ? -1 : 1;
  const overhang = 2 * zone.room;
  const [x0, x1] = [
    grid.clamp(endX(grid, to, from), overhang),
    grid.clamp(endX(grid, from, to), overhang),
  ];
  const rx = Math.sign(x1 - x0) * shoulderWidth(x0, x1, height);
  const [foot, top] = [zone.y + away * (HEAD - 2), zone.y + away * (height + HEAD - 2)];
  const bend = 0.55;
  const shoulder = foot + (top - foot) * bend;
  const curve = (a: Point, b: Point, end: Point) => [a, b, end] as const;
  const segments: Path["segments"] = [
    curve([x0, shoulder], [x0 + rx * (1 - bend), top], [x0 + rx, top]),
    [[x1 - rx, top]],
    curve([x1 - rx * (1 - bend), top], [x1, shoulder], [x1, foot]),
    [[x1, zone.y]],
  ];
  return { kind: "path", start: [x0, foot], segments, stroke };
}

/** The y of that path above or below `x`; undefined beyond its ends. */
export function arcY(
  grid: Grid,
  zone: Zone,
  from: number,
  to: number,
  height: number,
  x: number,
): number | undefined {
  const [x0, x1] = [endX(grid, from, to), endX(grid, to, from)].sort((a, b) => a - b);
  if (x < x0 || x > x1) return undefined;
  const inward = Math.min(1, Math.min(x - x0, x1 - x) / shoulderWidth(x0, x1, height));
  const rise = HEAD - 2 + height * Math.sqrt(1 - (1 - inward) ** 2);
  return zone.edge === "next" ? zone.y - rise : zone.y + rise;
}

function shoulderWidth(x0: number, x1: number, height: number): number {
  return Math.min(Math.abs(x1 - x0) / 2, 1.5 * height);
}

export function arrowhead(
  grid: Grid,
  zone: Zone,
  from: number,
  to: number,
  tone: Tone,
  strong = false,
): Path {
  const x = endX(grid, to, from);
  const base = zone.y + (zone.edge === "next" ? -1 : 1) * (strong ? HEAD + 2 : HEAD);
  const half = strong ? 4.5 : 3.2;
  const corners = [-half, half].map((side): Point => [x + side, base]);
  return polyline([[x, zone.y], ...corners], { fill: { tone } });
}
