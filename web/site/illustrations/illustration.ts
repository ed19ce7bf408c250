// The pictures that only lessons and exercises need. They are scenes like the element's, but stay
// out of its bundle, and they draw a short word whole instead of scrolling.
import { type Caption, say } from "../../model/prose.js";
import type { Grid } from "../../scene/grid.js";
import type { Box, Mark, Scene } from "../../scene/shapes.js";
import type { LessonQuestion } from "./question.js";

export interface Illustration {
  readonly lastStep: number;
  at(step: number): { readonly scene: Scene; readonly caption: Caption };
  /** What can be asked before that step's answer is seen. */
  question?(step: number): LessonQuestion | undefined;
}

/** The most symbols that an illustration has room for. */
export const ROOM = 24;

/** `margin` is room on the right for notes. */
export function sceneOn(
  grid: Grid,
  { height, margin = 0 }: { height: number; margin?: number },
  marks: readonly Mark[],
  legends: readonly Mark[],
): Scene {
  return { width: grid.width + margin, height, gutter: grid.gutter, marks, legends };
}

/** An unseen area that leads to `step` when clicked. It goes last, on top of what it covers. */
export function target(step: number, area: Pick<Box, "x" | "y" | "width" | "height">): Mark {
  return {
    key: `target ${step}`,
    hooks: { step },
    shapes: [{ kind: "box", ...area, radius: 0, fill: { tone: "paper", opacity: 0 } }],
  };
}

export function columnTargets(grid: Grid, columns: readonly number[], height: number): Mark[] {
  return columns.map((i, step) =>
    target(step, { x: grid.left(i), y: 0, width: grid.column, height }),
  );
}

/** Puts marks on a layer, by whose name a lesson's text can light them. */
export function onLayer(layer: string, marks: readonly Mark[]): Mark[] {
  return marks.map((mark) => ({ ...mark, hooks: { ...mark.hooks, layer } }));
}

export function ofTheEmptyWord(): Illustration {
  const scene = { width: 300, height: 40, gutter: 0, marks: [], legends: [] };
  const caption = {
    headline: say`The empty word`,
    sentence: say`It has no symbols, and it is neither a Lyndon word nor an inverse Lyndon word. Type a few letters.`,
  };
  return { lastStep: 0, at: () => ({ scene, caption }) };
}
