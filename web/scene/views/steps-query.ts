// The arcs of the pair at hand: over the word while it is compared, and under it as a question's answer.

import type { Outcome } from "../../model/lce-moment.js";
import { lceSoFar } from "../../model/narration/alignment.js";
import { namesLce, OUTCOME_MEANING } from "../../model/narration/steps.js";
import type { StepsSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import { arcPath, arrowhead, type Zone } from "../marks/arc-shape.js";
import { pill } from "../marks/boxes.js";
import { type Mark, type Tone, textWidth } from "../shapes.js";

/** The three ways to answer differ in line as well as in colour. */
const DASHES: Record<Outcome, number[] | undefined> = {
  scan: [0.5, 5],
  reuse: undefined,
  resume: [11, 5, 0.5, 5],
};

const TAG_HEIGHT = 16;

export function queryArc(
  { moment: { step, call }, layers, quiz }: StepsSnapshot,
  grid: Grid,
  zone: Zone,
): Mark[] {
  const isAnswered = quiz?.question.about === "arc" && quiz.guess !== undefined;
  if (!("m" in step) || step.kind === "next" || step.kind === "prev" || isAnswered) return [];
  const { l, r } = step;
  if (r < grid.first || l > grid.last) return [];
  const outcome = layers.has("window") ? call?.outcome : undefined;
  const tone = outcome ? OUTCOME_MEANING[outcome] : "ink";
  const stroke = {
    tone,
    width: outcome ? 2.6 : 1.4,
    dash: outcome ? DASHES[outcome] : [2, 4],
  } as const;
  const arc = arcPath(grid, zone, l, r, zone.room, stroke);
  const { shared, sign } = lceSoFar(step);
  // An arc that leaves the view says where its ends are.
  const ends =
    grid.shows(l) && grid.shows(r) ? "" : `(${grid.notation.at(l)}, ${grid.notation.at(r)})`;
  const names = namesLce(layers) ? [`lce${ends} `, "lce ", ""] : [];
  const texts = names.map((name) => `${name}${sign} ${shared}`);
  const apex = Math.min(...arc.segments.flat().map(([, y]) => y));
  return [
    { key: "query", hooks: { query: outcome ?? "open" }, shapes: [arc] },
    ...tag(grid, [l, r], apex, texts, tone),
  ];
}

/** The first text that fits over the columns from ℓ to r, so that it stands over no other cell. */
function tag(grid: Grid, [l, r]: [number, number], y: number, texts: string[], tone: Tone): Mark[] {
  const left = Math.max(grid.left(Math.max(l, grid.first)), grid.gutter);
  const right = Math.min(grid.left(Math.min(r, grid.last) + 1), grid.width);
  const widthOf = (text: string): number => textWidth(text, 11) + 8;
  const text = texts.find((candidate) => widthOf(candidate) <= right - left);
  if (!text) return [];
  const width = widthOf(text);
  const box = { x: (left + right - width) / 2, y: y - TAG_HEIGHT / 2, width, height: TAG_HEIGHT };
  const shapes = pill({ ...box, fill: { tone } }, { text, size: 11, tone: "paper", bold: true });
  return [{ key: "tag", hooks: { tag: "query" }, shapes }];
}

export function answerArc({ quiz }: StepsSnapshot, grid: Grid, zone: Zone): Mark[] {
  if (quiz?.question.about !== "arc" || quiz.guess === undefined) return [];
  const { from, answer } = quiz.question;
  const shapes = [
    arcPath(grid, zone, from, answer, zone.room + 2, { tone: "prev", width: 3 }),
    arrowhead(grid, zone, from, answer, "prev", true),
  ];
  return [{ key: "answer", hooks: { answer: grid.notation.at(answer) }, shapes }];
}
