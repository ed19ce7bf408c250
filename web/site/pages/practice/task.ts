import { html, type TemplateResult } from "lit-html";
import type { Prose } from "../../../model/prose.js";
import { range, type ShortWord } from "../../illustrations/short-word.js";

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
  /** The same with nothing to fill in on screen, for paper. */
  blank(): TemplateResult;
  /** The word with its answer. */
  solution(): TemplateResult;
  reasons(): TemplateResult;
}

/** A cell like those of the pictures, but in HTML, so that form fields line up with it. */
export function letterCell(word: ShortWord, i: number): TemplateResult {
  return html`<span class="cell"><small>${i + 1}</small>${word.notation(false).symbol(i)}</span>`;
}

/** The instructions promise alphabetical order, which settles only the letters a to z. */
export function orderOf(word: ShortWord): TemplateResult | undefined {
  const n = word.notation(false);
  const byRank = range(0, word.length).sort((i, j) => word.compare([i, i + 1], [j, j + 1]).sign);
  const symbols = [...new Set(byRank.map((i) => n.symbol(i)))];
  return /^([a-z]*|[A-Z]*)$/.test(symbols.join(""))
    ? undefined
    : html`<p class="symbol-order">Here the order is <span class="symbols">${symbols.join(" < ")}</span>.</p>`;
}
