import type { Analysis } from "../../engine/analysis.js";
import type { Grid } from "../grid.js";
import { type Mark, type Path, polyline, type Stroke, type Tone, textWidth } from "../shapes.js";
import { arcHeights } from "./arc-heights.js";

/** Arcs start and end at `y`, and rise (next) or hang (prev) by at most `room`. */
export interface Zone {
  readonly edge: "next" | "prev";
  readonly y: number;
  readonly room: number;
}

export interface ArcLook {
  readonly strong?: boolean;
  readonly tone?: Tone;
}

const HEAD = 7;
/** Arcs that start this near the view are drawn, so that scrolling does not make them flicker. */
const NEARBY = 16;

/**
 * The edges of one kind. `lookOf` hides an arc by returning nothing; `pinned` names arcs to draw
 * however far off they start.
 */
export function arcs(
  grid: Grid,
  zone: Zone,
  analysis: Pick<Analysis, "next" | "prev">,
  lookOf: (from: number) => ArcLook | undefined,
  pinned: readonly (number | undefined)[] = [],
): Mark[] {
  const { edge } = zone;
  const { notation } = grid;
  const targets = analysis[edge];
  const heightOf = arcHeights(targets, zone.room);
  const drawn = [...new Set([...sources(grid, edge, analysis), ...pinned])]
    .flatMap((from) => {
      if (from === undefined) return [];
      const to = targets[from];
      const isInView = Math.min(from, to) <= grid.last && Math.max(from, to) >= grid.first;
      const look = to >= 0 && to < notation.size && isInView && lookOf(from);
      return look
        ? { from, to, height: heightOf(from), strong: look.strong, tone: look.tone ?? edge }
        : [];
    })
    .sort((a, b) => Number(a.strong ?? 0) - Number(b.strong ?? 0) || a.from - b.from);

  // Arcs with one target share one arrowhead, in the look of the strongest.
  const heads = new Map(drawn.filter(({ to }) => grid.shows(to)).map((arc) => [arc.to, arc]));
  return [
    ...drawn.map(({ from, to, height, strong, tone }): Mark => {
      const dash = edge === "next" ? [5, 3.5] : undefined;
      const stroke = { tone, dash, width: strong ? 2.4 : 1.2, opacity: strong ? 1 : 0.62 };
      return {
        key: `${edge} ${zone.y} ${grid.slot(from)}`,
        hooks: { edge, from: notation.at(from), to: notation.at(to) },
        shapes: [arcPath(grid, zone, from, to, height, stroke)],
      };
    }),
    ...[...heads.values()].map(({ from, to, strong, tone }) => ({
      key: `head ${zone.y} ${grid.slot(to)}`,
      shapes: [arrowhead(grid, zone, from, to, tone, strong)],
    })),
    ...farEnds(grid, zone, drawn),
  ];
}

/** Everything near the view, and for each column in it the nearest arc that arrives from afar. */
function sources(
  grid: Grid,
  edge: Zone["edge"],
  { next, prev }: Pick<Analysis, "next" | "prev">,
): number[] {
  const [low, high] = [
    Math.max(0, grid.first - NEARBY),
    Math.min(next.length - 1, grid.last + NEARBY),
  ];
  const found = Array.from({ length: high - low + 1 }, (_, k) => low + k);
  // The arcs into a position start along a chain of the other kind of edge.
  const [targets, chain, side] = edge === "next" ? [next, prev, -1] : [prev, next, 1];
  for (const to of grid.visible()) {
    let from = to + side;
    while (from >= low && from <= high && targets[from] === to) from = chain[from];
    if (targets[from] === to) found.push(from);
  }
  return found;
}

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
  const rx = Math.sign(x1 - x0) * Math.min(Math.abs(x1 - x0) / 2, 1.5 * height);
  const [foot, top] = [zone.y + away * (HEAD - 2), zone.y + away * (height + HEAD - 2)];
  const bend = 0.55;
  const shoulder = foot + (top - foot) * bend;
  return {
    kind: "path",
    start: [x0, foot],
    segments: [
      [
        [x0, shoulder],
        [x0 + rx * (1 - bend), top],
        [x0 + rx, top],
      ],
      [[x1 - rx, top]],
      [
        [x1 - rx * (1 - bend), top],
        [x1, shoulder],
        [x1, foot],
      ],
      [[x1, zone.y]],
    ],
    stroke,
  };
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
  return polyline(
    [
      [x, zone.y],
      [x - half, base],
      [x + half, base],
    ],
    { fill: { tone } },
  );
}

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
    const y = zone.y + (zone.edge === "next" ? -1 : 1) * (height + HEAD - 2);
    if (
      taken.some(
        (other) => other.isLeft === isLeft && (other.far === far || Math.abs(other.y - y) < 13),
      )
    )
      continue;
    taken.push({ isLeft, far, y });
    const text = String(grid.notation.at(far));
    const width = textWidth(text, 10) + 8;
    const x = isLeft ? grid.gutter + 1 : grid.width - width - 1;
    const pill = { radius: 6, fill: { tone: "paper" }, stroke: { tone, opacity: 0.62 } } as const;
    marks.push({
      key: `far ${zone.y} ${far}`,
      hooks: { "far-end": grid.notation.at(far) },
      shapes: [
        { kind: "box", x, y: y - 6, width, height: 12, ...pill },
        { kind: "label", x: x + width / 2, y, text, size: 10, tone },
      ],
    });
  }
  return marks;
}
