// On screen, lanes stand empty so that nothing jumps. In a figure they would only be holes.
import type { Bounds } from "../paint/drawing.js";
import { type Mark, type Point, type Shape, textWidth } from "../scene/shapes.js";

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
  const close = (shape: Shape): Shape => raised(shape, riseAt(extentOf(shape).top));
  return {
    bounds: {
      left: Math.floor(left - MARGIN),
      top: Math.floor(top - MARGIN),
      right: Math.ceil(right + MARGIN),
      bottom: Math.ceil(bottom - riseAt(bottom) + MARGIN),
    },
    pictures: pictures.map((marks) =>
      marks.map((mark) => ({ ...mark, shapes: mark.shapes.map(close) })),
    ),
  };
}

function extentOf(shape: Shape): Bounds {
  if (shape.kind === "box") {
    const { x, y, width, height } = shape;
    return { left: x, top: y, right: x + width, bottom: y + height };
  }
  if (shape.kind === "label") {
    const { x, y, text, size, anchor } = shape;
    // Bold capitals are wider than the scenes assume.
    const width = textWidth(text, size) * 1.1;
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor ?? "middle"];
    return { left, top: y - size * 0.6, right: left + width, bottom: y + size * 0.6 };
  }
  const points = [shape.start, ...shape.segments.flat()];
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys),
  };
}

function raised(shape: Shape, rise: number): Shape {
  if (shape.kind !== "path") return { ...shape, y: shape.y - rise };
  const up = ([x, y]: Point): Point => [x, y - rise];
  return {
    ...shape,
    start: up(shape.start),
    segments: shape.segments.map((points) =>
      points.length === 1 ? [up(points[0])] : [up(points[0]), up(points[1]), up(points[2])],
    ),
  };
}
