// A shape as an SVG element, for the screen and for files alike.
import type { Box, Path, Point, Shape, Tone } from "../scene/shapes.js";

export interface SvgNode {
  readonly tag: "rect" | "path" | "text";
  /** Always the same names for a tag; undefined means absent. */
  readonly attributes: Record<string, string | number | undefined>;
  readonly text?: string;
}

export interface Inks {
  colour(tone: Tone): string;
  /** Other text inherits its font. */
  readonly mono: string;
}

export function svgNode(shape: Shape, inks: Inks): SvgNode {
  if (shape.kind === "box") {
    const [x, y, width, height] = [shape.x, shape.y, shape.width, shape.height].map(round);
    const attributes = { x, y, width, height, rx: shape.radius, ...paint(shape, inks) };
    return { tag: "rect", attributes };
  }
  if (shape.kind === "path") {
    const pieces = shape.segments.map(
      (points) => `${points.length === 1 ? "L" : "C"}${points.map(pair).join(" ")}`,
    );
    const d = `M${pair(shape.start)}${pieces.join("")}`;
    return { tag: "path", attributes: { d, "stroke-linecap": "round", ...paint(shape, inks) } };
  }
  const { x, y, text, size, tone, anchor, bold, mono } = shape;
  return {
    tag: "text",
    text,
    attributes: {
      x: round(x),
      // Not dominant-baseline, which many SVG readers ignore.
      y: round(y + size * 0.35),
      fill: inks.colour(tone),
      "font-size": round(size),
      "font-weight": bold ? 600 : undefined,
      "font-family": mono ? inks.mono : undefined,
      "text-anchor": anchor ?? "middle",
    },
  };
}

function paint({ fill, stroke }: Box | Path, inks: Inks): SvgNode["attributes"] {
  return {
    fill: fill ? inks.colour(fill.tone) : "none",
    "fill-opacity": fill?.opacity,
    stroke: stroke && inks.colour(stroke.tone),
    "stroke-width": stroke?.width,
    "stroke-dasharray": stroke?.dash?.join(" "),
    "stroke-opacity": stroke?.opacity,
  };
}

function pair(point: Point): string {
  return `${round(point[0])} ${round(point[1])}`;
}

export function round(value: number): number {
  return Math.round(value * 100) / 100;
}
