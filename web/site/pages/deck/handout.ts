import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { Core } from "../../../engine/core.js";
import { type Fields, writeFragment } from "../../../model/link.js";
import { notice } from "../../../ui/notice.js";
import { InputError, plural } from "../../../word/input-error.js";
import type { Catalogue } from "../../deck/catalogue.js";
import { aboutSlide } from "../../deck/deck.js";
import { hasDeck } from "../../deck/deck-link.js";
import { ownDeck } from "../../deck/own-deck.js";

/** Every slide of the link's deck with its picture and text, and then the answers. */
export function handoutOfDeck(fields: Fields, catalogue: Catalogue, core: Core): unknown {
  const deck = hasDeck(fields) ? catalogue.deckIn(fields) : ownDeck();
  if (deck instanceof InputError) return notice({ text: deck.message, isProblem: true });
  document.title = `${deck.title || "Handout"} · The Inverse Lyndon Array`;

  const answers: TemplateResult[] = [];
  let chapter: string | undefined;
  const slides = deck.slides.map(({ title, fields, question, presses }, index) => {
    const handout = catalogue.handoutOf(fields, core, presses);
    if (handout instanceof InputError)
      return notice({ text: aboutSlide(index, title, handout.message), isProblem: true });
    const heading = html`<h3><span class="number">${index + 1}</span> ${title || handout.title}</h3>`;
    if (handout.answer) answers.push(html`<section>${heading}${handout.answer}</section>`);
    const opensChapter = handout.chapter !== undefined && handout.chapter !== chapter;
    chapter = handout.chapter ?? chapter;
    return html`
      <section>
        ${opensChapter ? html`<p class="chapter">${chapter}</p>` : nothing}
        ${heading}
        ${question ? html`<p class="to-hall">${question}</p>` : nothing}
        ${handout.body}
      </section>`;
  });
  const link = writeFragment({ page: "deck", ...catalogue.linkTo(deck) });
  const apart = answers.length > 0 ? ", with the answers on pages of their own" : "";
  // Pictures are filled in once, so another deck must not reuse them.
  return keyed(
    link,
    html`
      <div class="handout for-paper">
        <nav aria-label="Handout">
          <span>${plural(slides.length, "slide")}${apart}.</span>
          <a href=${link}>All slides</a>
          <button class="primary" @click=${() => print()}>Print</button>
        </nav>
        <h2>${deck.title || "Handout"}</h2>
        ${slides}
        ${answers.length > 0 ? html`<div class="answers-apart"><h2>Answers</h2>${answers}</div>` : nothing}
      </div>`,
  );
}
