// On screen, lanes stand empty so that nothing jumps. In a figure they would only be holes.
import type { Bounds } from "../paint/drawing.js";
import type { Mark, Shape } from "../scene/shapes.js";
import { extentOf, moved, reshaped } from "./reshape.js";

const MARGIN = 4;
const WIDEST_GAP = 14;

/** Closes the gaps that all the pictures share, and finds the bounds that hold them all. */
export function crop(pictures: readonly (readonly Mark[])[]): {
  bounds: Bounds;
  pictures: Mark[][];
} {
  const extents = pictures
    .flatMap((marks) => marks.flatMap(({ shapes }) => shapes.map(extentOf)))
    .sort((a, b) => a.top - b.top);
  const gaps: { end: number; excess: number }[] = [];
  let { left, top, right, bottom } = extents[0];
  for (const extent of extents) {
    const excess = Math.floor(extent.top - bottom - WIDEST_GAP);
    if (excess > 0) gaps.push({ end: extent.top, excess });
    left = Math.min(left, extent.left);
    right = Math.max(right, extent.right);
    bottom = Math.max(bottom, extent.bottom);
  }
  const riseAt = (y: number): number =>
    gaps.reduce((sum, { end, excess }) => (end <= y ? sum + excess : sum), 0);
  const close = (shape: Shape): Shape => moved(shape, -riseAt(extentOf(shape).top));
  return {
    bounds: {
      left: Math.floor(left - MARGIN),
      top: Math.floor(top - MARGIN),
      right: Math.ceil(right + MARGIN),
      bottom: Math.ceil(bottom - riseAt(bottom) + MARGIN),
    },
    pictures: pictures.map((marks) => reshaped(marks, close)),
  };
}
