import { html, type TemplateResult } from "lit-html";
import { type Doubt, type Offer, sizeOf } from "../word/offers/offers.js";
import { notice } from "./notice.js";

/** The same notice for a typed word and for a file: each other reading, shown before it is taken. */
export function doubtNotice(
  { text, offers }: Doubt,
  accept: (offer: Offer) => void,
): TemplateResult {
  const row = (offer: Offer): TemplateResult => html`
    <button type="button" @click=${() => accept(offer)}>${offer.label}</button>
    <bdo dir="ltr">${offer.preview}</bdo> <small>${sizeOf(offer)}</small>`;
  return notice({
    text: html`<div class="doubt">${text}<div class="offers">${offers.map(row)}</div></div>`,
  });
}
