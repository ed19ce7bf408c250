// What the parts of Steps under the columns agree on.
import type { Grid } from "../grid.js";
import { type Label, type Point, type Tone, textWidth } from "../shapes.js";

/** Notes stand beside the alignment, and the work's key takes one line. */
export function isWide(grid: Grid): boolean {
  return grid.width >= 880;
}

export function showsWholeWord(grid: Grid): boolean {
  return grid.maxScroll === 0 && !grid.isWrapped;
}

/** The whole word across the picture: in its own columns if they fit, and else squeezed. */
export class WordAxis {
  readonly column: number;
  readonly #origin: number;

  constructor(grid: Grid) {
    // Leaves room for a label right of the last column.
    const room = grid.width - grid.gutter - (isWide(grid) ? 80 : 38);
    const fits = showsWholeWord(grid);
    this.#origin = fits ? grid.left(0) : grid.gutter + 6;
    const share = Math.max(1, room) / grid.notation.size;
    // Whole pixels keep marks crisp, and in their places while the reader types.
    this.column = fits ? grid.column : share < 8 ? share : Math.floor(share);
  }

  left(i: number): number {
    return this.#origin + i * this.column;
  }

  columnAt(x: number): number {
    return Math.floor((x - this.#origin) / this.column);
  }
}

/** Small text that starts at a point, and shrinks if it must to fit `room`. */
export function note([x, y]: Point, text: string, tone: Tone, room = Infinity, most = 11.5): Label {
  const size = Math.min(most, Math.max(1, room) / textWidth(text, 1));
  return { kind: "label", x, y, text, size, tone, anchor: "start" };
}
