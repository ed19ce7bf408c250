// Explore: draws the store's state, and hands the store whatever the reader does.
import { html, nothing, render, type TemplateResult } from "lit-html";
import type { InverseLyndonElement } from "../../../element/index.js";
import type { JobRunner } from "../../../engine/worker/runner.js";
import { writeFragment } from "../../../model/link.js";
import { attributesOf, readState, type State, writeState } from "../../../state/state.js";
import type { Recipe } from "../../../word/generators.js";
import { presentButtons } from "../../present/buttons.js";
import { offerStage } from "../../present/present.js";
import { setAttributes } from "../../shell/linked-element.js";
import type { Page } from "../../shell/page.js";
import type { Route } from "../../shell/router.js";
import { chooseTheme, chosenTheme } from "../../shell/theme.js";
import { acceptPastes, pickFile } from "../../sources/drop-and-paste.js";
import type { SOURCE_JOBS } from "../../sources/jobs.js";
import { recipeSource, SOURCE_FIELDS } from "../../sources/source.js";
import type { DOWNLOAD_JOBS } from "./downloads/jobs.js";
import { LongWordView } from "./long-word/long-word-view.js";
import type { RUNS_JOBS } from "./long-word/runs-job.js";
import { ShareMenu } from "./share/share-menu.js";
import { SourceBar } from "./source-bar.js";
import { exploreStage } from "./stage.js";
import { lastShortWord, linkOf } from "./state.js";
import { ExploreStore } from "./store.js";
import { welcome } from "./welcome.js";
import "./explore.css";

type CreateRunner = () => JobRunner<typeof SOURCE_JOBS & typeof DOWNLOAD_JOBS & typeof RUNS_JOBS>;

/** The state outlives the page, so Back finds a file again and other pages can carry on from it. */
export function explorePage(createRunner: CreateRunner) {
  const store = new ExploreStore(createRunner());
  return {
    name: undefined,
    title: "Explore",
    fields: [...SOURCE_FIELDS, "window"],
    href: () => writeFragment(linkOf(store.state)),
    takeFile: (file: File) => store.openContent(file),
    open: (root: HTMLElement, signal: AbortSignal) => openPage(root, signal, store, createRunner),
    openFile() {
      const source = store.state.open?.source;
      return source?.kind === "recipe" ? undefined : source;
    },
    lastShown: () => ({
      attributes: writeState(lastShortWord(store.state)),
      isLong: store.state.kind === "long",
    }),
  } satisfies Page & Record<string, unknown>;
}

function openPage(
  root: HTMLElement,
  signal: AbortSignal,
  store: ExploreStore,
  createRunner: CreateRunner,
): (route: Route) => void {
  const element = connectedElement(store, signal);
  const sourceBar = new SourceBar(store, createRunner);
  let longWord: LongWordView | undefined;
  let isWelcoming = false;
  let theme: State["theme"] | undefined;

  store.onChange = () => {
    const { state } = store;
    const hadFocus = root.contains(document.activeElement);
    if (state.kind !== "long") longWord?.dispose();
    longWord =
      state.kind === "long"
        ? (longWord ?? new LongWordView(state, store, createRunner()))
        : undefined;
    if (state.kind === "short") setAttributes(element, writeState(state.options));
    if (state.options.theme !== theme) chooseTheme(state.options.theme);
    theme = state.options.theme;
    const body =
      state.kind === "missing" ? missingFile(state.link.file, store) : (longWord?.root ?? element);
    // The other views, and a source bar, need the room.
    isWelcoming &&= state.kind === "short" && !state.open && state.options.view === "structure";
    render(html`${isWelcoming ? welcome() : nothing}${sourceBar.template(state)}${body}`, root);
    if (state.kind === "long") longWord?.show(state);
    // The control that had the focus may have left with the old body.
    if (hadFocus && !root.contains(document.activeElement))
      (longWord?.viewer.root ?? element).focus({ preventScroll: true });
  };
  signal.addEventListener("abort", () => {
    store.onChange = undefined;
    store.cancel();
    longWord?.dispose();
  });
  return ({ fields, memo }) => {
    const chosen = chosenTheme() === "auto" ? undefined : chosenTheme();
    isWelcoming = Object.keys(fields).length === 0;
    store.follow({ fields: { theme: chosen, ...fields }, memo });
  };
}

/** The element, with the site's buttons in its toolbar and its events going to the store. */
function connectedElement(store: ExploreStore, signal: AbortSignal): InverseLyndonElement {
  const element = document.createElement("inverse-lyndon");
  const openButton = Object.assign(document.createElement("button"), {
    slot: "actions",
    textContent: "Open…",
    title:
      "Open a text, FASTA, FASTQ, GenBank or EMBL file, gzipped or not. You can also drop or paste one.",
    onclick: pickFile,
  });
  element.append(openButton, new ShareMenu(store, element, signal).root, presentButtons());

  // Typing has the field's own undo. A word that an example replaces needs the Back button.
  let isTyping = false;
  for (const capture of [true, false]) {
    const mark = (): void => {
      isTyping = capture;
    };
    element.addEventListener("input", mark, { capture });
  }
  element.addEventListener("change", ({ target, detail }) => {
    const entry = target === element && "word" in detail && !isTyping ? "new" : "same";
    // Not the detail alone: autoplay moves the step without an event.
    if (target === element) store.change(readState(attributesOf(element)).state, entry);
  });
  element.addEventListener("generate", (event) => {
    event.preventDefault();
    store.open(recipeSource((event as CustomEvent<Recipe>).detail));
  });
  element.addEventListener("offer", (event) => {
    if (store.takesOffer(event.detail.reading, event.detail.count)) event.preventDefault();
  });
  acceptPastes(element, (content) => store.openContent(content), signal);
  offerStage(
    exploreStage(element, (change) => store.change(change)),
    signal,
  );
  return element;
}

function missingFile(name: string | undefined, store: ExploreStore): TemplateResult {
  return html`
    <div class="instead">
      <p role="status">A link cannot hold a file. This one was made while <b><bdi>${name}</bdi></b> was open: open, drop or paste that again to see it.</p>
      <button class="primary" @click=${pickFile}>Open a file…</button>
      <button @click=${() => store.close()}>Type a word</button>
    </div>`;
}
