// The questions that a screen can put on one of the element's views, by the names that `ask` gives them.
import type { Core } from "../../../../engine/core.js";
import type { AnalysedWord } from "../../../../model/analysed-word.js";
import { Notation } from "../../../../model/notation.js";
import type { State } from "../../../../state/state.js";
import { VIEWS } from "../../../../views/table.js";
import type { LessonQuestion } from "../../../illustrations/question.js";
import type { Ask } from "../lesson.js";
import type { Asker } from "./asker.js";
import { factor, leftmost, reach, seam } from "./factors.js";
import { border, length, next, shared, sum } from "./position.js";
import { copies, leftward } from "./runs.js";
import { frontier, mirror, outcome, plainGrowth, smartGrowth, walk } from "./steps.js";

// biome-ignore format: a line for each kind of view
const QUESTIONS: Record<Ask, Asker> = {
  next, length, border, shared, sum,
  walk, frontier, mirror, outcome, "plain-growth": plainGrowth, "smart-growth": smartGrowth,
  reach, leftmost, factor, seam,
  leftward, copies,
};

/** `at` is a step or, in a view without steps, a column. */
export function viewQuestion(
  name: Ask,
  { core, analysed, state }: { core: Core; analysed: AnalysedWord; state: State },
  at: number,
): LessonQuestion | undefined {
  if (analysed.word.ranks.length === 0) return undefined;
  const n = new Notation(analysed.word, state.mode, 1, VIEWS[state.view].isFramed);
  return QUESTIONS[name]({ core, analysed, n, analysis: analysed.analysis(state.mode) }, at);
}
