import { UNSET } from "../../model/lce-moment.js";
import { Notation } from "../../model/notation.js";
import type { FactorsSnapshot } from "../../model/snapshot.js";
import { SceneBuilder } from "../builder.js";
import { Grid } from "../grid.js";
import { bar, remark } from "../marks/bars.js";
import { band, type Lane, middle } from "../marks/boxes.js";
import { CELL_HEIGHT, type CellLook, cells, pointer } from "../marks/cells.js";
import { factorBars } from "../marks/factors.js";
import { quizMarks } from "../marks/quiz.js";
import { legend, type Row } from "../marks/rows.js";
import { type Mark, type Scene, segment } from "../shapes.js";
import { drawSeams } from "./factors-seam.js";

/** Intervals run down a staircase of this many lanes, then start again at the top. */
const LANES = 10;
const PITCH = 11;
const ROW = 21;

/** From top to bottom in the order of the paper's chain: λ⁻¹, R, the intervals, L, the factors. */
export function factorsScene(snapshot: FactorsSnapshot, grid: Grid): Scene {
  const { notation: n, layers, moment, cuts } = snapshot;
  const { step, found } = moment;
  const { left, j } = pointers(snapshot);
  const rows = factorsRows(snapshot);
  const scene = new SceneBuilder(grid, layers, 12);

  const word = scene.lane(CELL_HEIGHT);
  scene.lane(8);
  scene.draw(
    "word",
    [
      ...cells(grid, word.y, (i) => cellLook(snapshot, i)),
      ...quizMarks(grid, word.y, snapshot.quiz),
      ...(left && left.at !== j ? pointer(grid, left.at, word.y, left.name) : []),
      ...(j === undefined ? [] : pointer(grid, j, word.y, left?.at === j ? `${left.name} j` : "j")),
    ],
    [legend(grid, middle(word), "w")],
  );

  const upper = scene.table(rows.slice(0, 2), ROW);
  if (step.kind === "reach") scene.draw("word", upper.ring("R", step.i));
  if (step.kind === "skip") scene.draw("word", upper.ring("R", step.p, "scan"));
  if (step.kind === "factor") scene.draw("word", upper.ring("λ", step.first));

  // CFL needs neither R nor L, but keeps their room, so that a change of mode moves nothing.
  const spare = n.mode === "standard" ? ROW : 0;
  scene.lane(spare + 4, "intervals");
  const stairs = scene.lane(LANES * PITCH + 4, "intervals");
  const atHand = { y: scene.lane(28, "intervals").y + 4, height: 19 };
  scene.draw(
    "intervals",
    [
      // The intervals that cross this band are the set Cⱼ.
      ...band(grid, stairs, j),
      ...intervals(snapshot, grid, stairs),
      ...intervalAtHand(snapshot, grid, atHand),
    ],
    [legend(grid, middle(stairs), n.mode === "inverse" ? "[i, Rᵢ]" : "longest")],
  );

  const lower = scene.table(rows.slice(2), ROW);
  scene.lane(spare, "leftmost");
  if (j !== undefined && step.kind !== "skip") scene.draw("word", lower.ring("L", j));

  const bars = { y: scene.lane(35, "factors", "seams").y + 7, height: 28 };
  const name = n.terms.factorization;
  const lookOf = (k: number) =>
    cuts[k] >= found.from && cuts[k] < found.to
      ? { inset: Math.min(9, grid.column / 5) }
      : undefined;
  scene.draw("factors", factorBars(grid, bars, name, cuts, lookOf), [
    legend(grid, middle(bars), name, "factor"),
  ]);
  drawSeams(scene, snapshot, bars);
  const finished = scene.finish(7);
  return n.size === 0 ? emptyScene(n, finished) : finished;
}

/** The one word whose frame this view draws, as there is nothing else to show. */
function emptyScene({ word, mode, base }: Notation, { width, height }: Scene): Scene {
  const grid = new Grid(new Notation(word, mode, base, true), { width, scroll: 0 });
  const marks = cells(grid, (height - CELL_HEIGHT) / 2, () => ({}));
  return { width, height, gutter: grid.gutter, marks, legends: [] };
}

export function factorsRows({
  notation: n,
  analysis,
  moment: { R, L },
  quiz,
}: FactorsSnapshot): Row[] {
  const lambda: Row = {
    name: n.terms.lambda,
    layer: "lambda",
    tone: "ink",
    bold: true,
    valueAt: (i) => analysis.lambda[i + 1],
  };
  if (n.mode === "standard") return [lambda];
  // L would give the answer away.
  const isAsked = (i: number): boolean =>
    quiz?.question.about === "factor" && quiz.guess === undefined && i <= quiz.question.last;
  const position = (value: number): number | undefined =>
    value === UNSET ? undefined : n.at(value);
  return [
    lambda,
    { name: "R", layer: "intervals", tone: "ink", valueAt: (i) => position(R[i]) },
    {
      name: "L",
      layer: "leftmost",
      tone: "factor",
      valueAt: (i) => (isAsked(i) ? "?" : position(L[i])),
    },
  ];
}

function pointers({ notation, moment: { step }, quiz }: FactorsSnapshot): {
  left?: { name: string; at: number };
  j?: number;
} {
  const inverse = notation.mode === "inverse";
  if (quiz?.question.about === "factor") {
    if (quiz.guess !== undefined) return {};
    return inverse ? { j: quiz.question.last } : { left: { name: "i", at: quiz.question.first } };
  }
  if (step.kind === "reach") return { left: { name: "i", at: step.i } };
  if (step.kind === "skip" || step.kind === "leftmost")
    return { left: { name: "p", at: step.p }, j: step.j };
  if (step.kind !== "factor") return {};
  return inverse ? { j: step.last } : { left: { name: "i", at: step.first } };
}

/** The columns `from` up to `to` that the step is about. */
function stretch({ moment: { step }, quiz }: FactorsSnapshot): [number, number] {
  if (quiz?.question.about === "factor")
    return quiz.guess === undefined ? [0, 0] : [quiz.question.first, quiz.question.last + 1];
  if (step.kind === "leftmost") return [step.p, step.j + 1];
  return step.kind === "factor" ? [step.first, step.last + 1] : [0, 0];
}

function cellLook(snapshot: FactorsSnapshot, i: number): CellLook {
  const [from, to] = stretch(snapshot);
  const { left, j } = pointers(snapshot);
  return {
    tint: i >= from && i < to ? "factor" : undefined,
    outline: i === j || i === left?.at ? "ink" : undefined,
  };
}

function intervals(snapshot: FactorsSnapshot, grid: Grid, stairs: Lane): Mark[] {
  const { notation: n, analysis, moment } = snapshot;
  const { j } = pointers(snapshot);
  const marks: Mark[] = [];
  for (let i = Math.max(0, grid.first - LANES); i <= grid.last; i++) {
    if (n.mode === "inverse" && moment.R[i] === UNSET) break;
    const end = i + analysis.lambda[i + 1];
    const covers = j !== undefined && i <= j && j < end;
    const y = stairs.y + 2 + ((i % LANES) + 0.5) * PITCH;
    // An interval too long for its lane trails off in dots before the lane's next one starts.
    const isCut = end > i + LANES;
    const [x0, x1] = [grid.left(i) + 7, isCut ? grid.left(i + LANES - 1) : grid.left(end) - 7];
    const stroke = {
      tone: covers ? "factor" : "muted",
      width: covers ? 5 : 3.5,
      opacity: covers ? 1 : 0.55,
    } as const;
    const trail = segment([x1 + 7, y], [x1 + grid.column - 6, y], { ...stroke, dash: [0.1, 7] });
    marks.push({
      key: `interval ${marks.length}`,
      hooks: { interval: n.at(i), last: n.at(end - 1), ...(covers && { covers: "" }) },
      shapes: [segment([x0, y], [x1, y], stroke), ...(isCut ? [trail] : [])],
    });
  }
  return marks;
}

/** The interval that the step or the reader's guess is about, at full length and with its numbers. */
function intervalAtHand(snapshot: FactorsSnapshot, grid: Grid, lane: Lane): Mark[] {
  const { notation: n, analysis, moment, quiz } = snapshot;
  const { step } = moment;
  const guess = typeof quiz?.guess === "number" && n.mode === "inverse" ? quiz.guess : undefined;
  const i = guess ?? pointers(snapshot).left?.at;
  if (i === undefined || (quiz && guess === undefined)) return [];
  const to = i + analysis.lambda[i + 1];
  const fails = guess === undefined ? step.kind === "skip" : guess !== quiz?.question.answer;
  const tone = fails ? "scan" : step.kind === "reach" ? "ink" : "factor";
  return [
    ...bar(grid, lane, {
      key: "interval",
      from: i,
      to,
      tone,
      style: fails ? "dashed" : undefined,
      texts: [`[${n.at(i)}, ${n.at(to - 1)}]`],
    }),
    ...(step.kind === "skip" ? remark(grid, lane, [i, to], ["ends before j"], tone) : []),
  ];
}
