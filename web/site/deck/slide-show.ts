// Gives a deck: opens each slide's link on its own page, under a bar with its title and question.
import { html, nothing, render } from "lit-html";
import { loadCore } from "../../engine/core.js";
import { type Fields, writeFragment } from "../../model/link.js";
import { InputError, plural, quote } from "../../word/input-error.js";
import { presentButtons } from "../present/buttons.js";
import { followSequence, type Sequence } from "../present/present.js";
import type { Stage } from "../present/stage.js";
import { carry, currentFields, type Route, remember, replaceRoute } from "../shell/router.js";
import { showMessage } from "../sources/task.js";
import type { Catalogue } from "./catalogue.js";
import type { Deck } from "./deck.js";
import { hasDeck, withoutDeck } from "./deck-link.js";
import "./slide-show.css";

/** The memo of an address that the show wrote: the slide as it was left. A link opens it afresh. */
interface AsLeft {
  readonly presses: number;
}

/** An answer that is clicked moves a lesson's stage, or the step of a Predict, as presses would. */
function pressesByAnswers(opening: Fields, now: Fields): number {
  if (now.word !== opening.word) return 0;
  const name = opening.predict === undefined ? "stage" : "step";
  const moved = Number(now[name] ?? 0) - Number(opening[name] ?? 0);
  return Number.isFinite(moved) ? moved : 0;
}

export class SlideShow implements Sequence {
  readonly bar = Object.assign(document.createElement("div"), { className: "deck-bar" });
  readonly #buttons = presentButtons();
  readonly #catalogue: Catalogue;
  #shown: { deck: Deck; link: Fields; index: number } | undefined;
  /** For each slide of the deck, how far its picture has been stepped and where it was left. */
  #visits: { presses: number; fields?: Fields }[] = [];

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  /** Takes up the deck in a route, if it has one, and returns what is left for a page to show. */
  follow(route: Route): Route {
    const deck = hasDeck(route.fields) ? this.#catalogue.deckIn(route.fields) : undefined;
    const own = withoutDeck(route.fields);
    if (!deck || deck instanceof InputError || deck.slides.length === 0) {
      this.end();
      const fault = deck instanceof InputError ? deck.message : deck && "The deck has no slides.";
      return { ...route, fields: own, problems: [...route.problems, ...(fault ? [fault] : [])] };
    }

    const { slide: number = "1" } = route.fields;
    const index = deck.slides.findIndex((_, index) => String(index + 1) === number);
    const beyond = `There is no slide ${quote(number)} among ${plural(deck.slides.length, "slide")}; here is the first.`;
    const { presses } = (route.memo ?? {}) as Partial<AsLeft>;
    this.#open(deck, Math.max(0, index), presses ?? 0);
    const fields = presses === undefined ? deck.slides[Math.max(0, index)].fields : own;
    remember(fields);
    return { fields, problems: index < 0 ? [...route.problems, beyond] : route.problems };
  }

  end(): void {
    this.#shown = undefined;
    carry(undefined);
    followSequence(undefined);
    this.bar.remove();
  }

  get name(): string {
    return String(this.#shown?.index);
  }

  advance(direction: 1 | -1, stage?: Stage): void {
    if (!this.#shown) return;
    const { deck, index } = this.#shown;
    const answered = pressesByAnswers(deck.slides[index].fields, currentFields());
    const wanted = Math.max(this.#visits[index].presses, answered) + direction;
    if (wanted >= 0 && wanted <= (deck.slides[index].presses ?? wanted) && stage?.step(direction)) {
      this.#keepInAddress(wanted);
      remember(withoutDeck(currentFields()));
    } else this.#turnTo(index + direction, direction < 0 && stage !== undefined);
  }

  #keepInAddress(presses: number): void {
    if (!this.#shown) return;
    const { link, index } = this.#shown;
    this.#visits[index].presses = presses;
    carry({ fields: { slide: String(index + 1), ...link }, memo: { presses } satisfies AsLeft });
  }

  #turnTo(index: number, isAsLeft = false): void {
    if (!this.#shown?.deck.slides[index]) return;
    const { deck, link, index: before } = this.#shown;
    this.#visits[before].fields = withoutDeck(currentFields());
    if (!isAsLeft) this.#visits[index] = { presses: 0 };
    const { fields = deck.slides[index].fields, presses } = this.#visits[index];
    replaceRoute({ ...fields, slide: String(index + 1), ...link }, { presses } satisfies AsLeft);
  }

  #open(deck: Deck, index: number, presses: number): void {
    const link = this.#catalogue.linkTo(deck);
    if (!this.#shown || writeFragment(link) !== writeFragment(this.#shown.link)) {
      this.#visits = deck.slides.map(() => ({ presses: 0 }));
      this.#warnOfProblems(deck);
    }
    this.#shown = { deck, link, index };
    this.#keepInAddress(presses);
    followSequence(this);

    const { title, question } = deck.slides[index];
    const { length } = deck.slides;
    const turn = (label: string, to: number) =>
      html`<button aria-disabled=${to < 0 || to >= length} @click=${() => this.#turnTo(to)}>${label}</button>`;
    render(
      html`
        <h2 aria-live="polite">${title}</h2>
        <span class="count" aria-label="Slide ${index + 1} of ${length}" role="img">${index + 1} / ${length}</span>
        <nav aria-label="Slides">
          <a href=${writeFragment({ page: "deck", ...link })}>All slides</a>
          ${turn("Previous", index - 1)}${turn("Next", index + 1)}
        </nav>
        ${this.#buttons}
        ${question ? html`<p class="to-hall">${question}</p>` : nothing}`,
      this.bar,
    );
    if (!this.bar.isConnected) document.querySelector("#page")?.before(this.bar);
  }

  /** Now, and not when the slide comes up before the hall. */
  async #warnOfProblems(deck: Deck): Promise<void> {
    // The page reports an engine that does not load.
    const core = await loadCore().catch(() => undefined);
    const problems = core ? this.#catalogue.problemsOf(deck, core) : [];
    const more = problems.length > 1 ? ` “All slides” names ${problems.length - 1} more.` : "";
    if (problems.length > 0) showMessage({ text: problems[0] + more, isProblem: true });
  }
}
