// The screen hides what runs out of a line. A file has no such frame, so the shapes are cut.
import type { Box, Path, Point, Shape } from "../scene/shapes.js";

type Segment = Path["segments"][number];

/** What lies between `left` and `right`. A box stays open where it is cut. */
export function clipped(shape: Shape, left: number, right: number): Shape[] {
  if (shape.kind === "label") return shape.x >= left && shape.x <= right ? [shape] : [];
  if (shape.kind === "path") return clippedPath(shape, left, right);
  const [isOpenLeft, isOpenRight] = [shape.x < left, shape.x + shape.width > right];
  if (!isOpenLeft && !isOpenRight) return [shape];
  const pieces = clippedPath(outline(shape, isOpenLeft), left, right);
  if (!isOpenLeft || !isOpenRight) return pieces;
  const inside = { ...shape, x: left, width: right - left, radius: 0, stroke: undefined };
  return [inside, ...pieces.map((piece) => ({ ...piece, fill: undefined }))].filter(
    ({ fill, stroke }) => fill || stroke,
  );
}

/** Three sides of a box, without the left one or the right one. */
function outline({ x, y, width, height, radius, fill, stroke }: Box, isOpenLeft: boolean): Path {
  const [open, closed] = isOpenLeft ? [x, x + width] : [x + width, x];
  const [bend, bottom] = [closed + (isOpenLeft ? -radius : radius), y + height];
  const corner = (at: Point, end: Point): Segment => [at, end, end];
  const segments: Segment[] = [
    [[bend, y]],
    corner([closed, y], [closed, y + radius]),
    [[closed, bottom - radius]],
    corner([closed, bottom], [bend, bottom]),
    [[open, bottom]],
  ];
  return { kind: "path", start: [open, y], segments, fill, stroke };
}

/** No segment of a scene turns back on itself in x, so each keeps one piece at most. */
function clippedPath(path: Path, left: number, right: number): Path[] {
  const pieces: { start: Point; segments: Segment[] }[] = [];
  let [at, isJoined] = [path.start, false];
  for (const segment of path.segments) {
    let points = [at, ...segment];
    at = points[points.length - 1];
    const [from, to] = [points[0][0], at[0]];
    if (Math.max(from, to) < left || Math.min(from, to) > right) continue;
    if (from < left || from > right) {
      points = splitAt(points, from < left ? left : right)[1];
      isJoined = false;
    }
    if (to < left || to > right) points = splitAt(points, to < left ? left : right)[0];
    if (!isJoined) pieces.push({ start: points[0], segments: [] });
    pieces[pieces.length - 1].segments.push(points.slice(1) as unknown as Segment);
    isJoined = true;
  }
  return pieces.map((piece) => ({ ...path, ...piece }));
}

/** The two parts of a line or Bézier curve that meet at `x`, found by bisection. */
function splitAt(points: Point[], x: number): [Point[], Point[]] {
  const direction = Math.sign(points[points.length - 1][0] - points[0][0]);
  let t = 0.5;
  for (let step = 0.25; step > 1e-6; step /= 2)
    t += step * direction * Math.sign(x - split(points, t)[1][0][0]);
  return split(points, t);
}

/** De Casteljau's construction. */
function split(points: Point[], t: number): [Point[], Point[]] {
  if (points.length === 1) return [points, points];
  const between = points.slice(1).map(([x, y], k): Point => {
    const [x0, y0] = points[k];
    return [x0 + t * (x - x0), y0 + t * (y - y0)];
  });
  const [before, after] = split(between, t);
  return [
    [points[0], ...before],
    [...after, points[points.length - 1]],
  ];
}
