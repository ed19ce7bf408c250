// The pair (ℓ, r) at hand: its arc and label, its m matched symbols, and the two being compared.
import type { Query } from "../../engine/steps.js";
import type { Outcome } from "../../model/lce-moment.js";
import { arcEvidence } from "../../model/narration/quiz.js";
import { OUTCOME_MEANING } from "../../model/narration/steps.js";
import { OUTCOMES } from "../../model/question.js";
import type { StepsSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import { arcPath, arrowhead } from "../marks/arc-shape.js";
import { bar, chip, type Lane, remark } from "../marks/bars.js";
import { pointer } from "../marks/cells.js";
import { quizMarks } from "../marks/quiz.js";
import { type Mark, type Tone, textWidth } from "../shapes.js";
import { LAYOUT } from "./steps-layout.js";

/** The three ways to answer differ in line as well as in colour. */
const DASHES: Record<Outcome, number[] | undefined> = {
  scan: [0.5, 5],
  reuse: undefined,
  resume: [11, 5, 0.5, 5],
};

/** The step's own pair, or the pair that settles an answered question. */
export function shownQuery(snapshot: StepsSnapshot): Query | undefined {
  const { quiz, moment } = snapshot;
  if (quiz?.question.about === "arc" && typeof quiz.guess === "number")
    return arcEvidence(snapshot, quiz.question.from, quiz.guess);
  return "m" in moment.step ? moment.step : undefined;
}

export function queryMarks(snapshot: StepsSnapshot, grid: Grid): Mark[] {
  const query = shownQuery(snapshot);
  if (!query) return [];
  const { step } = snapshot.moment;
  const common = [
    ...matches(snapshot, grid, query),
    ...quizMarks(grid, LAYOUT.word, snapshot.quiz),
  ];
  if (query !== step) return [...answerArc(snapshot, grid), ...common];
  return [
    ...(step.kind === "next" || step.kind === "prev" ? [] : queryArc(snapshot, grid, query)),
    ...common,
    ...pointer(grid, query.l, LAYOUT.word, "ℓ"),
    ...pointer(grid, query.r, LAYOUT.word, "r"),
  ];
}

function answerArc({ quiz }: StepsSnapshot, grid: Grid): Mark[] {
  if (quiz?.question.about !== "arc") return [];
  const { from, answer } = quiz.question;
  const { prev } = LAYOUT;
  const path = arcPath(grid, prev, from, answer, prev.room + 2, { tone: "prev", width: 3 });
  return [
    {
      key: "answer",
      hooks: { answer: grid.notation.at(answer) },
      shapes: [path, arrowhead(grid, prev, from, answer, "prev", true)],
    },
  ];
}

function queryArc(
  { notation: n, moment: { step, call } }: StepsSnapshot,
  grid: Grid,
  { l, r, m }: Query,
): Mark[] {
  const outcome = call?.outcome;
  const tone = outcome ? OUTCOME_MEANING[outcome] : "ink";
  const isFinal =
    step.kind === "reuse" ||
    step.kind === "scanned" ||
    (step.kind === "compare" && !step.equal) ||
    (step.kind === "descend" && step.lemmaCase > 1);
  const lce = `lce(${n.at(l)}, ${n.at(r)}) ${isFinal ? "=" : "≥"} ${step.kind === "compare" && step.equal ? m + 1 : m}`;
  const mirror = step.kind === "scanned" ? undefined : call?.mirror;
  const stored =
    mirror &&
    `${mirror.source}[${n.at(mirror.source === "nlce" ? mirror.l : mirror.r)}] = ${mirror.stored}`;
  const isRoomy = grid.width > 520;

  const text = outcome && (isRoomy || !mirror) ? `${OUTCOMES[outcome]}: ${lce}` : lce;
  const storedText = stored && (isRoomy ? `stored: ${stored}` : stored);
  const room = storedText ? tagWidth(storedText) + 6 : 0;
  const x = place(grid, l, r, tagWidth(text), grid.gutter + room, grid.width);
  const stroke = {
    tone,
    width: outcome ? 2.6 : 1.4,
    dash: outcome ? DASHES[outcome] : [2, 4],
  } as const;
  const marks: Mark[] = [
    {
      key: "query",
      hooks: { query: outcome ?? "open" },
      shapes: [arcPath(grid, LAYOUT.query, l, r, LAYOUT.query.room, stroke)],
    },
    tag("query", x, text, tone, outcome !== undefined),
  ];
  if (mirror && storedText) {
    const left = place(grid, mirror.l, mirror.r, room - 6, grid.gutter, x - 6);
    marks.push(tag("mirror", left, storedText, "reuse", false));
  }
  return marks;
}

function tagWidth(text: string): number {
  return textWidth(text, 12) + 8;
}

/** The left edge of a tag over the columns `l` and `r`, kept between `min` and `max`. */
function place(grid: Grid, l: number, r: number, width: number, min: number, max: number): number {
  const middle = (grid.clamp(grid.centre(l)) + grid.clamp(grid.centre(r))) / 2;
  return Math.max(min + 1, Math.min(middle - width / 2, max - width - 1));
}

function tag(key: string, x: number, text: string, tone: Tone, isFilled: boolean): Mark {
  const { y, height } = LAYOUT.labels;
  const width = tagWidth(text);
  const [fill, ink]: Tone[] = isFilled ? [tone, "paper"] : ["paper", tone];
  const look = { radius: height / 2, fill: { tone: fill }, stroke: { tone } };
  return {
    key: `tag ${key}`,
    hooks: { tag: key },
    shapes: [
      { kind: "box", x, y, width, height, ...look },
      { kind: "label", x: x + width / 2, y: y + height / 2, text, size: 12, tone: ink, bold: true },
    ],
  };
}

/** The m symbols after ℓ and after r: first those known without reading, then those read. */
function matches(snapshot: StepsSnapshot, grid: Grid, query: Query): Mark[] {
  const { notation: n, moment, analysis } = snapshot;
  const { l, r, m } = query;
  const isEvidence = query !== moment.step;
  const call = isEvidence ? undefined : moment.call;
  const known = Math.min(m, call?.known ?? m);
  const knownTone = call?.outcome && call.mirror ? "reuse" : "muted";
  const side = (lane: Lane, from: number, key: string): Mark[] => [
    ...bar(grid, lane, {
      key: `known ${key}`,
      from,
      to: from + known,
      tone: knownTone,
      texts: [`${known} known`, `${known}`],
    }),
    ...bar(grid, lane, {
      key: `read ${key}`,
      from: from + known,
      to: from + m,
      tone: "scan",
      texts: [`${m - known} read`, `${m - known}`],
    }),
  ];
  const bars = [...side(LAYOUT.fromL, l, "ℓ"), ...side(LAYOUT.fromR, r, "r")];

  const { step } = moment;
  const isOrdered = isEvidence || step.kind === "next" || step.kind === "prev";
  if (step.kind !== "compare" && !isOrdered) {
    const end = m === 0 ? r + 0.15 : r + m;
    return [...bars, ...remark(grid, LAYOUT.fromR, [r, end], [`m = ${m}`], "ink")];
  }
  const order = analysis.next[l] === r ? n.terms.loses : n.terms.wins;
  const sign = step.kind === "compare" ? (step.equal ? "=" : "≠") : order;
  const tone = isOrdered ? "ink" : "scan";
  const comparison = `${n.symbol(l + m)} ${sign} ${n.symbol(r + m)}`;
  return [
    ...bars,
    ...chip(grid, LAYOUT.fromL, l + m, tone, "left"),
    ...chip(grid, LAYOUT.fromR, r + m, tone, "right"),
    ...remark(grid, LAYOUT.fromR, [r, r + m + 1], [`${comparison} at m = ${m}`, comparison], tone),
  ];
}
