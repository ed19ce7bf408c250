import type { Analysis } from "../../engine/analysis.js";
import type { Grid } from "../grid.js";
import type { Mark, Tone } from "../shapes.js";
import { arcHeights } from "./arc-heights.js";
import { arcPath, arrowhead, type Zone } from "./arc-shape.js";
import { type Arc, farEnds } from "./far-ends.js";

export interface ArcLook {
  readonly strong?: boolean;
  readonly tone?: Tone;
}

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

  // A line draws only the nearest of the arcs that arrive at a position from other lines.
  const hasFarther = (from: number): boolean => {
    const farther = analysis[edge === "next" ? "prev" : "next"][from];
    return targets[farther] === targets[from] && lookOf(farther) !== undefined;
  };

  return arcMarks(grid, zone, drawn, hasFarther);
}

/** One strong arc to the right, without the others. */
export function loneArc(grid: Grid, zone: Zone, from: number, to: number): Mark[] {
  if (from > grid.last || to < grid.first) return [];
  const height = Math.min(zone.room, 12 + 6 * (to - from));
  return arcMarks(grid, zone, [{ from, to, height, strong: true, tone: zone.edge }]);
}

function arcMarks(
  grid: Grid,
  zone: Zone,
  drawn: readonly (Arc & ArcLook)[],
  hasFarther?: (from: number) => boolean,
): Mark[] {
  const { edge } = zone;
  const { notation } = grid;
  // Arcs with one target share one arrowhead, in the look of the strongest.
  const heads = new Map(drawn.filter(({ to }) => grid.shows(to)).map((arc) => [arc.to, arc]));
  const arrowheads = [...heads.values()]
    .sort((a, b) => a.to - b.to)
    .map(({ from, to, strong, tone }) => arrowhead(grid, zone, from, to, tone, strong));
  return [
    ...drawn.map(({ from, to, height, strong, tone }, k): Mark => {
      const dash = edge === "next" ? [5, 3.5] : undefined;
      const stroke = { tone, dash, width: strong ? 2.4 : 1.2, opacity: strong ? 1 : 0.62 };
      return {
        key: `${edge} ${zone.y} ${k}`,
        hooks: { edge, from: notation.at(from), to: notation.at(to) },
        shapes: [arcPath(grid, zone, from, to, height, stroke)],
      };
    }),
    ...(arrowheads.length > 0 ? [{ key: `heads ${zone.y}`, shapes: arrowheads }] : []),
    ...farEnds(grid, zone, drawn, hasFarther),
  ];
}

/** Everything near the view, and for each column in it the nearest arc that arrives from afar. */
function sources(
  grid: Grid,
  edge: Zone["edge"],
  { next, prev }: Pick<Analysis, "next" | "prev">,
): number[] {
  const nearby = grid.isWrapped ? 0 : NEARBY;
  const [low, high] = [
    Math.max(0, grid.first - nearby),
    Math.min(next.length - 1, grid.last + nearby),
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
