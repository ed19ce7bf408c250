import { html, type TemplateResult } from "lit-html";
import type { Prose } from "../../../model/prose.js";
import type { ShortWord } from "../../illustrations/short-word.js";

export interface Feedback {
  readonly isSolved: boolean;
  readonly summary: string;
  readonly reasons: readonly Prose[];
}

/** One exercise, with the reader's answer so far. */
export interface ExerciseTask {
  readonly title: string;
  readonly instructions: TemplateResult;
  /** The link to the screen that teaches it. */
  readonly lesson: string;
  /** The word with its boxes or gaps. `isChecked` marks what is right and wrong. */
  answer(isChecked: boolean): TemplateResult;
  feedback(): Feedback;
  solution(): TemplateResult;
}

/** A cell like those of the pictures, but in HTML, so that form fields line up with it. */
export function letterCell(word: ShortWord, i: number): TemplateResult {
  return html`<span class="cell"><small>${i + 1}</small>${word.notation(false).symbol(i)}</span>`;
}
