// The one deck that this browser keeps, to which "+ Slide" adds.
import { html } from "lit-html";
import { loadCore } from "../../engine/core.js";
import type { Fields } from "../../model/link.js";
import { attempt, InputError } from "../../word/input-error.js";
import { currentFields, navigate } from "../shell/router.js";
import { showMessage } from "../sources/task.js";
import type { Catalogue } from "./catalogue.js";
import { brokenDeck, checkedSlide, DECK_LIMITS, type Deck, EMPTY_DECK } from "./deck.js";
import { parseDeck, readDeckFile, writeDeckFile } from "./deck-file.js";
import { withoutDeck, writeDeckLink } from "./deck-link.js";

const STORED = "inverse-lyndon-deck";
/** Set where the browser would not store it. */
let unstored: Deck | undefined;

export const UNSTORED_NOTE =
  "This browser would not store the deck, so save its file or copy its link before you leave.";

export const isStored = (): boolean => unstored === undefined;

/** Read afresh each time, since another tab may have added to it. */
export function ownDeck(): Deck {
  try {
    return unstored ?? parseDeck(localStorage.getItem(STORED) ?? "");
  } catch {
    return EMPTY_DECK;
  }
}

export function keepDeck(deck: Deck): void {
  try {
    localStorage.setItem(STORED, writeDeckFile(deck));
    unstored = undefined;
  } catch {
    unstored = deck;
  }
}

/** Adds the moment on screen, and tells the reader. */
export async function addSlide(catalogue: Catalogue): Promise<void> {
  // The hall's screen decides the theme.
  const { theme, ...fields }: Fields = withoutDeck(currentFields());
  const handout = catalogue.handoutOf(fields, await loadCore());
  const deck = ownDeck();
  const slide = attempt(() => {
    if (handout instanceof InputError) throw handout;
    if (deck.slides.length >= DECK_LIMITS.slides)
      throw brokenDeck(`A deck holds ${DECK_LIMITS.slides} slides at most.`);
    return checkedSlide({ title: handout.title, fields, presses: handout.presses });
  });
  if (slide instanceof InputError) {
    showMessage({ text: `No slide was added. ${slide.message}`, isProblem: true });
    return;
  }
  keepDeck({ ...deck, slides: [...deck.slides, slide] });
  const link = html`<a href="#page=deck">${deck.title || "your deck"}</a>`;
  const caution = isStored() ? "" : UNSTORED_NOTE;
  showMessage({ text: html`Added as slide ${deck.slides.length + 1} of ${link}. ${caution}` });
}

/** Resolves to whether the file came on show. */
export async function openDeckFile(file: File): Promise<boolean> {
  try {
    navigate({ page: "deck", ...writeDeckLink(await readDeckFile(file)) });
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showMessage({ text: `${file.name}: ${error.message}`, isProblem: true });
    return false;
  }
}
