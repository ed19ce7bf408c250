import type { Notation } from "../../model/notation.js";
import { Grid } from "../grid.js";
import { textWidth } from "../shapes.js";

/** The columns `from` up to `to`, which need not be whole. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export function lengthOf({ from, to }: Stretch): number {
  return to - from;
}

export function middleOf({ from, to }: Stretch): number {
  return (from + to) / 2;
}

export function around(middle: number, length: number): Stretch {
  return { from: middle - length / 2, to: middle + length / 2 };
}

/** Which stretches of a word a picture of some width can show, and on which grid. */
export class Lens {
  readonly whole: Stretch;
  /** Where the columns start, and how wide they are together. */
  readonly left: number;
  readonly room: number;
  /** The narrowest column that a cell fits in, with its position. */
  readonly cellColumn: number;

  constructor(
    readonly notation: Notation,
    readonly width: number,
  ) {
    this.whole = { from: 0, to: notation.size };
    this.room = Math.max(1, width - Grid.whole(notation, 0).width);
    this.cellColumn = Math.max(28, textWidth(String(notation.size), 10) + 12);
    this.left = this.grid(this.whole).left(0);
  }

  /** How many columns are in view when zoomed in on cells. */
  get cellCount(): number {
    return Math.max(1, Math.floor(this.room / (this.cellColumn + 10)));
  }

  get fewestColumns(): number {
    return this.cellCount / 1.3;
  }

  /** The nearest stretch that can be shown. */
  fit(stretch: Stretch): Stretch {
    const { size } = this.notation;
    const length = Math.min(size, Math.max(this.fewestColumns, lengthOf(stretch)));
    const from = Math.max(0, Math.min(middleOf(stretch) - length / 2, size - length));
    return { from, to: from + length };
  }

  grid(stretch: Stretch): Grid {
    const column = this.room / lengthOf(stretch);
    return new Grid(this.notation, { width: this.width, scroll: stretch.from * column, column });
  }

  showsCells(grid: Grid): boolean {
    return grid.column >= this.cellColumn;
  }
}

/** The lowest level at which a block of 2^level columns is at least `width` wide. */
export function levelFor(grid: Grid, width: number): number {
  return Math.max(0, Math.ceil(Math.log2(width / grid.column)));
}
