import { html, nothing, render, type TemplateResult } from "lit-html";
import type { InverseLyndonElement } from "../../../../element/index.js";
import type { FigureOptions } from "../../../../figure/index.js";
import { writeFragment } from "../../../../model/link.js";
import { readRange } from "../../../../model/syntax.js";
import { type State, writeState } from "../../../../state/state.js";
import { menu } from "../../../../ui/menu.js";
import { type NoticeContent, notice } from "../../../../ui/notice.js";
import { layerChoices } from "../../../../ui/options.js";
import { invalidOption } from "../../../../word/input-error.js";
import { copyLink } from "../../../shell/copy-link.js";
import { copyFile, download, reportCopy } from "../../../shell/download.js";
import { onRouteChange } from "../../../shell/router.js";
import { lastShortWord } from "../state.js";
import type { ExploreStore } from "../store.js";
import { type Export, fileName, PICTURES, SLIDES, TABLES } from "./exports.js";
import "./share.css";

/** How many steps the slides cover until the reader says otherwise. */
const FIRST_SLIDES = 20;

/** The Share menu, for the `actions` slot of the element that shows the store's word. */
export class ShareMenu {
  readonly root = document.createElement("div");
  readonly #element: InverseLyndonElement;
  readonly #store: ExploreStore;
  #status: NoticeContent | undefined;
  #isDark = false;

  constructor(store: ExploreStore, element: InverseLyndonElement, signal: AbortSignal) {
    this.#store = store;
    this.#element = element;
    this.root.slot = "actions";
    // The player may run on behind the open menu.
    element.addEventListener("change", () => this.#openSheet && this.#draw());
    onRouteChange(() => this.#openSheet?.hidePopover(), signal);
    this.#draw();
  }

  get #openSheet(): HTMLElement | null {
    return this.root.querySelector(":popover-open");
  }

  get #state(): State {
    return { ...lastShortWord(this.#store.state), step: this.#element.step };
  }

  get #rangeFields(): HTMLInputElement[] {
    return [...this.root.querySelectorAll<HTMLInputElement>(".steps input")];
  }

  #reset(): void {
    this.#say(undefined);
    const { range, step } = this.#state;
    const { stepCount } = this.#element;
    const first = Math.max(0, Math.min(step, stepCount - 1));
    const ends = readRange(range) ?? [first, first + FIRST_SLIDES - 1];
    for (const [k, field] of this.#rangeFields.entries())
      field.value = String(Math.min(ends[k], stepCount));
  }

  #optionsFor(wanted: Export): FigureOptions {
    const state = this.#state;
    // A figure wraps though the screen does not; `wrap: false` would ask for one line.
    const wrap = state.wrap || undefined;
    const options = { ...state, wrap, theme: this.#isDark ? "dark" : "light" } as const;
    if (wanted !== SLIDES) return options;
    const range = this.#rangeFields.map((field) => field.value).join("-");
    if (range && !readRange(range))
      throw invalidOption("The slides need a first and a last step, in order, such as 10 to 40.");
    return { ...options, range };
  }

  async #deliver(wanted: Export, way: "Copy" | "Save"): Promise<void> {
    try {
      const options = this.#optionsFor(wanted);
      const file = wanted.make(options);
      if (way === "Save") {
        const name = fileName(options, wanted);
        download(name, await file);
        this.#say({ text: `Saved ${name}.` });
      } else {
        const isCopied = await copyFile(
          wanted.ending === ".png" ? "image/png" : "text/plain",
          file,
        );
        this.#say(reportCopy(isCopied, `the ${wanted.label}`, "Save it instead."));
      }
    } catch (error) {
      this.#say({ text: (error as Error).message, isProblem: true });
    }
  }

  #say(status: NoticeContent | undefined): void {
    this.#status = status;
    this.#draw();
  }

  #draw(): void {
    const state = lastShortWord(this.#store.state);
    const fields = writeState(state);
    const setLayers = (change: Partial<State>): void => {
      this.#store.change(change);
      this.#draw();
    };
    const { stepCount } = this.#element;
    const field = (label: string): TemplateResult =>
      html`<input type="number" min="0" max=${stepCount} aria-label=${label}>`;
    const steps = html`<span class="steps">${field("First step")} to ${field("Last step")}</span>`;
    const setDark = ({ target }: Event): void => {
      this.#isDark = (target as HTMLInputElement).checked;
    };
    const copy = async (): Promise<void> =>
      this.#say(await copyLink(writeState(lastShortWord(this.#store.state))));
    const sheet = html`
      <div class="ways">
        <button class="primary" @click=${copy}>Copy link</button>
        <a class="button" href=${writeFragment({ page: "embed", ...fields })}>Embed in a page…</a>
      </div>
      <details><summary>What to draw</summary>${layerChoices(state, setLayers)}</details>
      <div role="group" aria-label="Picture">
        <p class="heading">Picture <label><input type="checkbox" @change=${setDark}> Dark</label></p>
        ${PICTURES.map((wanted) => this.#row(wanted))}
        ${this.#row(SLIDES, stepCount > 0 ? steps : nothing)}
      </div>
      <div role="group" aria-label="Table">
        <p class="heading">Table</p>
        ${TABLES.map((wanted) => this.#row(wanted))}
      </div>
      <div aria-live="polite">${this.#status && notice(this.#status)}</div>`;
    render(
      menu("share", "Share", sheet, () => this.#reset()),
      this.root,
    );
  }

  #row(wanted: Export, settings: unknown = nothing): TemplateResult {
    const button = (way: "Copy" | "Save"): TemplateResult =>
      html`<button aria-label="${way} ${wanted.label}" @click=${() => this.#deliver(wanted, way)}>${way}</button>`;
    return html`<div class="format"><span>${wanted.label}</span>${settings}${button("Copy")}${button("Save")}</div>`;
  }
}
