import type { Notation } from "../model/notation.js";

/** The part of the word in view. */
export interface Viewport {
  readonly width: number;
  /** How far the columns are scrolled to the left. */
  readonly scroll: number;
  /** A column's width; without it, columns stretch and shrink to fit, within reason. */
  readonly column?: number;
  /** For one line of a wrapped picture: its columns, whatever the scroll. */
  readonly line?: { readonly first: number; readonly last: number; readonly isLast: boolean };
}

interface Wrapping {
  /** The least width of a column; by default, that of the screen. */
  readonly narrowest?: number;
  /** The first and last columns to show; by default, the whole word. */
  readonly part?: readonly [first: number, last: number];
  /** For slides, each of which must stand alone: after so many lines, one counts as the last. */
  readonly perPage?: number;
}

const MARGIN = 6;
const WIDEST_COLUMN = 62;
/** What the legends and the margins take of the width. */
const FRAME = 68 + 2 * MARGIN;

/** Wide enough for any position's number. */
const narrowestColumn = (size: number): number => Math.max(28, 8 * String(size).length + 8);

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
  /** Whether this is one line of several. */
  readonly isWrapped: boolean;
  /** What a picture has only once, such as the alignment, goes under this line. */
  readonly isLastLine: boolean;

  constructor(
    readonly notation: Notation,
    { width, scroll, column, line }: Viewport,
  ) {
    const { size } = notation;
    const legend = column === undefined && width < 520 ? 54 : 68;
    const room = Math.max(1, width - legend - 2 * MARGIN);
    const narrowest = narrowestColumn(size);
    this.width = width;
    this.isWrapped = line !== undefined;
    this.isLastLine = line?.isLast ?? true;
    this.column = column ?? Math.max(narrowest, Math.min(WIDEST_COLUMN, Math.floor(room / size)));
    // A word that must scroll anyway may as well have room to breathe.
    if (column === undefined && size * narrowest > room && room > 600)
      this.column = Math.max(narrowest, 48);
    const spare = line ? 0 : room - size * this.column;
    this.gutter = legend + Math.max(0, Math.floor(spare / 2));
    // In whole columns, so that the first one is not cut at the word's end.
    this.maxScroll = Math.max(0, Math.ceil(-spare / this.column)) * this.column;
    this.scroll = line ? line.first * this.column : Math.max(0, Math.min(scroll, this.maxScroll));
    this.first = line?.first ?? Math.floor(this.scroll / this.column);
    this.last = line?.last ?? Math.min(size - 1, this.columnAt(width - 1));
  }

  /** The viewport that shows the whole word in one line. */
  static whole(notation: Notation, column = 44): Viewport {
    return { width: FRAME + notation.size * column, scroll: 0, column };
  }

  /** The word in as few lines of `width` as will hold it, filled evenly. */
  static lines(
    notation: Notation,
    width: number,
    { narrowest, part, perPage }: Wrapping = {},
  ): Grid[] {
    const fitted = new Grid(notation, { width, scroll: 0 });
    if (narrowest === undefined && fitted.maxScroll === 0) return [fitted];
    const [start, end] = part ?? [0, notation.size - 1];
    const least = narrowest ?? narrowestColumn(notation.size);
    const room = Math.max(least, width - FRAME);
    const count = Math.ceil((end - start + 1) / Math.floor(room / least));
    const length = Math.ceil((end - start + 1) / count) || 1;
    const column = Math.max(least, Math.min(WIDEST_COLUMN, Math.floor(room / length)));
    if (length >= notation.size) return [new Grid(notation, { width, scroll: 0, column })];
    return Array.from({ length: count }, (_, k) => {
      const first = start + k * length;
      const isLast = k === count - 1 || (k + 1) % (perPage ?? count) === 0;
      const line = { first, last: Math.min(end, first + length - 1), isLast };
      return new Grid(notation, { width: FRAME + length * column, scroll: 0, column, line });
    });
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
