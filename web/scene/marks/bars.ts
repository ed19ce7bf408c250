import type { Grid } from "../grid.js";
import { type Mark, type Shape, type Tone, textWidth } from "../shapes.js";
import { type Lane, middle, pill, spanBox } from "./boxes.js";
import { symbolLabel } from "./cells.js";

export type { Lane };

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

export function bar(grid: Grid, lane: Lane, spec: Bar): Mark[] {
  const { key, from, to, tone, texts = [], style, mono, inset, slide } = spec;
  if (to <= from || to <= grid.first || from > grid.last) return [];
  const box = spanBox(grid, lane, from, to, inset);
  const fill = style ? undefined : { tone, opacity: 0.14 };
  const stroke = { tone, dash: style === "dashed" ? [3, 3] : undefined };
  const shapes: Shape[] = [{ ...box, fill, stroke }];
  // The text is centred on the part in view.
  const [start, end] = [Math.max(box.x, grid.gutter), Math.min(box.x + box.width, grid.width)];
  const [x, size] = [(start + end) / 2, Math.min(13, lane.height * 0.68)];
  const text = texts.find((candidate) => textWidth(candidate, size) <= end - start - 2);
  if (text) shapes.push({ kind: "label", x, y: middle(lane), text, size, tone, bold: true, mono });
  const hooks = spec.hooks ?? {
    bar: key,
    first: grid.notation.at(from),
    last: grid.notation.at(to - 1),
  };
  return [{ key: `bar ${key}`, hooks, shapes, slide }];
}

/** The symbol at `i`, repeated in a lane to show that it is being compared. */
export function chip(grid: Grid, lane: Lane, i: number, tone: Tone, key: string): Mark[] {
  if (!grid.shows(i)) return [];
  const label = symbolLabel(grid, i, middle(lane), lane.height * 0.76);
  const width = Math.min(grid.column - 4, Math.max(34, textWidth(label.text, 11) + 4));
  const size = Math.min(label.size, (width - 2) / textWidth(label.text, 1));
  const box = { ...lane, x: grid.centre(i) - width / 2, width, fill: { tone } };
  const shapes = pill(box, { ...label, size, tone: "paper", bold: true });
  return [{ key: `chip ${key}`, hooks: { chip: key, at: grid.notation.at(i) }, shapes }];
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
  const fits = (left: number, text: string): boolean =>
    left >= grid.gutter && left + textWidth(text, 12) <= grid.width;
  const onRight = texts.find((text) => grid.shows(Math.ceil(to) - 1) && fits(after, text));
  const text =
    onRight ?? texts.find((text) => grid.shows(from) && fits(before - textWidth(text, 12), text));
  if (!text) return [];
  const width = textWidth(text, 12);
  const [left, x] = onRight ? [after, after] : [before - width, before];
  const anchor = onRight ? "start" : "end";
  // The backdrop keeps a line that crosses the lane, such as rhs, out of the text.
  const shapes: Shape[] = [
    { kind: "box", x: left, y, width, height, radius: 0, fill: { tone: "paper" } },
    { kind: "label", x, anchor, y: y + height / 2, text, size: 12, tone, bold: true },
  ];
  return [{ key: `remark ${y}`, shapes }];
}
