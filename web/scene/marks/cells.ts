import { type Glyph, glyphOf } from "../../word/glyphs.js";
import type { Grid } from "../grid.js";
import { type Box, type Label, type Mark, type Shape, type Tone, textWidth } from "../shapes.js";
import { pill } from "./boxes.js";

export interface CellLook {
  readonly tint?: Tone;
  readonly outline?: Tone;
}

export const CELL_HEIGHT = 46;

export function cells(
  grid: Grid,
  y: number,
  lookOf: (i: number) => CellLook,
  key = "cell",
): Mark[] {
  const { notation } = grid;
  return grid.visible().map((i, place) => {
    const { tint, outline } = lookOf(i);
    const sentinel = notation.sentinel(i);
    const frame = cellFrame(grid, i, y);
    const shapes: Shape[] = [
      {
        ...frame,
        fill: tint ? { tone: tint, opacity: 0.15 } : { tone: sentinel ? "shade" : "paper" },
        stroke: outline
          ? { tone: outline, width: 2.25 }
          : { tone: sentinel ? "muted" : "line", dash: sentinel && [2, 3] },
      },
      symbolLabel(grid, i, y + 28, Math.min(23, grid.column * 0.62)),
      {
        kind: "label",
        x: frame.x + frame.width - Math.min(4, (frame.width - 10) / 2),
        y: y + 9,
        text: String(notation.at(i)),
        size: 10,
        tone: "muted",
        anchor: "end",
      },
    ];
    const hooks = { position: notation.at(i), ...(sentinel && { sentinel }) };
    return { key: `${key} ${place}`, hooks, shapes };
  });
}

export function cellFrame(grid: Grid, i: number, y: number): Box {
  const width = grid.column - 4;
  return { kind: "box", x: grid.left(i) + 2, y, width, height: CELL_HEIGHT, radius: 6 };
}

/** The symbol of column `i`, shrunk if it is too wide for it. */
export function symbolLabel(grid: Grid, i: number, y: number, size: number): Label {
  const { word, offset } = grid.notation;
  const sentinel = grid.notation.sentinel(i);
  const { text, kind }: Glyph = sentinel
    ? { text: sentinel, kind: "sign" }
    : glyphOf(word.symbols[i - offset], word);
  const fitted = Math.min(size, (grid.column - 8) / textWidth(text, 1));
  const tone = kind === "plain" ? "ink" : "muted";
  return { kind: "label", x: grid.centre(i), y, text, size: fitted, tone, mono: true };
}

/** A variable's name on the top left corner of the cell that it points to. */
export function pointer(
  grid: Grid,
  i: number,
  y: number,
  name: string,
  tone: Tone = "ink",
): Mark[] {
  if (!grid.shows(i)) return [];
  const width = Math.max(17, textWidth(name, 12) + 4);
  // In a narrow cell it would hide the position.
  const top = y - (grid.column < 24 ? 15 : 8.5);
  const box = { x: grid.left(i) - 4, y: top, width, height: 17, fill: { tone } };
  const shapes = pill(box, { text: name, size: 12, tone: "paper", bold: true });
  return [{ key: `pointer ${name}`, hooks: { pointer: name, at: grid.notation.at(i) }, shapes }];
}
