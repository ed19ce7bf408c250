import type { Grid } from "../grid.js";
import { type Mark, type Shape, type Tone, textWidth } from "../shapes.js";
import { symbolLabel } from "./cells.js";

export interface Lane {
  readonly y: number;
  readonly height: number;
}

export interface Bar {
  readonly key: string;
  /** The columns `from` up to `to`. */
  readonly from: number;
  readonly to: number;
  readonly tone: Tone;
  /** From the fullest to the briefest: the first that fits is shown. */
  readonly texts?: readonly string[];
  /** A hollow bar is a copy of a filled one; a dashed one is something that does not hold. */
  readonly style?: "hollow" | "dashed";
  readonly mono?: boolean;
  readonly inset?: number;
  readonly hooks?: Mark["hooks"];
  readonly slide?: number;
}

export function bar(grid: Grid, { y, height }: Lane, spec: Bar): Mark[] {
  const { key, from, to, tone, texts = [], style, mono, inset = 2, slide } = spec;
  if (to <= from || to <= grid.first || from > grid.last) return [];
  const [left, right] = [grid.clamp(grid.left(from) + inset), grid.clamp(grid.left(to) - inset)];
  const shapes: Shape[] = [
    {
      kind: "box",
      x: left,
      y,
      width: right - left,
      height,
      radius: Math.min(5, height / 2),
      fill: style ? undefined : { tone, opacity: 0.14 },
      stroke: { tone, dash: style === "dashed" ? [3, 3] : undefined },
    },
  ];
  // The text is centred on the part in view.
  const [start, end] = [Math.max(left, grid.gutter), Math.min(right, grid.width)];
  const size = Math.min(13, height * 0.68);
  const text = texts.find((candidate) => textWidth(candidate, size) <= end - start - 2);
  if (text)
    shapes.push({
      kind: "label",
      x: (start + end) / 2,
      y: y + height / 2,
      text,
      size,
      tone,
      bold: true,
      mono,
    });
  const hooks = spec.hooks ?? {
    bar: key,
    first: grid.notation.at(from),
    last: grid.notation.at(to - 1),
  };
  return [{ key: `bar ${key}`, hooks, shapes, slide }];
}

/** The symbol at `i`, repeated in a lane to show that it is being compared. */
export function chip(grid: Grid, { y, height }: Lane, i: number, tone: Tone, key: string): Mark[] {
  if (!grid.shows(i)) return [];
  const width = Math.min(grid.column - 4, 34);
  const label = symbolLabel(grid, i, y + height / 2, height * 0.76);
  const size = Math.min(label.size, (width - 2) / textWidth(label.text, 1));
  return [
    {
      key: `chip ${key}`,
      hooks: { chip: key, at: grid.notation.at(i) },
      shapes: [
        {
          kind: "box",
          x: grid.centre(i) - width / 2,
          y,
          width,
          height,
          radius: height / 2,
          fill: { tone },
        },
        { ...label, size, tone: "paper", bold: true },
      ],
    },
  ];
}

/** A remark in a lane: right of the columns `from` up to `to` if there is room, else left of them. */
export function remark(
  grid: Grid,
  lane: Lane,
  [from, to]: [number, number],
  texts: readonly string[],
  tone: Tone,
): Mark[] {
  const { y, height } = lane;
  const [before, after] = [grid.left(from) - 6, grid.left(to) + 4];
  const sized = texts.map((text) => ({ text, width: textWidth(text, 12) }));
  const place = [
    ...sized.map((rest) => ({ ...rest, left: after, x: after, anchor: "start" as const })),
    ...sized.map((rest) => ({
      ...rest,
      left: before - rest.width,
      x: before,
      anchor: "end" as const,
    })),
  ].find(({ left, width }) => left >= grid.gutter && left + width <= grid.width);
  if (!place) return [];
  const { text, width, left, x, anchor } = place;
  // The backdrop keeps a line that crosses the lane, such as rhs, out of the text.
  const shapes: Shape[] = [
    { kind: "box", x: left, y, width, height, radius: 0, fill: { tone: "paper" } },
    { kind: "label", x, anchor, y: y + height / 2, text, size: 12, tone, bold: true },
  ];
  return [{ key: `remark ${y}`, shapes }];
}
