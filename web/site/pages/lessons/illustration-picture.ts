import { html, render } from "lit-html";
import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import { paintScene } from "../../../paint/screen.js";
import { playerBar } from "../../../ui/player-bar.js";
import { prose } from "../../../ui/prose.js";
import { formatCount } from "../../../word/input-error.js";
import { type Illustration, ofTheEmptyWord, ROOM } from "../../illustrations/illustration.js";
import { ShortWord } from "../../illustrations/short-word.js";
import { ILLUSTRATIONS } from "./illustrations.js";
import type { LessonPicture, OnMove } from "./picture.js";
import { type LessonPlace, wordAt } from "./place.js";

/** A scene is enlarged up to this factor, and up to this height, which leaves room for its caption. */
const [MOST_ZOOM, TALLEST] = [1.5, 400];

const KEYS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

/** An illustration with its sentence and a player bar. */
export class IllustrationPicture implements LessonPicture {
  readonly element = document.createElement("div");
  readonly #svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  readonly #onMove: OnMove;
  #illustration = ofTheEmptyWord();
  #step = 0;

  constructor(onMove: OnMove) {
    this.#onMove = onMove;
    this.element.className = "illustration";
    this.#svg.setAttribute("aria-hidden", "true");
    this.element.addEventListener("keydown", (event) => {
      // The scrubber has these keys already.
      const by = event.target instanceof HTMLInputElement ? undefined : KEYS[event.key];
      if (by === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      this.#goTo(this.#step + by);
    });
    this.#svg.addEventListener("click", ({ target }) => {
      const step = (target as Element).closest<SVGElement>("[data-step]")?.dataset.step;
      if (step !== undefined) this.#goTo(Number(step));
    });
  }

  show(core: Core, place: LessonPlace): string | undefined {
    const { picture } = place.screen;
    const symbols = [...wordAt(place).normalize()];
    const word = new ShortWord(core, symbols.slice(0, ROOM).join(""));
    const illustrate = ILLUSTRATIONS[picture.show];
    const opening = place.word === undefined ? Number(picture.step ?? 0) : 0;
    this.#draw(
      word.length > 0 ? illustrate(word, picture) : ofTheEmptyWord(),
      place.step ?? opening,
    );
    if (symbols.length <= ROOM) return undefined;
    return `This picture has room for ${ROOM} symbols, so it is about the first ${ROOM} of your ${formatCount(symbols.length)}.`;
  }

  step(direction: 1 | -1): boolean {
    return this.#goTo(this.#step + direction);
  }

  focus(): void {
    this.#svg.parentElement?.focus({ preventScroll: true });
  }

  exploreFields(place: LessonPlace): Fields {
    return { word: wordAt(place), mode: place.screen.picture.mode };
  }

  #goTo(wanted: number): boolean {
    const step = Math.max(0, Math.min(wanted, this.#illustration.lastStep));
    if (step === this.#step) return false;
    this.#onMove({ step });
    return true;
  }

  #draw(illustration: Illustration, wanted: number): void {
    const { lastStep } = illustration;
    const step = Math.min(wanted, lastStep);
    const { scene, caption } = illustration.at(step);
    [this.#illustration, this.#step] = [illustration, step];
    paintScene(this.#svg, scene);
    this.#svg.style.setProperty("--width", `${scene.width / 16}rem`);
    this.#svg.style.setProperty("--zoom", String(Math.min(MOST_ZOOM, TALLEST / scene.height)));
    // The bar counts from 1.
    const bar = playerBar({
      index: step + 1,
      first: 1,
      last: lastStep + 1,
      goTo: (index) => this.#goTo(index - 1),
      move: (direction) => this.step(direction),
    });
    render(
      html`
        <div class="drawing" tabindex="0" role="application" aria-label="The picture. Arrow keys step.">${this.#svg}</div>
        ${bar}
        <div class="told" aria-live="polite" aria-atomic="true">
          <p class="headline">${prose(caption.headline)}</p>
          <p class="sentence">${prose(caption.sentence)}</p>
        </div>`,
      this.element,
    );
  }
}
