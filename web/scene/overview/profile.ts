import { blocksOver, highestPeak, type Peaks, peakOfBlock } from "../../model/peaks.js";
import { formatCount } from "../../word/input-error.js";
import type { Grid } from "../grid.js";
import type { Lane } from "../marks/bars.js";
import { legend } from "../marks/rows.js";
import {
  type Mark,
  type Point,
  polyline,
  type Shape,
  segment,
  type Tone,
  textWidth,
} from "../shapes.js";
import { levelFor } from "./lens.js";

/** The narrowest bar, in pixels. */
const BAR = 2.5;
/** Above the highest bar, for its number. */
const HEADROOM = 13;
/** Up to here the scale is linear. */
const SMALL = 100;
const BRIEF = new Intl.NumberFormat("en", { notation: "compact" });

/** An array as bars, each as high as the greatest value under it. Panning keeps the scale. */
export class Profile {
  readonly #top: number;
  /** Where a log scale turns linear. The more a bar covers the higher it is, so this follows the zoom. */
  readonly #unit: number;

  constructor(
    readonly grid: Grid,
    readonly lane: Lane,
    readonly peaks: Peaks,
    readonly name: string,
    readonly tone: Tone,
  ) {
    this.#top = Math.max(1, peaks.values[highestPeak(peaks)]);
    this.#unit = Math.max(1, (this.#top / grid.notation.size) * (BAR / grid.column));
  }

  marks(): Mark[] {
    const { grid, peaks, name, tone } = this;
    const level = levelFor(grid, BAR);
    const floor = this.#y(0);
    const gap = grid.column >= 6 ? grid.column * 0.1 : 0;
    const outline: Point[] = [];
    let highest: number | undefined;
    for (const block of blocksOver(peaks, level, grid.first, grid.last)) {
      const i = peakOfBlock(peaks, level, block);
      const left = grid.left(Math.max(1, block << level)) + gap;
      const right = grid.left(Math.min(grid.notation.size - 1, (block + 1) << level)) - gap;
      const y = Math.round(2 * this.#y(peaks.values[i])) / 2;
      if (gap || outline.length === 0) outline.push([left, floor]);
      // A bar as high as the one before only lengthens its top.
      if (!gap && outline.length > 1 && outline[outline.length - 1][1] === y) outline.pop();
      else outline.push([left, y]);
      outline.push([right, y]);
      if (gap) outline.push([right, floor]);
      if (grid.shows(i) && peaks.values[i] > (highest === undefined ? 0 : peaks.values[highest]))
        highest = i;
    }
    outline.push([outline[outline.length - 1][0], floor]);
    const bars = polyline(outline, { fill: { tone, opacity: tone === "ink" ? 0.5 : 0.7 } });
    return [
      { key: `profile ${name}`, hooks: { profile: name }, shapes: [...this.#rules(), bars] },
      ...(highest === undefined ? [] : [this.#number(highest)]),
    ];
  }

  legends(): Mark[] {
    const { grid, name, tone } = this;
    const look = { x: grid.gutter - 4, size: 9.5, tone: "muted", anchor: "end" } as const;
    const shapes = this.#ticks().map(
      (value): Shape => ({ kind: "label", ...look, y: this.#y(value), text: BRIEF.format(value) }),
    );
    return [legend(grid, this.#y(0) - 8, name, tone), { key: `scale ${name}`, shapes }];
  }

  #rules(): Shape[] {
    return [0, ...this.#ticks()].map((value) => {
      const y = Math.round(this.#y(value)) + 0.5;
      const stroke = { tone: "line", opacity: value ? 0.6 : 1 } as const;
      return segment([this.grid.gutter, y], [this.grid.width, y], stroke);
    });
  }

  /** On a log scale, the powers of ten that keep clear of each other and of the name. */
  #ticks(): number[] {
    if (this.#top <= SMALL) return [this.#top];
    const ticks: number[] = [];
    for (let value = 10 ** Math.floor(Math.log10(this.#top)), above = 0; value > 1; value /= 10) {
      const y = this.#y(value);
      if (y > this.#y(0) - 20 || y - above < 13) continue;
      above = y;
      ticks.push(value);
    }
    return ticks;
  }

  #number(i: number): Mark {
    const { grid, name, tone } = this;
    const value = this.peaks.values[i];
    const text = formatCount(value);
    const half = textWidth(text, 10.5) / 2 + 1;
    const x = Math.max(grid.gutter + half, Math.min(grid.centre(i), grid.width - half));
    return {
      key: `peak ${name}`,
      hooks: { peak: name, at: grid.notation.at(i), value },
      shapes: [{ kind: "label", x, y: this.#y(value) - 7, text, size: 10.5, tone, bold: true }],
    };
  }

  #y(value: number): number {
    const scale = (v: number): number => (this.#top > SMALL ? Math.log1p(v / this.#unit) : v);
    const share = scale(value) / scale(this.#top);
    return this.lane.y + this.lane.height - share * (this.lane.height - HEADROOM);
  }
}

/** The position that the bars within `reach` pixels of `x` owe their height to. */
export function peakNear(grid: Grid, peaks: Peaks, x: number, reach: number): number {
  const level = levelFor(grid, BAR);
  const [first, last] = [x - reach, x + reach].map((end) =>
    Math.max(1, Math.min(grid.columnAt(end), grid.notation.size - 2)),
  );
  return blocksOver(peaks, level, first, last)
    .map((block) => peakOfBlock(peaks, level, block))
    .reduce((best, i) => (peaks.values[i] > peaks.values[best] ? i : best));
}
