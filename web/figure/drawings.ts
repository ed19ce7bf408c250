// Scenes to drawings that fit 122 mm, the text of an LNCS page, with nothing under 7 pt.
import type { Notation } from "../model/notation.js";
import type { Drawing } from "../paint/drawing.js";
import { Grid } from "../scene/grid.js";
import { type Label, type Mark, type Shape, segment, textWidth } from "../scene/shapes.js";
import type { State } from "../state/state.js";
import { type Snapshot, sceneOf } from "../views/show.js";
import { glyphOf } from "../word/glyphs.js";
import { clipped } from "./clip.js";
import { crop } from "./crop.js";
import { moved, reshaped } from "./reshape.js";

/** With its margins this is 122 mm, when a label of the least size is 7 pt. */
const WIDTH = 488;
const MARGIN = 2;
const LEAST_LABEL = 10;
/** An exponent or an index is four fifths of its label. */
const LEAST_WITH_INDEX = 12.5;
const BETWEEN_LINES = 24;

/** The least width of a column. `tight` just holds two digits of the least size. */
const COLUMNS = { tight: 18, usual: 24, threeDigits: 30 };

interface LineOptions {
  /** The whole word in one line, however wide. */
  readonly isOneLine: boolean;
  /** For a page, which has no height to spare. */
  readonly isTight?: boolean;
  /** A slide ends after so many lines. */
  readonly perSlide?: number;
}

export function figureLines(
  notation: Notation,
  { isOneLine, isTight, perSlide }: LineOptions,
): Grid[] {
  const { word, size } = notation;
  const needed = Array.from(
    word.symbols,
    (symbol) => textWidth(glyphOf(symbol, word).text, LEAST_LABEL + 1) + 8,
  );
  const columnOf = (least: number): number => Math.ceil(Math.max(least, ...needed));
  const least = size >= 100 ? "threeDigits" : isTight && !isOneLine ? "tight" : "usual";
  const narrowest = columnOf(COLUMNS[least]);
  const lines = Grid.lines(notation, WIDTH, { narrowest, perPage: perSlide });
  if (!isOneLine || lines.length === 1) return lines;
  return [new Grid(notation, Grid.whole(notation, columnOf(COLUMNS.threeDigits)))];
}

/** How many times too wide for 122 mm these lines are; 1 if they fit. */
export const excessOf = ([{ width }]: readonly Grid[]): number => Math.max(1, width / WIDTH);

/** The scenes of these lines, one under the other, with a rule between. */
export function stacked(snapshot: Snapshot, lines: readonly Grid[]): Mark[] {
  let top = 0;
  return lines.flatMap((grid, k) => {
    const { marks, legends, gutter, width, height } = sceneOf(snapshot, grid);
    const y = -BETWEEN_LINES / 2;
    const rule = { key: "rule", shapes: [segment([4, y], [width, y], { tone: "line" })] };
    const shown = grid.isWrapped
      ? reshaped(marks, (shape) => clipped(shape, gutter, width))
      : marks;
    const line = [...(k > 0 ? [rule] : []), ...shown, ...legends];
    const placed = reshaped(line, (shape) => moved(legible(shape), top));
    top += height + BETWEEN_LINES;
    return placed;
  });
}

/** A legend beside nothing would hold its lane open. */
export function withoutEmptyLanes(marks: readonly Mark[]): Mark[] {
  const isLegend = ({ key }: Mark): boolean => key.startsWith("legend");
  const drawn = new Set(marks.filter((mark) => !isLegend(mark)).map(({ hooks }) => hooks?.layer));
  return marks.filter((mark) => drawn.has(mark.hooks?.layer));
}

export const hasIndex = ({ text }: Label): boolean => /[⁻ᵢⱼ]/.test(text);

/** Enlarges a label that would print under 7 pt. */
export function legible(shape: Shape): Shape {
  if (shape.kind !== "label") return shape;
  const least = hasIndex(shape) ? LEAST_WITH_INDEX : LEAST_LABEL;
  return { ...shape, size: Math.max(least, shape.size) };
}

/** Several pictures of these lines, all in the same bounds. */
export function drawingsOf(
  pictures: readonly Mark[][],
  lines: readonly Grid[],
  { theme }: State,
): Drawing[] {
  const cropped = crop(pictures);
  // Text is narrower than crop() must assume, and the scenes keep it inside their width.
  const left = Math.max(-MARGIN, cropped.bounds.left);
  const right = Math.min(Math.max(WIDTH, lines[0].width) + MARGIN, cropped.bounds.right);
  const bounds = { ...cropped.bounds, left, right };
  return cropped.pictures.map((marks) => ({
    bounds,
    marks,
    theme: theme === "dark" ? "dark" : "light",
  }));
}
