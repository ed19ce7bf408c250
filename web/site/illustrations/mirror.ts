// Why the mirror is a stored edge: the copy, slid over the window, has the same edges so far.
import { lastStep, stepAt, type Tape } from "../../engine/steps.js";
import { type Caption, say, tint } from "../../model/prose.js";
import { type ArcLook, arcs } from "../../scene/marks/arcs.js";
import { CELL_HEIGHT, cells, pointer } from "../../scene/marks/cells.js";
import { legend } from "../../scene/marks/rows.js";
import type { Mark, Path, Point, Scene } from "../../scene/shapes.js";
import { type Illustration, onLayer, sceneOn } from "./illustration.js";
import { choice } from "./question.js";
import { range, type ShortWord } from "./short-word.js";

type LookUp = ReturnType<typeof stepAt> & { kind: "lookup" };

/** What a scan matched, `start` up to `rhs`, and the look-ups made before the next scan. */
interface ScannedWindow {
  readonly start: number;
  readonly rhs: number;
  readonly d: number;
  readonly lookUps: LookUp[];
}

const ROOM = 40;
const THEN = ROOM + 6;
const NOW = THEN + CELL_HEIGHT + 2 * ROOM + 6;

export function mirror(word: ShortWord): Illustration {
  const n = word.notation(true);
  const analysis = word.analysis();
  const { start, rhs, d, lookUps } = busiestWindow(word.trace());
  const height = NOW + CELL_HEIGHT + ROOM;
  if (lookUps.length === 0) {
    const grid = word.grid(n);
    const scene = sceneOn(
      grid,
      { height },
      cells(grid, NOW, () => ({})),
      [],
    );
    const caption = {
      headline: say`No call falls inside a window`,
      sentence: say`This word repeats too little for that. Try one in which a stretch of three or more letters comes twice.`,
    };
    return { lastStep: 0, at: () => ({ scene, caption }) };
  }

  const gridAt = (back: number) => word.gridAround(n, start - back, rhs - back);
  const [now, then] = [gridAt(0), gridAt(d)];

  /** The stretch `back` places left of the window, as it stood when its own call was made. */
  const line = (call: LookUp, y: number, back: number, isAnswered: boolean): Mark[] => {
    const grid = back > 0 ? then : now;
    const [first, l, r] = [start - back, call.l - back, call.r - back];
    const lookOf =
      (edge: "next" | "prev") =>
      (from: number): ArcLook | undefined => {
        const ends = [from, analysis[edge][from]];
        const [left, right] = [Math.min(...ends), Math.max(...ends)];
        if (left === l && right === r)
          return isAnswered ? { strong: true, tone: "reuse" } : undefined;
        return left >= first && (right < r || (right === r && left > l)) ? {} : undefined;
      };
    const isInside = (i: number): boolean => i >= first && i < rhs - back;
    const letters = cells(
      grid,
      y,
      (i) => ({
        tint: isInside(i) ? "window" : undefined,
        outline: i === l || i === r ? "ink" : undefined,
      }),
      `cell ${y}`,
    );
    const zones = [
      { edge: "next", y: y - 1, room: ROOM },
      { edge: "prev", y: y + CELL_HEIGHT + 1, room: ROOM - 6 },
    ] as const;
    const edges = zones.flatMap((zone) => arcs(grid, zone, analysis, lookOf(zone.edge)));
    // The hook by which the glossary lights the window and its copy.
    const bar = back > 0 ? "copy" : "window";
    const stretch = letters
      .filter((_, k) => isInside(grid.first + k))
      .map((mark) => ({ ...mark, hooks: { ...mark.hooks, bar } }));
    const rest = [
      ...letters.filter((_, k) => !isInside(grid.first + k)),
      ...pointer(grid, l, y, "ℓ"),
      ...pointer(grid, r, y, "r"),
    ];
    return [...onLayer("edges", edges), ...stretch, ...(back > 0 ? [] : rest)];
  };
  const scene = (call: LookUp, isAsked: boolean): Scene =>
    sceneOn(
      now,
      { height },
      [
        ...line(call, THEN, d, !isAsked).map((mark) =>
          shifted(mark, now.left(start) - then.left(start - d)),
        ),
        ...line(call, NOW, 0, false),
      ],
      [
        legend(now, THEN + CELL_HEIGHT / 2, "copy", "window"),
        legend(now, NOW + CELL_HEIGHT / 2, "window", "window"),
      ],
    );
  const pair = ({ l, r }: LookUp, back: number): string =>
    `(${n.at(l - back)},\u00a0${n.at(r - back)})`;
  const edgeOf = ({ source }: LookUp) => (source === "nlce" ? "next" : "prev");
  const caption = (call: LookUp): Caption => ({
    headline: say`The mirror of ${pair(call, 0)} is the edge ${tint("reuse", pair(call, d))}`,
    sentence: say`So far the same letters have led to the same edges, and so to the same call. In the copy it became a ${edgeOf(call)} edge, and kept its LCE: ${tint("reuse", call.stored)}.`,
  });

  return {
    lastStep: lookUps.length - 1,
    at: (step) => ({ scene: scene(lookUps[step], false), caption: caption(lookUps[step]) }),
    question(step) {
      const call = lookUps[step];
      const [l, r] = [call.l - d, call.r - d];
      const order = say`Those two suffixes first differ at ${n.entry(l + call.stored)} and ${n.entry(r + call.stored)}, so the ${edgeOf(call) === "next" ? "right" : "left"} one is the greater.`;
      const asked = say`Its walk was in the same state as ours is now, so it made this very call, and every call ends in an edge.`;
      return {
        prompt: say`The call asks about ${pair(call, 0)}. What joins its mirror, ${pair(call, d)}?`,
        choices: [
          choice("A next edge", edgeOf(call) === "next", order),
          choice("A prev edge", edgeOf(call) === "prev", order),
          { label: "No edge", fault: asked },
        ],
        scene: scene(call, true),
      };
    },
  };
}

function busiestWindow(tape: Tape): ScannedWindow {
  const windows: ScannedWindow[] = [];
  for (const index of range(0, lastStep(tape))) {
    const step = stepAt(tape, index);
    if (step.kind === "scanned")
      windows.push({ start: step.r, rhs: step.r + step.m, d: step.r - step.l, lookUps: [] });
    if (step.kind === "lookup") windows.at(-1)?.lookUps.push(step);
  }
  return windows.reduce((best, other) =>
    other.lookUps.length > best.lookUps.length ? other : best,
  );
}

function shifted(mark: Mark, by: number): Mark {
  const move = ([x, y]: Point): Point => [x + by, y];
  const shapes = mark.shapes.map((shape) => {
    if (shape.kind !== "path") return { ...shape, x: shape.x + by };
    const segments = shape.segments.map((points) => points.map(move));
    return {
      ...shape,
      start: move(shape.start),
      segments: segments as unknown as Path["segments"],
    };
  });
  return { ...mark, shapes };
}
