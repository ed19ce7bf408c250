import { html, type TemplateResult } from "lit-html";
import type { ShortWord } from "../../illustrations/short-word.js";

/** A cell like those of the pictures, but in HTML, so that form fields line up with it. */
export function letterCell(word: ShortWord, i: number): TemplateResult {
  return html`<span class="cell"><small>${i + 1}</small>${word.notation(false).symbol(i)}</span>`;
}
