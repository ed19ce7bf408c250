// Makes pictures lower without shrinking their text: lines of text keep most of their height, and
// arcs, boxes and gaps give way.
import type { Drawing } from "../paint/drawing.js";
import type { Mark, Shape } from "../scene/shapes.js";
import { hasIndex, legible } from "./drawings.js";
import { extentOf, remapped, reshaped } from "./reshape.js";

/** The least share of its height that each kind of place keeps. */
const KEPT = { text: 0.78, farEnd: 0.55, shape: 0.36, gap: 0.2 };

/** For each unit of height from the top, the least that it can be made in all these drawings. */
export function leastHeights(drawings: readonly Drawing[]): number[] {
  const { top, bottom } = drawings[0].bounds;
  const least = new Array<number>(bottom - top).fill(KEPT.gap);
  for (const mark of drawings.flatMap(({ marks }) => marks)) {
    for (const shape of mark.shapes) {
      const [from, to, kept] = claimOf(shape, mark);
      for (let k = Math.round(from - top); k < Math.round(to - top); k++)
        if (least[k] < kept) least[k] = kept;
    }
  }
  return least;
}

function claimOf(shape: Shape, { hooks }: Mark): [from: number, to: number, kept: number] {
  if (shape.kind !== "label") {
    const { top, bottom } = extentOf(shape);
    return [top, bottom, KEPT.shape];
  }
  // These stand all over the arcs, which could then not be flattened at all.
  const kept = hooks?.["far-end"] === undefined ? KEPT.text : KEPT.farEnd;
  const half = Math.max(4.5, shape.size / 3);
  return [shape.y - half - (hasIndex(shape) ? 5 : 0), shape.y + half, kept];
}

export const total = (heights: readonly number[]): number => heights.reduce((a, b) => a + b, 0);

/** The lines of a picture, all flattened alike, within `room` together or as near as they get. */
export function flattenedTogether(lines: readonly Drawing[], room: number): readonly Drawing[] {
  const leasts = lines.map((line) => leastHeights([line]));
  const all = leasts.flat();
  if (all.length <= room) return lines;
  const spare = Math.max(0, (room - total(all)) / (all.length - total(all)));
  return leasts.map((least, k) => {
    const height = total(least) + spare * (least.length - total(least));
    return flattened(lines[k], lines[k].bounds.top, least, height);
  });
}

/** The part of a drawing that starts at `top` and has these `least` heights, within `room`. */
export function flattened(
  drawing: Drawing,
  top: number,
  least: readonly number[],
  room: number,
): Drawing {
  // Every unit gets back the same share of what it could give up.
  const spare = Math.min(1, (room - total(least)) / (least.length - total(least)));
  const heights = least.map((kept) => kept + spare * (1 - kept));
  const tops = [0];
  for (const height of heights) tops.push(tops[tops.length - 1] + height);
  const place = (y: number): number => {
    const k = Math.max(0, Math.min(Math.floor(y - top), least.length - 1));
    return tops[k] + (y - top - k) * heights[k];
  };
  const marks = reshaped(drawing.marks, (shape) => {
    const y = extentOf(shape).top;
    if (y < top || y >= top + least.length) return [];
    const flat = remapped(shape, place);
    return flat.kind === "label"
      ? legible({ ...flat, size: flat.size * (0.75 + spare / 4) })
      : flat;
  });
  return { ...drawing, marks, bounds: { ...drawing.bounds, top: 0, bottom: total(heights) } };
}
