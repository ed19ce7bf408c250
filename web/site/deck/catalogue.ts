import type { Core } from "../../engine/core.js";
import type { Fields } from "../../model/link.js";
import { attempt, InputError, quote } from "../../word/input-error.js";
import { strayFields } from "../shell/link-problems.js";
import type { Handout, Page } from "../shell/page.js";
import { aboutSlide, brokenDeck, type Deck } from "./deck.js";
import { readDeckLink, writeDeckLink } from "./deck-link.js";

/** What decks know of the site: the decks that `route` names, and the pages that can be slides. */
export class Catalogue {
  readonly #pages: readonly Page[];
  readonly #routes: ReadonlyMap<string, Deck>;

  constructor(pages: readonly Page[], routes: Record<string, Deck>) {
    this.#pages = pages;
    this.#routes = new Map(Object.entries(routes));
  }

  /** The deck that a link holds or names. */
  deckIn(fields: Fields): Deck | InputError {
    if (fields.route === undefined) return attempt(() => readDeckLink(fields));
    const names = [...this.#routes.keys()].join(" and ");
    return (
      this.#routes.get(fields.route) ??
      brokenDeck(`There is no route named ${quote(fields.route)}; the routes are ${names}.`)
    );
  }

  linkTo(deck: Deck): Fields {
    const [route] = [...this.#routes].find(([, named]) => named === deck) ?? [];
    return route ? { route } : writeDeckLink(deck);
  }

  /** The error says why `fields` make no slide. */
  handoutOf(fields: Fields, core: Core, presses?: number): Handout | InputError {
    const page = this.#pages.find(({ name }) => name === fields.page);
    if (!page?.handout) return brokenDeck(`The page ${quote(fields.page)} cannot be a slide.`);
    const [stray] = strayFields(fields, page.fields);
    return stray
      ? brokenDeck(stray)
      : attempt(() => page.handout?.(fields, core, presses) as Handout);
  }

  /** A message for each slide that its page cannot show. */
  problemsOf({ slides }: Deck, core: Core): string[] {
    return slides.flatMap(({ title, fields }, index) => {
      const handout = this.handoutOf(fields, core);
      return handout instanceof InputError ? aboutSlide(index, title, handout.message) : [];
    });
  }
}
