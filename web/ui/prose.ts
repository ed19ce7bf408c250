import { html, nothing } from "lit-html";
import type { Prose } from "../model/prose.js";

/**
 * A sentence of the model, in the colours of the picture. Each marked span shares a template with
 * the plain text before it, so the next step's sentence can keep most of the nodes.
 */
export function prose(spans: Prose): unknown[] {
  const pieces: unknown[] = [];
  let plain = "";
  for (const { text, meaning = "", isSymbols } of spans) {
    if (!isSymbols && !meaning) {
      plain += text;
      continue;
    }
    pieces.push(
      isSymbols
        ? html`${plain}<bdo dir="ltr" class="symbols ${meaning}">${text}</bdo>`
        : html`${plain}<span class="tinted ${meaning}">${text}</span>`,
    );
    plain = "";
  }
  return [pieces, plain || nothing];
}
