import { html, nothing, render } from "lit-html";
import { writeFragment } from "../../../model/link.js";
import {
  DEFAULT_STATE,
  hasSteps,
  readRange,
  readState,
  type State,
  writeState,
} from "../../../model/state.js";
import { copyText } from "../../shell/download.js";
import { setAttributes } from "../../shell/linked-element.js";
import type { Page } from "../../shell/page.js";
import { type Route, remember } from "../../shell/router.js";
import { exploredState, wasLongWord } from "../explore/page.js";
import { defaultAddress, iframeCard, type Offering, scriptCard } from "./cards.js";
import { choices } from "./choices.js";
import "./embed-page.css";

const LONG_WORD =
  "A snippet cannot hold the long word that you were exploring, so this is your last short one. To embed a part of it, open a stretch as a word of its own.";

export const embedPage: Page = {
  name: "embed",
  title: "Embed",
  href: () => writeFragment({ page: "embed", ...exploredState() }),
  open(root, signal) {
    const builder = new SnippetBuilder(root, signal);
    return (route) => builder.show(route);
  },
};

/** Keeps a state of its own, since autoplay moves the preview's step and must not move the snippet's. */
class SnippetBuilder {
  readonly #root: HTMLElement;
  readonly #preview = document.createElement("inverse-lyndon");
  #state = DEFAULT_STATE;
  #rangeText = "";
  #address = defaultAddress();
  #copied: Offering["copied"];

  constructor(root: HTMLElement, signal: AbortSignal) {
    this.#root = root;
    this.#preview.addEventListener("change", ({ detail }) => this.#adopt(detail));
    const observer = new ResizeObserver(() => this.#render());
    observer.observe(this.#preview);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  show({ fields }: Route): void {
    const attributes = fields.word === undefined ? { ...exploredState(), ...fields } : fields;
    // As written, so that the preview reports a bad value.
    setAttributes(this.#preview, attributes);
    this.#state = withoutIdle(readState(attributes).state);
    this.#rangeText = this.#state.range;
    this.#renderWithPreview();
  }

  #choose(change: Partial<State>): void {
    // A step and a range belong to one run.
    this.#adopt("view" in change ? { step: 0, range: "", ...change } : change);
    setAttributes(this.#preview, writeState(this.#state));
    this.#renderWithPreview();
  }

  #adopt(change: Partial<State>): void {
    const { range } = this.#state;
    this.#state = withoutIdle({ ...this.#state, ...change });
    const isTyped = this.#state.range === this.#rangeText.trim();
    if ("view" in change || (this.#state.range !== range && !isTyped))
      this.#rangeText = this.#state.range;
    remember({ page: "embed", ...writeState(this.#state) });
    if (!hasSteps(this.#state.view)) setAttributes(this.#preview, writeState(this.#state));
    this.#renderWithPreview();
  }

  #typeRange(text: string): void {
    this.#rangeText = text;
    if (text.trim() === "" || readRange(text)) this.#choose({ range: text.trim() });
    else this.#render();
  }

  /** The number of steps is known only once the preview is drawn. */
  #renderWithPreview(): void {
    this.#render();
    this.#preview.ready.then(() => this.#render());
  }

  #render(): void {
    const offering: Offering = {
      attributes: writeState(this.#state),
      address: this.#address,
      height: Math.ceil(this.#preview.offsetHeight / 10) * 10,
      copied: this.#copied,
      copy: async (text) => {
        this.#copied = { text, isCopied: await copyText(text) };
        this.#render();
      },
      setAddress: (address) => {
        this.#address = address;
        this.#render();
      },
    };
    const form = choices({
      state: this.#state,
      stepCount: this.#preview.stepCount,
      rangeText: this.#rangeText,
      choose: (change) => this.#choose(change),
      typeRange: (text) => this.#typeRange(text),
    });
    render(
      html`
        <h2 class="embed-title">Put this picture in your own page</h2>
        ${wasLongWord() && this.#state.word === exploredState().word ? html`<p class="notice" role="status">${LONG_WORD}</p>` : nothing}
        ${form}
        <div class="embed-columns">
          <section class="embed-preview" aria-label="Preview">
            ${this.#preview}
            <p>A live preview. What you change in it goes into the snippets.</p>
          </section>
          <div>${scriptCard(offering)} ${iframeCard(offering)}</div>
        </div>`,
      this.#root,
    );
  }
}

/** Leaves out what the view does not use, to keep the snippets short. */
function withoutIdle(state: State): State {
  return hasSteps(state.view)
    ? { ...state, select: null }
    : { ...state, step: 0, range: "", autoplay: false, loop: false, predict: false };
}
