import { html, nothing, render, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { Core } from "../../../engine/core.js";
import { type Fields, writeFragment } from "../../../model/link.js";
import { type NoticeContent, notice } from "../../../ui/notice.js";
import { InputError, plural } from "../../../word/input-error.js";
import type { Catalogue } from "../../deck/catalogue.js";
import { DECK_LIMITS, type Deck, type DeckSlide, EMPTY_DECK } from "../../deck/deck.js";
import { deckFileName, writeDeckFile } from "../../deck/deck-file.js";
import { hasDeck } from "../../deck/deck-link.js";
import { isStored, keepDeck, ownDeck, UNSTORED_NOTE } from "../../deck/own-deck.js";
import { offerPresenting } from "../../present/present.js";
import { copyLink } from "../../shell/copy-link.js";
import { download } from "../../shell/download.js";
import type { Handout } from "../../shell/page.js";
import { navigate, type Route, remember } from "../../shell/router.js";
import { pickFile } from "../../sources/drop-and-paste.js";
import { slideRow } from "./slide-row.js";

/** Marks an entry of the history as the reader's own deck, which may since have grown. */
const OWN = "own deck";

/** The Slides page: the reader's own deck to change, or another to give, print or copy. */
export class DeckEditor {
  readonly #root: HTMLElement;
  readonly #core: Core;
  readonly #catalogue: Catalogue;
  readonly #present: () => void;
  /** Someone else's deck, while that is on show. */
  #other: Deck | undefined;
  /** The own deck before each change that loses something. */
  readonly #undo: Deck[] = [];
  /** By link, so that a keystroke in a title does not analyse every slide's word again. */
  readonly #handouts = new Map<string, Handout | InputError>();
  #message: NoticeContent | undefined;

  constructor(root: HTMLElement, core: Core, catalogue: Catalogue, signal: AbortSignal) {
    this.#root = root;
    this.#core = core;
    this.#catalogue = catalogue;
    this.#present = offerPresenting(() => {
      if (this.#deck.slides.length > 0) navigate(this.#link);
    }, signal);
    // Another tab has added a slide.
    addEventListener("storage", () => this.#show(), { signal });
  }

  open({ fields, memo }: Route): void {
    const own = ownDeck();
    const isOwn = !hasDeck(fields) || (memo === OWN && own.slides.length > 0);
    const deck = isOwn ? own : this.#catalogue.deckIn(fields);
    this.#other = this.#message = undefined;
    if (deck instanceof InputError) {
      // The address stays, since the reader may want to mend it.
      this.#message = { text: `${deck.message} Your own deck is below.`, isProblem: true };
      this.#render();
      return;
    }
    if (!isOwn && !fields.route && own.slides.length === 0) keepDeck(deck);
    else if (writeDeckFile(deck) !== writeDeckFile(own)) this.#other = deck;
    this.#show();
  }

  get #deck(): Deck {
    return this.#other ?? ownDeck();
  }

  get #link(): Fields {
    return this.#catalogue.linkTo(this.#deck);
  }

  /** `loss` says what an Undo would bring back. */
  #keep(change: Partial<Deck>, loss?: string): void {
    const before = ownDeck();
    if (loss) this.#undo.push(before);
    keepDeck({ ...before, ...change });
    this.#other = undefined;
    this.#message = loss ? { text: loss } : undefined;
    this.#show();
  }

  #show(): void {
    const link = this.#deck.slides.length > 0 ? this.#link : {};
    remember({ page: "deck", ...link }, this.#other ? undefined : OWN);
    this.#render();
  }

  #render(): void {
    const { title, slides } = this.#deck;
    const isOwn = !this.#other;
    const retitle = ({ target }: Event): void =>
      this.#keep({ title: (target as HTMLInputElement).value });
    const rows = slides.map((slide, index) =>
      slideRow({
        slide,
        index,
        count: slides.length,
        href: writeFragment({ slide: String(index + 1), ...this.#link }),
        handout: this.#handoutOf(slide),
        edit: isOwn ? this.#editing(index) : undefined,
      }),
    );
    render(
      html`
        <div class="deck">
          <h2 tabindex="-1">${isOwn ? html`<input aria-label="Title of the deck" maxlength=${DECK_LIMITS.text} .value=${live(title)} @input=${retitle}>` : title || "Slides"}</h2>
          ${this.#actions()}
          ${this.#other ? notice(this.#offerToCopy(this.#other)) : nothing}
          ${isStored() ? nothing : notice({ text: UNSTORED_NOTE, isProblem: true })}
          <div aria-live="polite">${this.#message && notice(this.#message)}</div>
          ${rows.length > 0 ? html`<ol>${rows}</ol>` : nothing}
          ${isOwn ? advice(rows.length === 0) : nothing}
        </div>`,
      this.#root,
    );
  }

  #handoutOf({ fields }: DeckSlide): Handout | InputError {
    const link = writeFragment(fields);
    const handout = this.#handouts.get(link) ?? this.#catalogue.handoutOf(fields, this.#core);
    this.#handouts.set(link, handout);
    return handout;
  }

  #editing(index: number) {
    const slides = () => ownDeck().slides;
    return {
      change: (change: Partial<DeckSlide>) =>
        this.#keep({ slides: slides().with(index, { ...slides()[index], ...change }) }),
      move: (direction: 1 | -1) => {
        const to = index + direction;
        if (!slides()[to]) return;
        this.#keep({ slides: slides().with(index, slides()[to]).with(to, slides()[index]) });
        // The focus goes along, so that the key can be pressed again.
        this.#root.querySelectorAll<HTMLElement>(direction > 0 ? ".down" : ".up")[to].focus();
      },
      remove: () => {
        this.#keep({ slides: slides().toSpliced(index, 1) }, `Removed slide ${index + 1}.`);
        if (!this.#root.contains(document.activeElement)) this.#root.querySelector("h2")?.focus();
      },
    };
  }

  #actions(): TemplateResult {
    const deck = this.#deck;
    const isEmpty = deck.slides.length === 0;
    const button = (label: string, act: () => void, isOff = isEmpty) =>
      html`<button ?disabled=${isOff} @click=${act}>${label}</button>`;
    const copy = async (): Promise<void> => {
      this.#message = await copyLink({ page: "deck", ...this.#link });
      this.#render();
    };
    const save = (): void => download(deckFileName(deck), writeDeckFile(deck), "application/json");
    const ofOwn = [
      button("Clear", () => this.#keep(EMPTY_DECK, "Cleared the deck.")),
      button("Undo", () => this.#keep(this.#undo.pop() ?? {}), this.#undo.length === 0),
    ];
    return html`
      <div class="actions">
        <button class="primary" aria-keyshortcuts="P F5" ?disabled=${isEmpty} @click=${this.#present}>Present</button>
        ${button("Handout", () => navigate({ page: "handout", ...this.#link }))}
        ${button("Copy link", copy)}
        ${button("Save file", save)}
        ${button("Open…", pickFile, false)}
        <span>${this.#other ? nothing : ofOwn}</span>
      </div>`;
  }

  #offerToCopy(other: Deck): NoticeContent {
    const { slides } = ownDeck();
    if (slides.length === 0) {
      const actions = [{ label: "Copy and change", act: () => this.#keep(other) }];
      return { text: "You can give this deck as it is, or make it your own.", actions };
    }
    const joined = [...slides, ...other.slides];
    const replace = () => this.#keep(other, "This copy has replaced your deck.");
    const append = () => this.#keep({ slides: joined }, "The slides are at the end of your deck.");
    return {
      text: html`This browser keeps one deck to change, and <a href="#page=deck">yours</a> has ${plural(slides.length, "slide")}.`,
      actions: [
        { label: "Replace mine with a copy", act: replace },
        ...(joined.length <= DECK_LIMITS.slides ? [{ label: "Add to mine", act: append }] : []),
      ],
    };
  }
}

function advice(isEmpty: boolean): TemplateResult {
  return html`
    <div class="advice ${isEmpty ? "empty" : ""}">
      <p>Press <b>+ Slide</b> on any view, <a href="#page=lessons">lesson</a> or <a href="#page=practice">exercise</a> to add the moment on screen.</p>
      <p>Or start from a copy of <a href="#page=deck&route=lecture">the 45-minute lecture</a> or of <a href="#page=deck&route=course">the whole course</a>.</p>
    </div>`;
}
