// Pieces of the word, written in rows under it.
import type { Grid } from "../../scene/grid.js";
import { CELL_HEIGHT, type CellLook, cells, symbolLabel } from "../../scene/marks/cells.js";
import { legend } from "../../scene/marks/rows.js";
import type { Mark, Scene, Shape, Tone } from "../../scene/shapes.js";
import { sceneOn, target } from "./illustration.js";
import { range } from "./short-word.js";

export interface StackRow {
  readonly name: string;
  readonly note?: { readonly text: string; readonly tone: Tone };
  marks(y: number): Mark[];
}

export const STRIP_HEIGHT = 25;
const PITCH = 29;
/** Beyond this many, the rows slide to keep the current one in view. */
const MOST_ROWS = 10;

interface StackLayout {
  /** The width of the notes. */
  readonly margin: number;
  /** Where the word stands, if something is drawn above it. */
  readonly wordY?: number;
  readonly around?: readonly Mark[];
  lookOf(i: number): CellLook;
}

/** The word, then one row for each step. A `current` of -1 singles out no row. */
export function stack(
  grid: Grid,
  rows: readonly StackRow[],
  current: number,
  { margin, wordY = 6, around = [], lookOf }: StackLayout,
): Scene {
  const top = wordY + CELL_HEIGHT + 12;
  const count = Math.min(rows.length, MOST_ROWS);
  const first = Math.max(0, Math.min(current - (MOST_ROWS >> 1), rows.length - count));
  const shown = range(first, first + count);
  const yOf = (k: number): number => top + (k - first) * PITCH;
  const area = (k: number) => ({
    x: grid.gutter + 1,
    y: yOf(k) - (PITCH - STRIP_HEIGHT) / 2,
    width: grid.width + margin - grid.gutter - 2,
    height: PITCH,
  });
  const band: Mark = {
    key: "band",
    shapes: [{ kind: "box", ...area(current), radius: 7, fill: { tone: "ink", opacity: 0.08 } }],
  };
  const note = (k: number): Mark[] => {
    const { note } = rows[k];
    if (!note) return [];
    const place = { x: grid.width + 2, y: yOf(k) + STRIP_HEIGHT / 2, anchor: "start" } as const;
    const shapes: Shape[] = [{ kind: "label", ...place, ...note, size: 13, bold: true }];
    return [{ key: `note ${k}`, hooks: { note: k }, shapes }];
  };
  const more = rows.length - first - count;
  const bottom = top + count * PITCH;
  return sceneOn(
    grid,
    { height: bottom + (rows.length > count ? 16 : 2), margin },
    [
      ...(shown.includes(current) ? [band] : []),
      ...cells(grid, wordY, lookOf),
      ...around,
      ...shown.flatMap((k) => [...rows[k].marks(yOf(k)), ...note(k), target(k, area(k))]),
    ],
    [
      legend(grid, wordY + CELL_HEIGHT / 2, grid.notation.framed ? "x" : "w"),
      ...shown.map((k) =>
        legend(grid, yOf(k) + STRIP_HEIGHT / 2, rows[k].name, k === current ? "ink" : "muted"),
      ),
      ...(more > 0 ? [legend(grid, bottom + 6, `${more} more`)] : []),
    ],
  );
}

/** Columns `from` up to `to` as small cells, moved so that they begin in column `at`. */
export function strip(
  grid: Grid,
  y: number,
  { from, to, at = from }: { from: number; to: number; at?: number },
  lookOf: (offset: number) => CellLook,
): Mark {
  const shapes = range(0, to - from).flatMap((offset): Shape[] => {
    const { tint, outline } = lookOf(offset);
    const column = at + offset;
    return [
      {
        kind: "box",
        x: grid.left(column) + 2,
        y,
        width: grid.column - 4,
        height: STRIP_HEIGHT,
        radius: 5,
        fill: tint ? { tone: tint, opacity: 0.15 } : { tone: "paper" },
        stroke: outline ? { tone: outline, width: 2 } : { tone: tint ?? "line" },
      },
      { ...symbolLabel(grid, from + offset, y + STRIP_HEIGHT / 2, 17), x: grid.centre(column) },
    ];
  });
  return { key: `strip ${y} ${at}`, hooks: { strip: grid.notation.at(from) }, shapes };
}

/** The note of a row whose answer is being asked for. */
export const ASKED: StackRow["note"] = { text: "?", tone: "ink" };

/** What two words share is tinted, and the symbol that decides between them is outlined. */
export function comparedLook(offset: number, shared: number, tint: Tone = "border"): CellLook {
  if (offset === shared) return { outline: "ink" };
  return offset >= 0 && offset < shared ? { tint } : {};
}
