import type { Layer } from "../../model/layers.js";
import type { Grid } from "../grid.js";
import { type Mark, type Shape, segment, type Tone, textWidth } from "../shapes.js";
import { band, spanBox } from "./boxes.js";

export interface Row {
  readonly name: string;
  /** Without one, the row is always drawn. */
  readonly layer?: Layer;
  readonly tone: Tone;
  readonly bold?: boolean;
  /** Undefined for an entry that is not known yet. */
  valueAt(i: number): number | string | undefined;
}

export function legend(grid: Grid, y: number, text: string, tone: Tone = "muted"): Mark {
  const [x, room] = [grid.gutter - 5, grid.gutter - 7];
  const size = Math.min(12.5, room / textWidth(text, 1));
  // A legend that had to shrink this far has no slack left.
  const width = size < 11 ? room : undefined;
  return {
    key: `legend ${y}`,
    shapes: [{ kind: "label", x, y, text, size, width, tone, bold: true, anchor: "end" }],
  };
}

const layerHook = ({ layer }: Row): Mark["hooks"] => layer && { layer };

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
    return this.rows.map((row, k) => ({
      ...legend(this.grid, this.#middle(k), row.name, row.tone),
      hooks: layerHook(row),
    }));
  }

  marks(): Mark[] {
    return this.rows.map((row, k) => ({
      key: `row ${row.name}`,
      hooks: { row: row.name, ...layerHook(row) },
      shapes: [...this.#entries(row, this.#middle(k)), ...this.#blanks(row, this.#middle(k))],
    }));
  }

  /** A band behind column `i`. */
  band(i: number | undefined): Mark[] {
    if (this.rows.length === 0) return [];
    return band(this.grid, { y: this.top, height: this.bottom - this.top }, i);
  }

  /** A ring around one entry. */
  ring(name: string, i: number, tone?: Tone): Mark[] {
    const k = this.rows.findIndex((row) => row.name === name);
    if (k < 0 || !this.grid.shows(i)) return [];
    const colour = tone ?? this.rows[k].tone;
    const lane = { y: this.top + k * this.pitch + 0.5, height: this.pitch - 1 };
    const look = { fill: { tone: colour, opacity: 0.1 }, stroke: { tone: colour, width: 1.5 } };
    const hooks = { ring: name, at: this.grid.notation.at(i), ...layerHook(this.rows[k]) };
    const shapes = [{ ...spanBox(this.grid, lane, i, i + 1), ...look }];
    return [{ key: `ring ${name} ${i}`, hooks, shapes }];
  }

  #entries(row: Row, y: number): Shape[] {
    const { grid } = this;
    const { tone, bold } = row;
    return grid.visible().flatMap((i) => {
      const text = row.valueAt(i)?.toString();
      if (!text) return [];
      const size = Math.min(13.5, grid.column * 0.6, (grid.column - 5) / textWidth(text, 1));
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
      return segment([grid.centre(first), y], [grid.centre(last) + 1, y], stroke);
    });
  }

  #middle(k: number): number {
    return this.top + (k + 0.5) * this.pitch;
  }
}
