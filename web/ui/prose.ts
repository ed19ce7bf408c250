import { html } from "lit-html";
import type { Prose } from "../model/prose.js";

/** A sentence of the model, in the colours of the picture. */
export function prose(spans: Prose): unknown[] {
  return spans.map(({ text, meaning = "", isSymbols }) => {
    if (isSymbols) return html`<bdo dir="ltr" class="symbols ${meaning}">${text}</bdo>`;
    return meaning ? html`<span class="tinted ${meaning}">${text}</span>` : text;
  });
}
