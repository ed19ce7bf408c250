import { html, nothing, render } from "lit-html";
import { readRange } from "../../../model/syntax.js";
import {
  type Attributes,
  DEFAULT_STATE,
  readState,
  type State,
  writeState,
} from "../../../state/state.js";
import { notice } from "../../../ui/notice.js";
import { hasSteps } from "../../../views/table.js";
import { copyText } from "../../shell/download.js";
import { setAttributes } from "../../shell/linked-element.js";
import { type Route, remember } from "../../shell/router.js";
import { defaultAddress, iframeCard, type SnippetContext, scriptCard } from "./cards.js";
import { choices } from "./choices.js";

const LONG_WORD =
  "A snippet cannot hold the long word that you were exploring, so this is your last short one. To embed a part of it, open a stretch as a word of its own.";

/** What the Explore page last showed. If that was a long word, these are its last short one's attributes. */
export type Explored = () => { attributes: Attributes; isLong: boolean };

/** Keeps a state of its own, since autoplay moves the preview's step and must not move the snippet's. */
export class SnippetBuilder {
  readonly #root: HTMLElement;
  readonly #explored: Explored;
  readonly #preview = document.createElement("inverse-lyndon");
  #state = DEFAULT_STATE;
  #rangeText = "";
  #address = defaultAddress();
  #copied: SnippetContext["copied"];

  constructor(root: HTMLElement, explored: Explored, signal: AbortSignal) {
    this.#explored = explored;
    this.#root = root;
    this.#preview.addEventListener("change", ({ detail }) => this.#adopt(detail));
    const observer = new ResizeObserver(() => this.#render());
    observer.observe(this.#preview);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  show({ fields }: Route): void {
    const attributes =
      fields.word === undefined ? { ...this.#explored().attributes, ...fields } : fields;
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
    const context: SnippetContext = {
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
    const { attributes, isLong } = this.#explored();
    render(
      html`
        <h2 class="embed-title">Put this picture in your own page</h2>
        ${isLong && this.#state.word === attributes.word ? notice({ text: LONG_WORD }) : nothing}
        ${form}
        <div class="embed-columns">
          <section class="embed-preview" aria-label="Preview">
            ${this.#preview}
            <p>A live preview. What you change in it goes into the snippets.</p>
          </section>
          <div>${scriptCard(context)} ${iframeCard(context)}</div>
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
