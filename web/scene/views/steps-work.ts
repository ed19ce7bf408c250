// The work: a row for each call, and a mark for each comparison in the column that it read.
import type { StepsSnapshot } from "../../model/snapshot.js";
import { answerStep, type WorkRow, workUpTo } from "../../model/work.js";
import { formatCount, plural } from "../../word/input-error.js";
import type { Grid } from "../grid.js";
import type { Lane } from "../marks/boxes.js";
import { symbolLabel } from "../marks/cells.js";
import { legend } from "../marks/rows.js";
import {
  type Box,
  type Fill,
  type Label,
  type Mark,
  type Path,
  type Point,
  polyline,
  segment,
  type Target,
  textWidth,
} from "../shapes.js";
import { isWide, note, showsWholeWord, WordAxis } from "./steps-layout.js";

/** Beyond this many columns, a row stands for several calls and a mark for several comparisons. */
const MOST_IN_DETAIL = 130;
const SCALED_PITCH = 3;
const HIGHEST_PITCH = 13;
/** Columns at least this wide are ruled, and headed by their letters. */
const RULED = 12;
const HEAD = 13;
const KEY_LINE = 15;

const FILLS = {
  match: { tone: "ink" },
  mismatch: { tone: "scan" },
  skipped: { tone: "reuse", opacity: 0.26 },
  plain: { tone: "muted", opacity: 0.55 },
} as const;

/** Each call ends in a scan or a reuse. */
function callCount({ analysis, playhead }: StepsSnapshot): number {
  return analysis.counters.scans + playhead.run.landmarks.length;
}

/** Squeezed columns are not those of the cells above, so they get a heading of their own. */
function headHeight(grid: Grid): number {
  return showsWholeWord(grid) ? 0 : HEAD;
}

function keyHeight({ layers }: StepsSnapshot, grid: Grid): number {
  return 4 + KEY_LINE * (layers.has("work") && !isWide(grid) ? 3 : 1);
}

/** It takes the `room` that the other layers leave, within reason. */
export function workHeight(snapshot: StepsSnapshot, grid: Grid, room: number): number {
  const [calls, frame] = [callCount(snapshot), headHeight(grid) + keyHeight(snapshot, grid)];
  const least = Math.max(100, Math.min(calls * SCALED_PITCH, 140));
  return frame + Math.min(calls * HIGHEST_PITCH, Math.max(least, Math.min(room - frame, 280)));
}

export class WorkPicture {
  readonly #snapshot: StepsSnapshot;
  readonly #grid: Grid;
  /** Of the rows, between the heading and the key. */
  readonly #lane: Lane;
  readonly #axis: WordAxis;
  readonly #isScaled: boolean;
  readonly #callsPerRow: number;
  readonly #pitch: number;

  constructor(snapshot: StepsSnapshot, grid: Grid, lane: Lane) {
    const height = lane.height - headHeight(grid) - keyHeight(snapshot, grid);
    const calls = callCount(snapshot);
    this.#snapshot = snapshot;
    this.#grid = grid;
    this.#lane = { y: lane.y + headHeight(grid), height };
    this.#axis = new WordAxis(grid);
    this.#isScaled = grid.notation.size > MOST_IN_DETAIL;
    this.#callsPerRow = this.#isScaled ? Math.ceil((calls * SCALED_PITCH) / height) : 1;
    // Rounded, so that one more call seldom moves every row.
    this.#pitch = Math.floor((height / Math.ceil(calls / this.#callsPerRow)) * 10) / 10;
  }

  get #bottom(): number {
    return this.#y(0) + this.#lane.height;
  }

  marks(): Mark[] {
    const { playhead, layers } = this.#snapshot;
    const rows = workUpTo(playhead.run, playhead.index, this.#callsPerRow);
    const isSmart = layers.has("work");
    const [top, grid] = [this.#lane.y + 8, this.#grid];
    const names = this.#callsPerRow > 1 ? [`${this.#callsPerRow}`, "calls", "a row"] : ["calls"];
    return [
      ...(showsWholeWord(grid) ? [] : [this.#head()]),
      ...this.#ground(rows),
      { key: "work plain", hooks: { series: "plain" }, shapes: this.#rereads(rows, isSmart) },
      ...this.#columnLines(),
      ...(isSmart ? this.#frontier(rows) : []),
      ...(isSmart
        ? [...this.#comparisons(rows, "match"), ...this.#comparisons(rows, "mismatch")]
        : []),
      ...names.map((name, k) => legend(grid, top + k * KEY_LINE, name)),
      ...(grid.isWrapped ? [legend(grid, top - KEY_LINE, "all of x")] : []),
      this.#key(rows, isSmart),
    ];
  }

  /** A click on a row leads to its call, answered. */
  target(): Target {
    const at: Target["at"] = ([, y]) => {
      const call = Math.floor((y / this.#pitch) * this.#callsPerRow);
      return {
        step: answerStep(
          this.#snapshot.playhead.run,
          Math.min(call, callCount(this.#snapshot) - 1),
        ),
      };
    };
    return { ...this.#lane, x: 0, width: this.#grid.width, at };
  }

  #y(row: number): number {
    return this.#lane.y + row * this.#pitch;
  }

  /** However thin the rows and columns, a mark can be seen. */
  #box(row: number, from: number, to: number, fill: Fill): Box {
    const { column } = this.#axis;
    const [inset, gap] = [column >= 8 ? 1 : 0, this.#pitch >= 2.8 ? 0.8 : 0];
    const width = Math.max(2.5, (to - from) * column - 2 * inset);
    const height = Math.max(2, this.#pitch - gap);
    const [x, y] = [this.#axis.left(from) + inset, this.#y(row) + gap / 2];
    return { kind: "box", x, y, width, height, radius: gap, fill };
  }

  /** The letters if they fit, and else the first and last positions. */
  #head(): Mark {
    const [grid, axis, y] = [this.#grid, this.#axis, this.#lane.y - HEAD / 2 - 1];
    const n = grid.notation;
    const letters = Array.from({ length: axis.column < RULED ? 0 : n.size }, (_, i) => ({
      ...symbolLabel(grid, i, y, 11),
      x: axis.left(i + 0.5),
    }));
    const fit =
      letters.length > 0 && letters.every(({ text }) => textWidth(text, 11) < axis.column);
    const ends: Label[] = [
      note([axis.left(0), y], String(n.at(0)), "muted"),
      { ...note([axis.left(n.size), y], formatCount(n.at(n.size - 1)), "muted"), anchor: "end" },
    ];
    return { key: "work head", shapes: fit ? letters : ends };
  }

  /** The room that the whole run will fill, and in it the row of the call in progress. */
  #ground(rows: readonly WorkRow[]): Mark[] {
    const all = this.#box(0, 0, this.#grid.notation.size, { tone: "shade" });
    const ground = { ...all, ...this.#lane, radius: 3 };
    const marks: Mark[] = [{ key: "work ground", shapes: [ground] }];
    if (!this.#snapshot.moment.call) return marks;
    const row = {
      ...all,
      y: this.#y(rows.length - 1),
      fill: { tone: "ink", opacity: 0.1 },
    } as const;
    return [...marks, { key: "work call", shapes: [row] }];
  }

  /** One outline around all the bars, since a shape for each would cost a frame too much. */
  #rereads(rows: readonly WorkRow[], isSmart: boolean): Path[] {
    const fill = isSmart ? FILLS.skipped : FILLS.plain;
    const bars = rows.flatMap(({ start, skippedEnd, plainEnd }, k) => {
      const end = isSmart ? skippedEnd : plainEnd;
      return end > start ? this.#box(k, start, end, fill) : [];
    });
    const down = bars.flatMap(({ x, y, width, height }): Point[] => [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
      [x, y],
    ]);
    // It returns by the way it came, so nothing between the bars is filled.
    const up = bars.map(({ x, y }): Point => [x, y]).reverse();
    return bars.length > 0 ? [polyline([...down, ...up], { fill })] : [];
  }

  /** They cut the pale bars into single comparisons. */
  #columnLines(): Mark[] {
    if (this.#axis.column < RULED) return [];
    const shapes = Array.from({ length: this.#grid.notation.size - 1 }, (_, k) => {
      const x = this.#axis.left(k + 1);
      return segment([x, this.#lane.y], [x, this.#bottom], { tone: "paper", width: 2 });
    });
    return [{ key: "work columns", shapes }];
  }

  /** A mark for each comparison, or where the picture is scaled, for those of a row. */
  #comparisons(rows: readonly WorkRow[], kind: "match" | "mismatch"): Mark[] {
    const marks: Mark[] = [];
    const add = (row: number, first: number, last: number, count: number): unknown =>
      marks.push({
        key: `work ${kind} ${marks.length}`,
        hooks: { comparison: kind, column: this.#grid.notation.at(first), count },
        shapes: [this.#box(row, first, last + 1, FILLS[kind])],
      });
    rows.forEach(({ [kind]: { first, last, count } }, row) => {
      if (count === 0) return;
      if (kind === "mismatch") add(row, last, last, count);
      else if (this.#isScaled) add(row, first, last, count);
      else for (let i = first; i <= last; i++) add(row, i, i, 1);
    });
    return marks;
  }

  /** A staircase that never turns left: every comparison lies to its right. */
  #frontier(rows: readonly WorkRow[]): Mark[] {
    if (rows.length === 0) return [];
    const points: Point[] = [[this.#axis.left(rows[0].start), this.#lane.y]];
    for (const [k, { rhs }] of rows.entries()) {
      const [before, x, y] = [(points.at(-1) as Point)[0], this.#axis.left(rhs), this.#y(k + 1)];
      if (x !== before || k === rows.length - 1) points.push([before, y], [x, y]);
    }
    const stroke = { tone: "window", width: this.#pitch >= 4 ? 1.5 : 0.75 } as const;
    return [{ key: "work frontier", shapes: [polyline(points, { stroke })] }];
  }

  #key(rows: readonly WorkRow[], isSmart: boolean): Mark {
    const grid = this.#grid;
    const total = (kind: "match" | "mismatch"): number =>
      rows.reduce((sum, row) => sum + row[kind].count, 0);
    const [matches, mismatches] = [total("match"), total("mismatch")];
    const { plainComparisons } = this.#snapshot.moment;
    const { size } = grid.notation;
    const entries: [Fill, string][] = isSmart
      ? [
          [
            FILLS.match,
            `matches, one a column at most: ${formatCount(matches)} ≤ n = ${formatCount(size)}`,
          ],
          [
            FILLS.mismatch,
            `mismatches, one a call at most: ${formatCount(mismatches)} ≤ 2n = ${formatCount(2 * size)}`,
          ],
          [
            FILLS.skipped,
            `what plain scans would reread: ${formatCount(plainComparisons - matches - mismatches)} more`,
          ],
        ]
      : [[FILLS.plain, `plain scans make ${plural(plainComparisons, "comparison")}`]];
    // The key starts with the columns, or as far left of them as it must.
    const left = Math.min(
      this.#axis.left(0),
      Math.max(grid.width - (isWide(grid) ? 1110 : 360), 0),
    );
    const width = (grid.width - left) / (isWide(grid) ? 3 : 1);
    const shapes = entries.flatMap(([fill, text], k) => {
      const [across, down] = isWide(grid) ? [k * Math.min(width, 370), 0] : [0, k * KEY_LINE];
      const [x, y] = [left + across, this.#bottom + 4 + KEY_LINE / 2 + down];
      const swatch: Box = { kind: "box", x, y: y - 4, width: 12, height: 8, radius: 1, fill };
      return [swatch, note([x + 17, y], text, "ink", width - 19)];
    });
    return { key: "work key", shapes };
  }
}
