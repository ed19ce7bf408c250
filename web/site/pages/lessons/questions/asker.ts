import type { Analysis } from "../../../../engine/analysis.js";
import type { Core } from "../../../../engine/core.js";
import type { AnalysedWord } from "../../../../model/analysed-word.js";
import type { Notation } from "../../../../model/notation.js";
import type { LessonQuestion } from "../../../illustrations/question.js";

/** A word that is not empty, as its view numbers it. */
export interface AskedWord {
  readonly core: Core;
  readonly analysed: AnalysedWord;
  readonly n: Notation;
  readonly analysis: Analysis;
}

/** Undefined where there is nothing of its kind to ask. */
export type Asker = (word: AskedWord, at: number) => LessonQuestion | undefined;
