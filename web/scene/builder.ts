import type { Layer, Layers } from "../model/layers.js";
import type { Grid } from "./grid.js";
import type { Lane } from "./marks/boxes.js";
import { type Row, Table } from "./marks/rows.js";
import type { Mark, Scene } from "./shapes.js";

/** Lays a scene out from top to bottom. A layer that is not drawn takes no room. */
export class SceneBuilder {
  readonly #marks: Mark[] = [];
  readonly #legends: Mark[] = [];
  #bottom: number;

  constructor(
    readonly grid: Grid,
    readonly layers: Layers,
    top: number,
  ) {
    this.#bottom = top;
  }

  /** The next lane, which takes room if one of its `layers` is drawn, or if it names none. */
  lane(height: number, ...layers: Layer[]): Lane {
    const y = this.#bottom;
    if (layers.length === 0 || layers.some((layer) => this.layers.has(layer)))
      this.#bottom += height;
    return { y, height };
  }

  /** In front of all that is drawn so far. What belongs to the `word` is always drawn. */
  draw(layer: Layer | "word", marks: readonly Mark[], legends: readonly Mark[] = []): void {
    if (layer !== "word" && !this.layers.has(layer)) return;
    const hooked = (mark: Mark): Mark =>
      layer === "word" ? mark : { ...mark, hooks: { ...mark.hooks, layer } };
    for (const mark of marks) this.#marks.push(hooked(mark));
    for (const mark of legends) this.#legends.push(hooked(mark));
  }

  /** Lays out and draws those of the rows whose layer is drawn. */
  table(rows: readonly Row[], pitch: number): Table {
    const drawn = drawnRows(rows, this.layers);
    const table = new Table(this.grid, drawn, this.lane(drawn.length * pitch).y, pitch);
    this.draw("word", table.marks(), table.legends());
    return table;
  }

  finish(margin: number): Scene {
    const { width, gutter } = this.grid;
    const height = this.#bottom + margin;
    return { width, height, gutter, marks: this.#marks, legends: this.#legends };
  }
}

export function drawnRows(rows: readonly Row[], layers: Layers): Row[] {
  return rows.filter(({ layer }) => !layer || layers.has(layer));
}
