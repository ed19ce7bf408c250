// What goes on each slide. A frame is low, and text may not shrink, so a picture is first made
// flatter; what is still too high goes on in further slides.
import type { Drawing } from "../paint/drawing.js";
import { columnOfInterest, type Snapshot } from "../views/show.js";
import { drawingsOf, excessOf, figureLines, stacked } from "./drawings.js";
import { flattened, leastHeights, total } from "./flatten.js";
import type { Request } from "./request.js";
import { extentOf } from "./reshape.js";

/** A further line joins a slide only if nothing has to be as flat as it can be. */
const ROOMY = 0.75;

interface SlideDrawing {
  readonly snapshot: Snapshot;
  readonly drawing: Drawing;
}

export function slideDrawings(
  snapshots: readonly Snapshot[],
  request: Request,
  height: number,
): SlideDrawing[] {
  const lines = figureLines(snapshots[0].notation, request);
  // TeX shrinks a line that is too wide, and its height with it.
  const room = height * excessOf(lines);
  const leastOf = (slides: SlideDrawing[]) => leastHeights(slides.map(({ drawing }) => drawing));
  let slides = withLines(1, snapshots, request);
  for (let count = 2; count <= lines.length; count++) {
    const fuller = withLines(count, snapshots, request);
    if (total(leastOf(fuller)) > ROOMY * room) break;
    slides = fuller;
  }
  const least = leastOf(slides);
  const { top } = slides[0].drawing.bounds;
  const cuts = cutsOf(slides, least, room);
  const parts = slides.flatMap(({ snapshot, drawing }) =>
    cuts.slice(1).map((end, k) => ({
      snapshot,
      drawing: flattened(drawing, top + cuts[k], least.slice(cuts[k], end), room),
    })),
  );
  const bottom = Math.max(...parts.map(({ drawing }) => drawing.bounds.bottom));
  const bounds = { ...parts[0].drawing.bounds, bottom };
  return parts.map(({ snapshot, drawing }) => ({ snapshot, drawing: { ...drawing, bounds } }));
}

/** One moment gets all its lines, `count` to a slide. Of several, each gets the lines with its step. */
function withLines(
  count: number,
  snapshots: readonly Snapshot[],
  { state, isOneLine }: Request,
): SlideDrawing[] {
  const lines = figureLines(snapshots[0].notation, { isOneLine, perSlide: count });
  const pages = Array.from({ length: Math.ceil(lines.length / count) }, (_, k) =>
    lines.slice(k * count, (k + 1) * count),
  );
  const slides = snapshots.flatMap((snapshot) => {
    const column = columnOfInterest(snapshot);
    const page = pages.findLast(([{ first }]) => first <= column) ?? pages[0];
    return (snapshots.length === 1 ? pages : [page]).map((shown) => ({ snapshot, shown }));
  });
  const drawings = drawingsOf(
    slides.map(({ snapshot, shown }) => stacked(snapshot, shown)),
    lines,
    state,
  );
  return slides.map(({ snapshot }, k) => ({ snapshot, drawing: drawings[k] }));
}

/** Measured from the top: the fewest places to cut at that no shape of any slide crosses. */
function cutsOf(slides: readonly SlideDrawing[], least: readonly number[], room: number): number[] {
  if (total(least) <= room) return [0, least.length];
  const { top } = slides[0].drawing.bounds;
  const extents = slides
    .flatMap(({ drawing }) => drawing.marks.flatMap(({ shapes }) => shapes.map(extentOf)))
    .sort((a, b) => a.top - b.top);
  const gaps: number[] = [];
  let reached = extents[0].bottom;
  for (const extent of extents) {
    if (extent.top >= reached + 2) gaps.push(Math.round((reached + extent.top) / 2 - top));
    reached = Math.max(reached, extent.bottom);
  }
  gaps.push(least.length);
  const cuts = [0];
  for (const [k, gap] of gaps.entries()) {
    const isLast = k === gaps.length - 1;
    if (isLast || total(least.slice(cuts.at(-1), gaps[k + 1])) > room) cuts.push(gap);
  }
  return cuts;
}
