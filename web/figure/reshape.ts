import type { Bounds } from "../paint/drawing.js";
import { type Mark, type Point, type Shape, textWidth } from "../scene/shapes.js";

/** The marks with each shape replaced. A mark that is left with none is dropped. */
export function reshaped(
  marks: readonly Mark[],
  replace: (shape: Shape, mark: Mark) => Shape | Shape[],
): Mark[] {
  return marks
    .map((mark) => ({ ...mark, shapes: mark.shapes.flatMap((shape) => replace(shape, mark)) }))
    .filter(({ shapes }) => shapes.length > 0);
}

export function moved(shape: Shape, by: number): Shape {
  return remapped(shape, (y) => y + by);
}

/** With every y in a new place. Text keeps its size. */
export function remapped(shape: Shape, place: (y: number) => number): Shape {
  if (shape.kind === "label") return { ...shape, y: place(shape.y) };
  if (shape.kind === "box")
    return { ...shape, y: place(shape.y), height: place(shape.y + shape.height) - place(shape.y) };
  const move = ([x, y]: Point): Point => [x, place(y)];
  return {
    ...shape,
    start: move(shape.start),
    segments: shape.segments.map((points) =>
      points.length === 1 ? [move(points[0])] : [move(points[0]), move(points[1]), move(points[2])],
    ),
  };
}

export function extentOf(shape: Shape): Bounds {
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
