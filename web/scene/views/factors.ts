import { UNSET } from "../../model/lce-moment.js";
import { Notation } from "../../model/notation.js";
import type { FactorsSnapshot } from "../../model/snapshot.js";
import { Grid } from "../grid.js";
import { bar, remark } from "../marks/bars.js";
import { band } from "../marks/boxes.js";
import { type CellLook, cells, pointer } from "../marks/cells.js";
import { factorBars } from "../marks/factors.js";
import { quizMarks } from "../marks/quiz.js";
import { legend, type Row, Table } from "../marks/rows.js";
import { type Mark, type Scene, segment } from "../shapes.js";
import { LAYOUT } from "./factors-layout.js";
import { seamMarks } from "./factors-seam.js";

/** Intervals run down a staircase of this many lanes, then start again at the top. */
const LANES = 10;
const PITCH = 11;

export function factorsScene(snapshot: FactorsSnapshot, grid: Grid): Scene {
  const { notation: n, moment, cuts } = snapshot;
  if (n.size === 0) return emptyScene(n, grid);
  const { step, found } = moment;
  const rows = factorsRows(snapshot);
  const upper = new Table(grid, rows.slice(0, 2), LAYOUT.upperRows, 21);
  const lower = new Table(grid, rows.slice(2), LAYOUT.lowerRow, 21);
  const isFound = (k: number): boolean => cuts[k] >= found.from && cuts[k] < found.to;
  const { left, j } = pointers(snapshot);
  return {
    width: grid.width,
    height: LAYOUT.height,
    gutter: grid.gutter,
    marks: [
      ...cells(grid, LAYOUT.word, (i) => cellLook(snapshot, i)),
      // The intervals that cross this band are the set Cⱼ.
      ...band(grid, { y: LAYOUT.intervals - 2, height: LANES * PITCH + 4 }, j),
      ...intervals(snapshot, grid),
      ...intervalAtHand(snapshot, grid),
      ...(step.kind === "reach" ? upper.ring("R", step.i) : []),
      ...(step.kind === "skip" ? upper.ring("R", step.p, "scan") : []),
      ...(step.kind === "factor" && n.mode === "standard" ? upper.ring("λ", step.first) : []),
      ...(j !== undefined && step.kind !== "skip" ? lower.ring("L", j) : []),
      ...upper.marks(),
      ...lower.marks(),
      ...factorBars(grid, LAYOUT.factors, n.terms.factorization, cuts, (k) =>
        isFound(k) ? { inset: Math.min(9, grid.column / 5) } : undefined,
      ),
      ...seamMarks(snapshot, grid),
      ...quizMarks(grid, LAYOUT.word, snapshot.quiz),
      ...(left && left.at !== j ? pointer(grid, left.at, LAYOUT.word, left.name) : []),
      ...(j === undefined
        ? []
        : pointer(grid, j, LAYOUT.word, left?.at === j ? `${left.name} j` : "j")),
    ],
    legends: [
      legend(grid, LAYOUT.word + 23, "w"),
      ...upper.legends(),
      legend(
        grid,
        LAYOUT.intervals + (LANES * PITCH) / 2,
        n.mode === "inverse" ? "[i, Rᵢ]" : "longest",
      ),
      ...lower.legends(),
      legend(grid, LAYOUT.factors.y + LAYOUT.factors.height / 2, n.terms.factorization, "factor"),
    ],
  };
}

/** The one word whose frame this view draws, as there is nothing else to show. */
function emptyScene({ word, mode, base }: Notation, { width }: Grid): Scene {
  const grid = new Grid(new Notation(word, mode, base, true), { width, scroll: 0 });
  const marks = cells(grid, LAYOUT.intervals, () => ({}));
  return { width, height: LAYOUT.height, gutter: grid.gutter, marks, legends: [] };
}

export function factorsRows({
  notation: n,
  analysis,
  moment: { R, L },
  quiz,
}: FactorsSnapshot): Row[] {
  const lambda: Row = {
    name: n.terms.lambda,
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
    { name: "R", tone: "ink", valueAt: (i) => position(R[i]) },
    { name: "L", tone: "factor", valueAt: (i) => (isAsked(i) ? "?" : position(L[i])) },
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

function intervals(snapshot: FactorsSnapshot, grid: Grid): Mark[] {
  const { notation: n, analysis, moment } = snapshot;
  const { j } = pointers(snapshot);
  const marks: Mark[] = [];
  for (let i = Math.max(0, grid.first - LANES); i <= grid.last; i++) {
    if (n.mode === "inverse" && moment.R[i] === UNSET) break;
    const end = i + analysis.lambda[i + 1];
    const covers = j !== undefined && i <= j && j < end;
    const y = LAYOUT.intervals + ((i % LANES) + 0.5) * PITCH;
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
      key: `interval ${grid.slot(i)}`,
      hooks: { interval: n.at(i), last: n.at(end - 1), ...(covers && { covers: "" }) },
      shapes: [segment([x0, y], [x1, y], stroke), ...(isCut ? [trail] : [])],
    });
  }
  return marks;
}

/** The interval that the step or the reader's guess is about, at full length and with its numbers. */
function intervalAtHand(snapshot: FactorsSnapshot, grid: Grid): Mark[] {
  const { notation: n, analysis, moment, quiz } = snapshot;
  const { step } = moment;
  const guess = typeof quiz?.guess === "number" && n.mode === "inverse" ? quiz.guess : undefined;
  const i = guess ?? pointers(snapshot).left?.at;
  if (i === undefined || (quiz && guess === undefined)) return [];
  const to = i + analysis.lambda[i + 1];
  const fails = guess === undefined ? step.kind === "skip" : guess !== quiz?.question.answer;
  const tone = fails ? "scan" : step.kind === "reach" ? "ink" : "factor";
  return [
    ...bar(grid, LAYOUT.atHand, {
      key: "interval",
      from: i,
      to,
      tone,
      style: fails ? "dashed" : undefined,
      texts: [`[${n.at(i)}, ${n.at(to - 1)}]`],
    }),
    ...(step.kind === "skip" ? remark(grid, LAYOUT.atHand, [i, to], ["ends before j"], tone) : []),
  ];
}
