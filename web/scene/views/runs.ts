import { TERMS } from "../../model/notation.js";
import type { RunsSnapshot } from "../../model/snapshot.js";
import { MOST_LANES, type Repetition } from "../../model/word-runs.js";
import { plural } from "../../word/input-error.js";
import { SceneBuilder } from "../builder.js";
import type { Grid } from "../grid.js";
import { loneArc } from "../marks/arcs.js";
import { bar } from "../marks/bars.js";
import { type Lane, middle, spanBox } from "../marks/boxes.js";
import { CELL_HEIGHT, type CellLook, cells } from "../marks/cells.js";
import { legend, type Row } from "../marks/rows.js";
import { type Mark, type Scene, type Shape, segment, type Target, type Tone } from "../shapes.js";

const ARC = 34;
const BAR = 22;
/** Lanes grow thinner to stay within this, down to a pitch that can still be pointed at. */
const ROOM = 200;
const [LEAST_PITCH, LABELLED_PITCH, MOST_PITCH] = [9, 19, 27];

export function runsScene(snapshot: RunsSnapshot, grid: Grid): Scene {
  const { layers, run, selected, isStill } = snapshot;
  const scene = new SceneBuilder(grid, layers, 8);
  const keepsRoom = run !== undefined || !isStill;
  if (keepsRoom) scene.lane(ARC + 12, "next-arcs");
  const word = scene.lane(CELL_HEIGHT);
  scene.lane(8);
  const parts = run ? partsOf(run) : [];
  const lookOf = (i: number): CellLook => ({
    tint: parts.find(({ layer, from, to }) => layers.has(layer) && from <= i && i < to)?.tone,
    outline: i === selected ? "ink" : undefined,
  });
  scene.draw("word", cells(grid, word.y, lookOf), [legend(grid, middle(word), "x")]);

  if (keepsRoom) {
    const lane = { y: scene.lane(BAR + 12, "next-arcs", "border", "extension").y, height: BAR };
    for (const { layer, name, from, to, tone } of parts) {
      const texts = [`${name} = ${to - from}`, `${name} ${to - from}`, `${to - from}`];
      scene.draw(layer, bar(grid, lane, { key: layer, from, to, tone, texts }));
    }
  }
  if (run) {
    const zone = { edge: "next", y: word.y - 1, room: ARC } as const;
    const arc = loneArc(grid, zone, run.root, run.root + run.period);
    const name = legend(grid, word.y - 22, TERMS[run.mode].next, "next");
    if (arc.length > 0) scene.draw("next-arcs", arc, [name]);
  }
  const targets = layers.has("runs") ? [drawBars(scene, snapshot)] : [];
  return { ...scene.finish(8), targets };
}

/** Each run stands in the column of its home. */
export function runsRows({ notation: n, runs }: RunsSnapshot): Row[] {
  const row = (name: string, value: (run: Repetition) => number): Row => ({
    name,
    layer: "runs",
    tone: "factor",
    valueAt(i) {
      const run = runs.byHome.get(i);
      return run && value(run);
    },
  });
  return [
    row("first", ({ start }) => n.at(start)),
    row("last", ({ end }) => n.at(end - 1)),
    row("period", ({ period }) => period),
  ];
}

/** A run is the span of its arc, with the extension to the left and the border to the right. */
function partsOf({ start, end, period, root, mode }: Repetition) {
  return [
    { layer: "extension", name: "left", tone: "prev", from: start, to: root },
    { layer: "next-arcs", name: "period", tone: "next", from: root, to: root + period },
    { layer: "border", name: TERMS[mode].nlce, tone: "border", from: root + period, to: end },
  ] as const;
}

function drawBars(scene: SceneBuilder, { runs, run: chosen }: RunsSnapshot): Target {
  const { grid } = scene;
  const count = Math.min(runs.laneCount, MOST_LANES);
  const pitch = Math.max(LEAST_PITCH, Math.min(MOST_PITCH, Math.floor(ROOM / count)));
  const { y, height } = scene.lane(count * pitch + (runs.laneCount > count ? BAR : 0));
  const laneOf = ({ lane }: Repetition): Lane => ({
    y: y + lane * pitch,
    height: lane < count ? pitch - Math.ceil(pitch / 7) : BAR,
  });
  const inView = runs.all.filter(({ start, end }) => end > grid.first && start <= grid.last);
  const drawn = inView.filter((run) => run.lane < count || run === chosen);
  const marks = drawn.map((run) => runBar(grid, laneOf(run), run, run === chosen));
  if (drawn.length < inView.length && chosen?.lane !== count) {
    const texts = [`and ${plural(inView.length - drawn.length, "more run")}`];
    const rest = { key: "more", from: grid.first, to: grid.last + 1, texts };
    const lane = { y: y + count * pitch, height: BAR };
    marks.push(...bar(grid, lane, { ...rest, tone: "muted", style: "dashed" }));
  }
  scene.draw("runs", marks, count > 0 ? [legend(grid, y + 11, "runs", "factor")] : []);
  return {
    x: grid.gutter,
    y,
    width: grid.width - grid.gutter,
    height,
    at([across, down]) {
      const [i, row] = [grid.columnAt(grid.gutter + across), Math.floor(down / pitch)];
      const hit = drawn.find(({ start, end, lane }) => lane === row && start <= i && i < end);
      return { position: hit?.home };
    },
  };
}

/** One bar, with a line and the symbols for each period in view. */
function runBar(grid: Grid, lane: Lane, run: Repetition, isChosen: boolean): Mark {
  const { notation: n } = grid;
  const { start, end, period } = run;
  const tone: Tone = "factor";
  const fill = { tone, opacity: isChosen ? 0.24 : 0.08 };
  const stroke = { tone, width: isChosen ? 2.25 : 1 };
  const shapes: Shape[] = [{ ...spanBox(grid, lane, start, end), fill, stroke }];
  const skipped = Math.max(0, Math.floor((grid.first - start) / period));
  for (let from = start + skipped * period; from < end && from <= grid.last; from += period) {
    const [x, to] = [grid.left(from), Math.min(end, from + period)];
    if (from > start && grid.shows(from))
      shapes.push(segment([x, lane.y], [x, lane.y + lane.height], stroke));
    if (lane.height < LABELLED_PITCH - 3) continue;
    const texts = [40, 16, 7, 3].map((most) => n.factor(from, to, undefined, most).text);
    const [labelled] = bar(grid, lane, { key: "", from, to, tone, texts, mono: true });
    shapes.push(...labelled.shapes.slice(1));
  }
  const hooks = {
    period,
    first: n.at(start),
    last: n.at(end - 1),
    ...(isChosen && { selected: "" }),
  };
  return { key: `run ${start} ${period}`, hooks, shapes };
}
