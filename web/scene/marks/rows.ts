import type { Grid } from "../grid.js";
import { type Mark, polyline, type Shape, type Tone, textWidth } from "../shapes.js";

export interface Row {
  readonly name: string;
  readonly tone: Tone;
  readonly bold?: boolean;
  /** Undefined for an entry that is not known yet. */
  valueAt(i: number): number | string | undefined;
}

export function legend(grid: Grid, y: number, text: string, tone: Tone = "muted"): Mark {
  const size = Math.min(12.5, (grid.gutter - 7) / textWidth(text, 1));
  return {
    key: `legend ${y}`,
    shapes: [{ kind: "label", x: grid.gutter - 5, y, text, size, tone, bold: true, anchor: "end" }],
  };
}

/** Rows of numbers under the word, each `pitch` high, from `top` down. */
export class Table {
  constructor(
    readonly grid: Grid,
    readonly rows: readonly Row[],
    readonly top: number,
    readonly pitch: number,
  ) {}

  get bottom(): number {
    return this.top + this.rows.length * this.pitch;
  }

  legends(): Mark[] {
    return this.rows.map((row, k) => legend(this.grid, this.#middle(k), row.name, row.tone));
  }

  marks(): Mark[] {
    return this.rows.map((row, k) => ({
      key: `row ${row.name}`,
      hooks: { row: row.name },
      shapes: [...this.#entries(row, this.#middle(k)), ...this.#blanks(row, this.#middle(k))],
    }));
  }

  /** A band behind column `i`. */
  band(i: number | undefined): Mark[] {
    if (i === undefined || !this.grid.shows(i)) return [];
    const box = this.#box(i, this.top, this.bottom - this.top);
    return [
      { key: `band ${this.top}`, shapes: [{ ...box, fill: { tone: "ink", opacity: 0.07 } }] },
    ];
  }

  /** A ring around one entry. */
  ring(name: string, i: number, tone?: Tone): Mark[] {
    const k = this.rows.findIndex((row) => row.name === name);
    if (k < 0 || !this.grid.shows(i)) return [];
    const colour = tone ?? this.rows[k].tone;
    const box = this.#box(i, this.top + k * this.pitch + 0.5, this.pitch - 1);
    return [
      {
        key: `ring ${name} ${i}`,
        hooks: { ring: name, at: this.grid.notation.at(i) },
        shapes: [
          { ...box, fill: { tone: colour, opacity: 0.1 }, stroke: { tone: colour, width: 1.5 } },
        ],
      },
    ];
  }

  #entries(row: Row, y: number): Shape[] {
    const { grid } = this;
    const { tone, bold } = row;
    return grid.visible().flatMap((i) => {
      const text = row.valueAt(i)?.toString();
      if (!text) return [];
      const size = Math.min(13.5, (grid.column - 5) / textWidth(text, 1));
      return { kind: "label", x: grid.centre(i), y, text, size, tone, bold, mono: true };
    });
  }

  /** A dot for each unknown entry. A run of them is one dotted line, as labels cost a frame most. */
  #blanks(row: Row, y: number): Shape[] {
    const { grid } = this;
    const isBlank = (i: number): boolean => grid.shows(i) && row.valueAt(i) === undefined;
    const stroke = { tone: "muted", width: 2, dash: [0.1, grid.column - 0.1] } as const;
    const starts = grid.visible().filter((i) => isBlank(i) && !isBlank(i - 1));
    return starts.map((first) => {
      let last = first;
      while (isBlank(last + 1)) last++;
      return polyline(
        [
          [grid.centre(first), y],
          [grid.centre(last) + 1, y],
        ],
        { stroke },
      );
    });
  }

  #middle(k: number): number {
    return this.top + (k + 0.5) * this.pitch;
  }

  #box(i: number, y: number, height: number) {
    return {
      kind: "box",
      x: this.grid.left(i) + 2,
      y,
      width: this.grid.column - 4,
      height,
      radius: 5,
    } as const;
  }
}
