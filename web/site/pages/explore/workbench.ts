import { html, nothing, render, type TemplateResult } from "lit-html";
import type { InverseLyndonElement } from "../../../element/index.js";
import { type Fields, writeFragment } from "../../../model/link.js";
import { attributesOf, readState } from "../../../model/state.js";
import { closeMenusOnLeaving } from "../../../ui/menu.js";
import type { Recipe } from "../../../word/generators.js";
import { InputError } from "../../../word/input-error.js";
import { fieldsOf } from "../../shell/linked-element.js";
import { navigateNow } from "../../shell/router.js";
import { acceptPastes, pickFile } from "../../sources/drop-and-paste.js";
import {
  cancelOpening,
  chooseRecord,
  currentlyOpened,
  forgetOpened,
  isSurveyedFor,
  type Opened,
  open,
  recall,
  revisit,
} from "../../sources/opener.js";
import { recordCount } from "../../sources/record-set.js";
import { nameOf, readRecipe, type Source, writeSource } from "../../sources/source.js";
import { showProblem } from "../../sources/task.js";
import { downloadMenu } from "./downloads/menu.js";
import { Explorer } from "./long-word/long-word-view.js";
import { RecordList } from "./record-list.js";
import { sourceBar } from "./source-bar.js";

/** The body of the Explore page: the element, or the explorer for a long word, under their source. */
export class Workbench {
  /** For the element's `actions` slot. */
  readonly openButton = Object.assign(document.createElement("button"), {
    slot: "actions",
    textContent: "Open…",
    title: "Open a text, FASTA or FASTQ file, gzipped or not. You can also drop or paste one.",
    onclick: pickFile,
  });
  #body: InverseLyndonElement | Explorer | TemplateResult | undefined;
  #records: RecordList | undefined;

  constructor(
    readonly root: HTMLElement,
    readonly element: InverseLyndonElement,
    signal: AbortSignal,
    /** Gets the link to the long word in view, or nothing, whenever that may have changed. */
    readonly onLink: (link: Fields | undefined) => void,
  ) {
    acceptPastes(element, signal);
    closeMenusOnLeaving(root, signal);
    element.addEventListener("generate", (event) => {
      event.preventDefault();
      open({ kind: "recipe", recipe: (event as CustomEvent<Recipe>).detail });
    });
    element.addEventListener("change", (event) => {
      if (event.target !== element) return;
      if ("word" in (event as CustomEvent).detail) this.#onTyped();
      if (currentlyOpened()) this.#draw();
    });
    signal.addEventListener("abort", () => {
      cancelOpening();
      if (this.#body instanceof Explorer) this.#body.dispose();
    });
  }

  /** Shows the element, whose attributes are set. */
  showElement(): void {
    cancelOpening();
    recall(this.element.word);
    this.#setBody(this.element);
  }

  /** Follows a link that names a file or a recipe. */
  showSource(link: Fields): void {
    cancelOpening();
    const opened = currentlyOpened();
    let recipe: Source | undefined;
    try {
      if (link.generate !== undefined) recipe = { kind: "recipe", recipe: readRecipe(link) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      showProblem(`The link’s recipe is wrong. ${error.message}`);
      this.#setBody(this.#body ?? this.#instead("There is no word to show."));
      return;
    }
    const wanted = writeFragment(recipe ? writeSource(recipe) : { file: link.file });
    if (opened && writeFragment(writeSource(opened.source)) === wanted) {
      if (isSurveyedFor(opened, link)) this.#explore(opened, link);
      else revisit(link);
    } else if (recipe) {
      this.#body ??= this.#instead(html`This link makes a long word: <b>${nameOf(recipe)}</b>.`);
      open(recipe, link);
    } else {
      this.#setBody(
        this.#instead(
          html`A link cannot hold a file. This one was made while <b><bdi>${link.file}</bdi></b> was open: open, drop or paste that again to see it.`,
        ),
      );
    }
    this.#draw();
  }

  #explore(opened: Opened, link: Fields): void {
    const explorer =
      this.#body instanceof Explorer ? this.#body : new Explorer(opened, () => this.#draw());
    this.#setBody(explorer);
    explorer.show(opened, link);
  }

  #setBody(body: InverseLyndonElement | Explorer | TemplateResult): void {
    const before = this.#body;
    if (before instanceof Explorer && before !== body) before.dispose();
    const hadFocus = this.root.contains(document.activeElement);
    this.#body = body;
    this.#draw();
    // The control that had the focus may have left with the old body.
    if (hadFocus && !this.root.contains(document.activeElement)) this.#focusPicture();
  }

  async #focusPicture(): Promise<void> {
    await this.element.ready;
    const scope = this.#body === this.element ? this.element.shadowRoot : this.root;
    scope?.querySelector<HTMLElement>("[role=application]")?.focus({ preventScroll: true });
  }

  /** A source of one short word has nothing left to offer once that is edited. */
  #onTyped(): void {
    cancelOpening();
    showProblem(undefined);
    const opened = currentlyOpened();
    if (!opened || opened.survey || recordCount(opened.library) > 1) return;
    forgetOpened();
    this.#draw();
  }

  #close(): void {
    forgetOpened();
    navigateNow(fieldsOf(this.element));
  }

  #instead(text: unknown): TemplateResult {
    return html`
      <div class="instead">
        <p role="status">${text}</p>
        <button class="primary" @click=${pickFile}>Open a file…</button>
        <button @click=${() => this.#close()}>Type a word</button>
      </div>`;
  }

  #draw(): void {
    const body = this.#body;
    render(html`${this.#sourceBar()}${body instanceof Explorer ? body.root : body}`, this.root);
    this.onLink(body instanceof Explorer ? body.link : undefined);
  }

  #sourceBar(): unknown {
    const explorer = this.#body instanceof Explorer ? this.#body : undefined;
    const opened = currentlyOpened();
    if (this.#records?.library !== opened?.library) {
      const hasMany = opened && recordCount(opened.library) > 1;
      this.#records = hasMany ? new RecordList(opened.library, chooseRecord) : undefined;
    }
    const isLent = this.element.word === opened?.lent?.word;
    // Behind a word that has nothing to do with it, a long one waits unseen for the Back button.
    const isRelated =
      explorer ||
      (this.#body === this.element && (opened?.lent?.stretch || isLent || this.#records));
    if (!opened || !isRelated) return nothing;
    const { state } = readState(explorer ? explorer.link : attributesOf(this.element));
    return sourceBar({
      opened,
      showing: explorer ? "long" : isLent ? "lent" : "other",
      recordPicker: this.#records?.template(opened.record),
      downloads: downloadMenu(opened, state, explorer?.columnsInView),
      close: () => this.#close(),
    });
  }
}
