// The whole word as a strip, for when its columns do not fit.
import type { Query } from "../../engine/steps.js";
import { shownMirror, shownQuery } from "../../model/narration/alignment.js";
import type { StepsSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import type { Lane } from "../marks/boxes.js";
import {
  type Box,
  type Label,
  type Mark,
  type Path,
  segment,
  type Target,
  type Tone,
  textWidth,
} from "../shapes.js";
import { note, WordAxis } from "./steps-layout.js";
import { shownWindow } from "./steps-window.js";

const ARC = 14;
const PITCH = 12;
const BAR = 7;

export function stripHeight({ layers }: StepsSnapshot): number {
  return ARC + PITCH * (layers.has("window") ? 3 : 1);
}

export function stripMarks(snapshot: StepsSnapshot, grid: Grid, lane: Lane): Mark[] {
  const { notation: n, layers, moment } = snapshot;
  const axis = new WordAxis(grid);
  const rowY = (row: number): number => lane.y + ARC + row * PITCH;
  const name = (row: number, text: string, tone: Tone): Mark => {
    const label = note([grid.gutter - 5, rowY(row) + BAR / 2], text, tone, grid.gutter - 7, 11);
    return { key: `strip name ${row}`, shapes: [{ ...label, anchor: "end", bold: true }] };
  };
  const stretch = (
    key: string,
    row: number,
    from: number,
    to: number,
    look: Partial<Box>,
  ): Mark => {
    const [x, width] = [axis.left(from), Math.max(2, (to - from) * axis.column)];
    return {
      key: `strip ${key}`,
      hooks: { bar: key, first: n.at(from), last: n.at(to - 1) },
      shapes: [{ kind: "box", x, y: rowY(row), width, height: BAR, radius: 2, ...look }],
    };
  };

  const [query, mirror] = [shownQuery(snapshot), shownMirror(snapshot)];
  const frame = { y: rowY(0) - 2, height: BAR + 4, stroke: { tone: "ink", width: 1.3 } } as const;
  const marks = [
    name(0, "all of x", "muted"),
    stretch("word", 0, 0, n.size, { fill: { tone: "muted", opacity: 0.18 } }),
    stretch("view", 0, grid.first, grid.last + 1, frame),
    ...(mirror ? [pairArc(axis, rowY(0), mirror, "then", true)] : []),
    ...(query ? [pairArc(axis, rowY(0), query, "now", mirror !== undefined)] : []),
  ];
  if (!layers.has("window")) return marks;
  marks.push(name(1, "copy", "window"), name(2, "window", "window"));
  const window = shownWindow(moment);
  if (!window) return marks;

  const { start, rhs, d } = window;
  const stroke = { tone: "window" } as const;
  const filled = { stroke, fill: { tone: "window", opacity: 0.3 } } as const;
  if (start < rhs)
    marks.push(
      stretch("copy", 1, start - d, rhs - d, { stroke }),
      stretch("window", 2, start, rhs, filled),
    );
  if (moment.step.kind === "lookup")
    marks.push({ ...stretch("overlay", 2, start, rhs, filled), slide: d * axis.column });
  const x = axis.left(rhs);
  const beside = (row: number, ...texts: string[]): Label[] => {
    const text = texts.find((candidate) => x + 4 + textWidth(candidate, 11) < grid.width);
    return text ? [note([x + 4, rowY(row) + BAR / 2], text, "window", Infinity, 11)] : [];
  };
  const line = segment([x, rowY(0)], [x, rowY(2) + BAR], { tone: "window", width: 2 });
  const shapes = [
    line,
    ...(start < rhs ? beside(1, `d = ${d}`) : []),
    ...beside(2, `rhs = ${n.at(rhs)}`, "rhs"),
  ];
  return [...marks, { key: "strip rhs", hooks: { frontier: n.at(rhs) }, shapes }];
}

/** The two names stand on the outer sides of their arcs, so they never meet. */
function pairArc(
  axis: WordAxis,
  y: number,
  { l, r }: Pick<Query, "l" | "r">,
  when: "then" | "now",
  isNamed: boolean,
): Mark {
  const [left, right] = [axis.left(l + 0.5), axis.left(r + 0.5)];
  const tone = when === "then" ? "reuse" : "ink";
  const top = y - ARC * 1.2;
  const arc: Path = {
    kind: "path",
    start: [left, y],
    segments: [
      [
        [left, top],
        [right, top],
        [right, y],
      ],
    ],
    stroke: { tone, width: 1.6 },
  };
  const [x, anchor] = when === "then" ? [left - 4, "end" as const] : [right + 4, "start" as const];
  const label = { ...note([x, y - 9], when, tone), size: 11, anchor, bold: true };
  return {
    key: `strip ${when}`,
    hooks: { pair: when, ...(when === "then" && { mirror: "" }) },
    shapes: isNamed ? [arc, label] : [arc],
  };
}

export function stripTarget(grid: Grid, lane: Lane): Target {
  const columnAt = (x: number): number =>
    Math.max(0, Math.min(new WordAxis(grid).columnAt(x), grid.notation.size - 1));
  return { ...lane, x: 0, width: grid.width, at: ([x]) => ({ column: columnAt(x) }) };
}
