import type { LongWordAnalysis } from "../../model/long-word-analysis.js";
import { blocksOver, heightAt, peakOfBlock } from "../../model/peaks.js";
import type { Grid } from "../grid.js";
import { arcHeights } from "../marks/arc-heights.js";
import { arcPath, arrowhead, type Zone } from "../marks/arc-shape.js";
import { farEnds } from "../marks/far-ends.js";
import type { Mark } from "../shapes.js";
import { levelFor } from "./lens.js";

/** Each block of at least this many pixels shows its longest arc. */
const BLOCK = 26;
/** A shorter arc would be a speck. */
const SHORTEST = 3;
/** A chain may be as long as the word. */
const HOPS = 64;

/** The arcs to draw, by where they start, each with how far it has faded in. */
type Choice = Map<number, number>;

/** `nearness` runs up to 1, where the cells take over. */
export function longArcs(
  grid: Grid,
  zones: readonly Zone[],
  analysed: LongWordAnalysis,
  nearness: number,
  selected: number | undefined,
): Mark[] {
  const chosen = { next: longest(grid, analysed, "next"), prev: longest(grid, analysed, "prev") };
  addArrivals(grid, analysed.analysis.next, analysed.analysis.prev, chosen.next, chosen.prev);
  addArrivals(grid, analysed.analysis.prev, analysed.analysis.next, chosen.prev, chosen.next);
  return zones.flatMap((zone) => {
    const choice = chosen[zone.edge];
    if (selected !== undefined) {
      // Last, so that it is drawn on top and labelled first.
      choice.delete(selected);
      choice.set(selected, 1);
    }
    return draw(grid, zone, analysed.analysis[zone.edge], choice, nearness, selected);
  });
}

/** The shorter arc of two neighbouring blocks fades out before they merge, so nothing pops. */
function longest(grid: Grid, analysed: LongWordAnalysis, edge: Zone["edge"]): Choice {
  const peaks = analysed.peaks[edge];
  const level = levelFor(grid, BLOCK);
  const presence = Math.min(1, (2 ** level * grid.column) / BLOCK - 1);
  const choice: Choice = new Map();
  for (const block of blocksOver(peaks, level, grid.first, grid.last)) {
    const from = peakOfBlock(peaks, level, block);
    if (heightAt(peaks, from) * grid.column < SHORTEST) continue;
    choice.set(from, from === peakOfBlock(peaks, level + 1, block >> 1) ? 1 : presence);
  }
  return choice;
}

/** Arcs that come into the view start along the chain on which those of the other kind leave it. */
function addArrivals(
  grid: Grid,
  targets: Int32Array,
  chain: Int32Array,
  choice: Choice,
  leaving: Choice,
): void {
  for (const [start, presence] of leaving) {
    let from = chain[start];
    if (grid.shows(from) || !grid.shows(targets[from])) continue;
    // Of the arcs into one position, the outermost.
    for (let hop = 0; hop < HOPS && targets[chain[from]] === targets[from]; hop++)
      from = chain[from];
    choice.set(from, Math.max(presence, choice.get(from) ?? 0));
  }
}

function draw(
  grid: Grid,
  zone: Zone,
  targets: Int32Array,
  choice: Choice,
  nearness: number,
  selected: number | undefined,
): Mark[] {
  const { edge, room } = zone;
  const { notation } = grid;
  const nestedHeight = arcHeights(targets, room);
  const blend = nearness ** 2;
  const arcs = [...choice].flatMap(([from, presence]) => {
    const to = targets[from];
    const isInView = Math.min(from, to) <= grid.last && Math.max(from, to) >= grid.first;
    if (to < 0 || to >= notation.size || !isInView) return [];
    // Both heights grow with nesting, and so does any mix of them: arcs never cross.
    const byLength = room * (1 - (1 + (Math.abs(to - from) * grid.column) / 60) ** -0.55);
    const height = blend < 0.01 ? byLength : byLength + blend * (nestedHeight(from) - byLength);
    return { from, to, height, presence, tone: edge, strong: from === selected };
  });
  const marks = arcs.map(({ from, to, height, presence, strong }): Mark => {
    const path = arcPath(grid, zone, from, to, height, {
      tone: edge,
      dash: edge === "next" ? [5, 3.5] : undefined,
      width: strong ? 2.4 : 1.1,
      opacity: strong ? 1 : Math.round(60 * presence) / 100,
    });
    const hasHead = grid.shows(to) && (strong || grid.column >= BLOCK);
    return {
      key: `${edge} ${from}`,
      hooks: { edge, from: notation.at(from), to: notation.at(to) },
      shapes: hasHead ? [path, arrowhead(grid, zone, from, to, edge, strong)] : [path],
    };
  });
  if (marks.length === 0) return [absence(grid, zone)];
  const labelled = arcs.filter(({ presence }) => presence > 0.5);
  return [...marks, ...farEnds(grid, zone, labelled)];
}

/** An empty lane would look like a fault. */
function absence(grid: Grid, { edge, y }: Zone): Mark {
  const place = { x: (grid.gutter + grid.width) / 2, y: y + (edge === "next" ? -30 : 30) };
  const text = "all too short to see at this zoom";
  return {
    key: `no ${edge}`,
    shapes: [{ kind: "label", ...place, text, size: 12, tone: "muted" }],
  };
}
