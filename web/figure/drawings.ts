import type { Notation } from "../model/notation.js";
import type { Snapshot } from "../model/snapshot.js";
import type { State } from "../model/state.js";
import type { Drawing } from "../paint/drawing.js";
import { Grid } from "../scene/grid.js";
import { sceneOf } from "../scene/scene.js";
import { type Mark, textWidth } from "../scene/shapes.js";
import { glyphOf } from "../word/glyphs.js";
import { crop } from "./crop.js";

/** Columns share this much room, so that up to 15 of them fit a page at full size. */
const ROOM = 440;
const NARROWEST = 29;
const WIDEST = 56;
const SMALLEST_SYMBOL = 11;

/** The whole word at each of several moments, all in the same bounds. */
export function drawingsOf(snapshots: readonly Snapshot[], { theme }: State): Drawing[] {
  const { notation } = snapshots[0];
  const grid = new Grid(notation, Grid.whole(notation, columnWidth(notation)));
  const { bounds, pictures } = crop(
    snapshots.map((snapshot) => {
      const { marks, legends } = sceneOf(snapshot, grid);
      return [...marks, ...legends];
    }),
  );
  return pictures.map((marks) => ({ bounds, marks, theme: theme === "dark" ? "dark" : "light" }));
}

/** TeX's typewriter font has no bold, and the digits of its text font line up just as well. */
export function withTextDigits(drawing: Drawing): Drawing {
  const restyle = (mark: Mark): Mark =>
    mark.hooks?.row
      ? { ...mark, shapes: mark.shapes.map((shape) => ({ ...shape, mono: false })) }
      : mark;
  return { ...drawing, marks: drawing.marks.map(restyle) };
}

function columnWidth({ word, size }: Notation): number {
  const needed = Array.from(
    word.symbols,
    (symbol) => textWidth(glyphOf(symbol, word).text, SMALLEST_SYMBOL) + 8,
  );
  return Math.floor(Math.min(WIDEST, Math.max(ROOM / size, NARROWEST, ...needed)));
}
