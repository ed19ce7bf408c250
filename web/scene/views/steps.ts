// The Steps picture from top to bottom. Each lane has its height at every step, so nothing jumps.
import { type Mirror, UNSET } from "../../model/lce-moment.js";
import { shownMirror, shownQuery } from "../../model/narration/alignment.js";
import type { StepsSnapshot } from "../../model/snapshot.js";
import { SceneBuilder } from "../builder.js";
import type { Grid } from "../grid.js";
import { type ArcLook, arcs } from "../marks/arcs.js";
import { middle } from "../marks/boxes.js";
import { CELL_HEIGHT, type CellLook, cells, pointer } from "../marks/cells.js";
import { quizMarks } from "../marks/quiz.js";
import { legend, type Row, type Table } from "../marks/rows.js";
import type { Mark, Scene, Target } from "../shapes.js";
import { AlignmentPicture, alignmentHeight } from "./steps-alignment.js";
import { isWide } from "./steps-layout.js";
import { answerArc, queryArc } from "./steps-query.js";
import { stripHeight, stripMarks, stripTarget } from "./steps-strip.js";
import { frontierLine, windowBand, windowLanes } from "./steps-window.js";
import { WorkPicture, workHeight } from "./steps-work.js";
import { factorLook } from "./structure.js";

/** The height at which the player and the sentence still fit under the picture. */
const ROOM = { wide: 364, narrow: 398 };

export function stepsScene(snapshot: StepsSnapshot, grid: Grid): Scene {
  const { layers } = snapshot;
  const scene = new SceneBuilder(grid, layers, 9);
  const hasStrip = layers.has("strip") && grid.maxScroll > 0 && !grid.isWrapped;
  drawWord(scene, snapshot, hasStrip);
  scene.draw("word", rings(snapshot, scene.table(stepsRows(snapshot), 16)));
  const targets = grid.isLastLine ? drawWholeWordParts(scene, snapshot, hasStrip) : [];
  return { ...scene.finish(5), targets };
}

/** The cells with their arcs, and the window. The strip has lanes for that, so it replaces these. */
function drawWord(scene: SceneBuilder, snapshot: StepsSnapshot, hasStrip: boolean): void {
  const { grid } = scene;
  const { notation: n, analysis, moment, quiz } = snapshot;
  const { step } = moment;
  const [query, mirror] = [shownQuery(snapshot), shownMirror(snapshot)];
  const k = step.kind === "descend" ? step.k : undefined;
  scene.lane(56, "next-arcs");
  const word = scene.lane(CELL_HEIGHT);
  const below = scene.lane(37, "prev-arcs");
  scene.lane(5);
  const next = { edge: "next", y: word.y - 1, room: 39 } as const;
  const prev = { edge: "prev", y: below.y + 1, room: 32 } as const;

  if (hasStrip) scene.draw("window", windowBand(moment, grid, word));
  scene.draw(
    "next-arcs",
    [
      ...arcs(grid, next, analysis, (from) => nextLook(snapshot, mirror, from), [
        query?.l,
        k,
        mirror?.l,
      ]),
      ...queryArc(snapshot, grid, { ...next, room: 50 }),
    ],
    [legend(grid, word.y - 22, n.terms.next, "next")],
  );
  scene.draw(
    "prev-arcs",
    [
      ...arcs(grid, prev, analysis, (from) => prevLook(snapshot, mirror, from), [
        query?.r,
        k,
        mirror?.r,
      ]),
      ...answerArc(snapshot, grid, prev),
    ],
    [legend(grid, middle(below), n.terms.prev, "prev")],
  );
  scene.draw(
    "word",
    cells(grid, word.y, (i) => cellLook(snapshot, i)),
    [legend(grid, middle(word), "x")],
  );
  if (!hasStrip) {
    const [copy, , window] = [15, 1, 15, 2].map((height) => scene.lane(height, "window"));
    scene.draw("window", windowLanes(moment, grid, copy, window), [
      legend(grid, middle(copy), "copy", "window"),
      legend(grid, middle(window), "window", "window"),
    ]);
  }
  scene.draw("window", frontierLine(moment, grid, word.y - 8, scene.lane(0).y - 2));

  const names =
    query === step ? { ℓ: step.l, r: step.r } : step.kind === "lambda" ? { i: step.i } : {};
  scene.draw("word", [
    ...quizMarks(grid, word.y, quiz),
    ...Object.entries(names).flatMap(([name, i]) => pointer(grid, i, word.y, name)),
    ...(k === undefined ? [] : pointer(grid, k, word.y, "k", "muted")),
  ]);
}

/** The parts that do not scroll. They go in as legends, which are not cut off at the gutter. */
function drawWholeWordParts(
  scene: SceneBuilder,
  snapshot: StepsSnapshot,
  hasStrip: boolean,
): Target[] {
  const { grid, layers } = scene;
  const targets: Target[] = [];
  const alignment = layers.has("alignment") ? alignmentHeight(snapshot, grid) : 0;
  const spaced = (height: number) => ({ y: scene.lane(4 + height).y + 4, height });
  if (hasStrip) {
    const lane = spaced(stripHeight(snapshot));
    scene.draw("strip", [], stripMarks(snapshot, grid, lane));
    targets.push(stripTarget(grid, lane));
  }
  if (layers.has("work") || layers.has("plain")) {
    const room = ROOM[isWide(grid) ? "wide" : "narrow"] - scene.lane(0).y - alignment - 8;
    const work = new WorkPicture(snapshot, grid, spaced(workHeight(snapshot, grid, room)));
    scene.draw(layers.has("work") ? "work" : "plain", [], work.marks());
    targets.push(work.target());
  }
  if (alignment > 0) {
    const picture = new AlignmentPicture(snapshot, grid, spaced(alignment));
    scene.draw("alignment", [], picture.marks());
    targets.push(picture.target());
  }
  return targets;
}

export function stepsRows({ notation: n, moment: { arrays } }: StepsSnapshot): Row[] {
  const known =
    (values: Int32Array, shift = 0) =>
    (i: number) =>
      values[i] === UNSET ? undefined : values[i] + shift;
  return [
    { name: "next", layer: "next", tone: "next", valueAt: known(arrays.next, n.base) },
    { name: "nlce", layer: "border", tone: "border", valueAt: known(arrays.nlce) },
    { name: "prev", layer: "prev", tone: "prev", valueAt: known(arrays.prev, n.base) },
    { name: "plce", layer: "plce", tone: "prev", valueAt: known(arrays.plce) },
    {
      name: n.terms.lambda,
      layer: "lambda",
      tone: "ink",
      bold: true,
      valueAt: known(arrays.lambda),
    },
  ];
}

function nextLook(
  { moment: { step, arrays } }: StepsSnapshot,
  mirror: Mirror | undefined,
  from: number,
): ArcLook | undefined {
  if (arrays.next[from] === UNSET) return undefined;
  if (mirror?.source === "nlce" && mirror.l === from) return { strong: true, tone: "reuse" };
  return {
    strong:
      (step.kind === "next" && step.l === from) ||
      (step.kind === "descend" && step.k === from) ||
      (step.kind === "lambda" && step.i === from),
  };
}

/** The open chain is drawn strong: the positions that have a prev but still wait for a next. */
function prevLook(
  { moment: { step, arrays } }: StepsSnapshot,
  mirror: Mirror | undefined,
  from: number,
): ArcLook | undefined {
  if (arrays.prev[from] === UNSET) return undefined;
  if (mirror?.source === "plce" && mirror.r === from) return { strong: true, tone: "reuse" };
  return {
    strong:
      arrays.next[from] === UNSET ||
      (step.kind === "descend" && step.k === from) ||
      (step.kind === "prev" && step.r === from),
  };
}

function cellLook(snapshot: StepsSnapshot, i: number): CellLook {
  const { step, arrays } = snapshot.moment;
  if (step.kind === "lambda") return factorLook(snapshot.analysis, step.i, i, snapshot.layers);
  const query = shownQuery(snapshot);
  const isAtSymbols = ["compare", "scanned", "reuse", "next", "prev"].includes(step.kind);
  const isCompared = query && isAtSymbols && (i === query.l + query.m || i === query.r + query.m);
  const isOpen =
    snapshot.layers.has("prev-arcs") && arrays.prev[i] !== UNSET && arrays.next[i] === UNSET;
  return {
    tint: isCompared ? "scan" : isOpen ? "prev" : undefined,
    outline: i === query?.l || i === query?.r ? "ink" : undefined,
  };
}

/** The entries that this step writes or reads. */
function rings(snapshot: StepsSnapshot, table: Table): Mark[] {
  const { step } = snapshot.moment;
  const { mode, terms } = snapshot.notation;
  const ringAll = (i: number, ...names: string[]): Mark[] =>
    names.flatMap((name) => table.ring(name, i));
  switch (step.kind) {
    case "next":
      return ringAll(step.l, "next", "nlce");
    case "prev":
      return ringAll(step.r, "prev", "plce");
    case "descend":
      return ringAll(step.k, "nlce", "plce");
    case "lambda":
      return ringAll(step.i, "next", mode === "inverse" ? "nlce" : "", terms.lambda);
    default: {
      const mirror = shownMirror(snapshot);
      return mirror
        ? table.ring(mirror.source, mirror.source === "nlce" ? mirror.l : mirror.r, "reuse")
        : [];
    }
  }
}
