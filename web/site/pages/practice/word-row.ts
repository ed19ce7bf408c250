import { html, type TemplateResult } from "lit-html";
import type { Specimen } from "../../illustrations/specimen.js";

/** A cell like those of the pictures, but in HTML, so that form fields line up with it. */
export function letterCell(specimen: Specimen, i: number): TemplateResult {
  return html`<span class="cell"><small>${i + 1}</small>${specimen.notation(false).symbol(i)}</span>`;
}
