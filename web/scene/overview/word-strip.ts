import { scaleLinear } from "d3-scale";
import { formatCount } from "../../word/input-error.js";
import type { Grid } from "../grid.js";
import { CELL_HEIGHT, symbolLabel } from "../marks/cells.js";
import { type Mark, type Shape, segment, textWidth } from "../shapes.js";

/** The narrowest column, in pixels, whose symbol can be read. */
const LEGIBLE = 9;

/** The lane of the cells while they are too narrow to draw: a ruler, and the symbols once they fit. */
export function wordStrip(grid: Grid, y: number): Mark[] {
  const [left, right] = [0, grid.notation.size].map((i) => grid.clamp(grid.left(i)));
  const box = { x: left, y, width: right - left, height: CELL_HEIGHT, radius: 6 };
  const hasSymbols = grid.column >= LEGIBLE * (grid.notation.word.isText ? 1 : 2.1);
  return [
    {
      key: "strip",
      shapes: [{ kind: "box", ...box, fill: { tone: "shade" }, stroke: { tone: "line" } }],
    },
    ...ticks(grid, y, hasSymbols),
    ...(hasSymbols ? [symbols(grid, y + 30)] : []),
  ];
}

function symbols(grid: Grid, y: number): Mark {
  // Integers need a gap, or they read as one.
  const [largest, room] = grid.notation.word.isText ? [20, grid.column] : [11, grid.column - 5];
  const shapes = grid.visible().map((i) => {
    const label = symbolLabel(grid, i, y, 0);
    const size = Math.min(6 + grid.column * 0.55, largest, room / textWidth(label.text, 1));
    return { ...label, size };
  });
  return { key: "symbols", hooks: { symbols: grid.notation.at(grid.first) }, shapes };
}

function ticks(grid: Grid, y: number, isAboveSymbols: boolean): Mark[] {
  const { notation } = grid;
  const size = isAboveSymbols ? 10 : 11.5;
  const pitch = textWidth(formatCount(notation.at(grid.last)), size) + 60;
  return scaleLinear([notation.at(grid.first), notation.at(grid.last)], [0, 1])
    .ticks(Math.max(2, (grid.width - grid.gutter) / pitch))
    .filter(Number.isInteger)
    .map((position) => {
      const x = grid.centre(position - notation.base);
      const text = formatCount(position);
      const half = textWidth(text, size) / 2;
      const tick = (top: number): Shape =>
        segment([x, y + top], [x, y + top + 5], { tone: "muted" });
      const shapes = isAboveSymbols ? [tick(15)] : [tick(0), tick(CELL_HEIGHT - 5)];
      if (x - half > grid.gutter && x + half < grid.width) {
        const middle = y + (isAboveSymbols ? 9 : CELL_HEIGHT / 2);
        shapes.push({ kind: "label", x, y: middle, text, size, tone: "muted" });
      }
      return { key: `tick ${position}`, shapes };
    });
}
