import type { Notation } from "../model/notation.js";

/** The part of the word in view. */
export interface Viewport {
  readonly width: number;
  /** How far the columns are scrolled to the left. */
  readonly scroll: number;
  /** A column's width; without it, columns stretch and shrink to fit, within reason. */
  readonly column?: number;
}

const MARGIN = 6;
const WIDEST_COLUMN = 62;

/** The word's columns, in which everything lines up. x is measured from the viewport's left edge. */
export class Grid {
  readonly width: number;
  readonly column: number;
  /** Where the legends end and the columns may begin. */
  readonly gutter: number;
  readonly maxScroll: number;
  readonly scroll: number;
  /** The first and last columns in view. */
  readonly first: number;
  readonly last: number;

  constructor(
    readonly notation: Notation,
    viewport: Viewport,
  ) {
    const { size } = notation;
    const legend = viewport.column === undefined && viewport.width < 520 ? 54 : 68;
    const room = Math.max(1, viewport.width - legend - 2 * MARGIN);
    const narrowest = Math.max(28, 8 * String(size).length + 8);
    this.width = viewport.width;
    this.column =
      viewport.column ?? Math.max(narrowest, Math.min(WIDEST_COLUMN, Math.floor(room / size)));
    // A word that must scroll anyway may as well have room to breathe.
    if (viewport.column === undefined && size * narrowest > room && room > 600)
      this.column = Math.max(narrowest, 48);
    const spare = room - size * this.column;
    this.gutter = legend + Math.max(0, Math.floor(spare / 2));
    this.maxScroll = Math.max(0, -spare);
    this.scroll = Math.max(0, Math.min(viewport.scroll, this.maxScroll));
    this.first = Math.max(0, this.columnAt(this.gutter));
    this.last = Math.min(size - 1, this.columnAt(this.width - 1));
  }

  /** The viewport that shows the whole word, for a figure. */
  static whole(notation: Notation, column = 44): Viewport {
    return { width: 68 + 2 * MARGIN + notation.size * column, scroll: 0, column };
  }

  left(i: number): number {
    return this.gutter + MARGIN + i * this.column - this.scroll;
  }

  centre(i: number): number {
    return this.left(i + 0.5);
  }

  /** May lie outside the word. */
  columnAt(x: number): number {
    return Math.floor((x - this.left(0)) / this.column);
  }

  /** For keys: a column's place in the view, so that scrolling reuses what is painted there. */
  slot(i: number): number {
    return i - this.first;
  }

  shows(i: number): boolean {
    return i >= this.first && i <= this.last;
  }

  /** How many whole columns fit. */
  get capacity(): number {
    return Math.max(1, Math.floor((this.width - this.gutter - 2 * MARGIN) / this.column));
  }

  /** Pulls a far-off x to just outside the view, so that no shape grows with the word. */
  clamp(x: number, overhang = 20): number {
    return Math.max(this.gutter - overhang, Math.min(x, this.width + overhang));
  }

  visible(): number[] {
    return Array.from({ length: this.last - this.first + 1 }, (_, k) => this.first + k);
  }
}
