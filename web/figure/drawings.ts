import type { Notation } from "../model/notation.js";
import type { Drawing } from "../paint/drawing.js";
import { Grid } from "../scene/grid.js";
import { textWidth } from "../scene/shapes.js";
import type { State } from "../state/state.js";
import type { Snapshot } from "../views/show.js";
import { sceneOf } from "../views/show.js";
import { glyphOf } from "../word/glyphs.js";
import { crop } from "./crop.js";

/** What the columns share. Up to 15 of them fit a page's text at full size. */
export const ROOM = { page: 440, slide: 560, screen: 660 } as const;
const NARROWEST = 29;
const WIDEST = 60;
const SMALLEST_SYMBOL = 11;

/** The whole word at each of several moments, all in the same bounds. */
export function drawingsOf(
  snapshots: readonly Snapshot[],
  { theme }: State,
  room: number,
): Drawing[] {
  const { notation } = snapshots[0];
  const grid = new Grid(notation, Grid.whole(notation, columnWidth(notation, room)));
  const { bounds, pictures } = crop(
    snapshots.map((snapshot) => {
      const { marks, legends } = sceneOf(snapshot, grid);
      return [...marks, ...legends];
    }),
  );
  return pictures.map((marks) => ({ bounds, marks, theme: theme === "dark" ? "dark" : "light" }));
}

function columnWidth({ word, size }: Notation, room: number): number {
  const needed = Array.from(
    word.symbols,
    (symbol) => textWidth(glyphOf(symbol, word).text, SMALLEST_SYMBOL) + 8,
  );
  return Math.floor(Math.min(WIDEST, Math.max(room / size, NARROWEST, ...needed)));
}
