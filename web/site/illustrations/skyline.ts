// Each suffix as a tower, as tall as its rank: the nearest greater suffix is the first tower in the way.
import type { Grid } from "../../scene/grid.js";
import { type Mark, type Point, polyline, type Tone } from "../../scene/shapes.js";

const TOP = 8;
const LOWEST = 10;
export const GROUND = 128;

export class Skyline {
  constructor(
    readonly grid: Grid,
    readonly ranks: readonly number[],
  ) {}

  towers(toneOf: (i: number) => Tone | undefined): Mark[] {
    return this.ranks.map((_, i) => {
      const tone = toneOf(i);
      const [x, y] = [this.grid.centre(i) - this.#half, this.#roof(i)];
      const fill = { tone: tone ?? "muted", opacity: tone ? 0.85 : 0.25 };
      return {
        key: `tower ${i}`,
        hooks: { tower: this.grid.notation.at(i) },
        shapes: [{ kind: "box", x, y, width: 2 * this.#half, height: GROUND - y, radius: 3, fill }],
      };
    });
  }

  /** Level from the roof of `from` to the wall of `to`; dashed to the right, as next edges are. */
  sightLine(from: number, to: number): Mark {
    const direction = Math.sign(to - from);
    const tone = direction > 0 ? "next" : "prev";
    const y = this.#roof(from) + 1;
    const wall = this.grid.centre(to) - direction * this.#half;
    const neck = wall - direction * 8;
    const roof: Point = [this.grid.centre(from) + direction * this.#half, y];
    const stroke = { tone, width: 2, dash: direction > 0 ? [5, 3.5] : undefined } as const;
    const line = polyline([roof, [neck, y]], { stroke });
    const barbs = [-4.5, 4.5].map((offset): Point => [neck, y + offset]);
    const head = polyline([[wall, y], ...barbs], { fill: { tone } });
    return { key: `sight ${from} ${to}`, shapes: [line, head] };
  }

  get #half(): number {
    return this.grid.column * 0.24;
  }

  #roof(i: number): number {
    return GROUND - LOWEST - (this.ranks[i] / (this.ranks.length - 1)) * (GROUND - LOWEST - TOP);
  }
}
