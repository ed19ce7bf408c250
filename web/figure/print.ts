// What TeX and a grey printer need changed. The geometry stays as it is.
import type { Drawing } from "../paint/drawing.js";
import type { Mark, Shape } from "../scene/shapes.js";
import { reshaped } from "./reshape.js";

export function forPrint(drawing: Drawing): Drawing {
  return { ...drawing, marks: reshaped(drawing.marks, restyled) };
}

function restyled(shape: Shape, { hooks }: Mark): Shape {
  // The typewriter font has no bold, and the digits of the text font line up just as well.
  if (shape.kind === "label") return hooks?.row ? { ...shape, mono: false } : shape;
  // Pale hairlines break up on paper.
  if (shape.stroke?.tone === "line")
    return { ...shape, stroke: { ...shape.stroke, tone: "muted" } };
  if (shape.stroke && hooks?.edge) return { ...shape, stroke: { ...shape.stroke, opacity: 1 } };
  return shape;
}
