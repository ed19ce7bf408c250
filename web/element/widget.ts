import { html, render } from "lit-html";
import type { Core } from "../engine/core.js";
import type { Order } from "../model/order.js";
import type { Playhead } from "../model/snapshot.js";
import { fieldNotices, type Notice, noticeOf } from "../state/notices.js";
import { SnapshotBuilder } from "../state/snapshot-builder.js";
import { type Attributes, DEFAULT_STATE, readState, type State } from "../state/state.js";
import { Terms } from "../ui/terms.js";
import { isPlayable, type Snapshot } from "../views/show.js";
import type { View } from "../views/table.js";
import { checkRecipe, DEFAULT_RECIPE, generateText, type Recipe } from "../word/generators.js";
import { attempt, InputError } from "../word/input-error.js";
import { checkLength, FIELD_LIMIT, TRACE_LIMIT } from "../word/limits.js";
import { hostTheme, watchHostTheme } from "./host-theme.js";
import { focusClicked, handleKey, keepKeyInside, pickStep, pointAt } from "./input.js";
import { Offers } from "./offers.js";
import { PageScroll } from "./page-scroll.js";
import { failure, layout } from "./parts/layout.js";
import { Picture } from "./picture.js";
import { Player } from "./player.js";
import { PredictMode } from "./predict-mode.js";
import { adoptStyles } from "./styles/sheet.js";
import { newWord, type WidgetControls } from "./widget-controls.js";
import { WordHistory } from "./word-history.js";

interface WidgetHost {
  /** The reader changed something. */
  change(change: Partial<State>): void;
  /** Autoplay moved on. */
  advance(step: number): void;
  redraw(): void;
}

/** What a run depends on, besides the view. */
const RUN_NAMES = ["word", "alphabet", "symbols", "mode"] as const;
/** Its lines already fill some hundred screens. */
const WRAP_LIMIT = 10_000;

/** Everything inside the shadow root: turns attributes into a picture and its controls. */
export class Widget implements WidgetControls {
  state = DEFAULT_STATE;
  snapshot: Snapshot | undefined;
  notices: Notice[] = [];
  recipe = DEFAULT_RECIPE;
  readonly predictMode: PredictMode = new PredictMode(this);
  readonly player: Player = new Player(this);
  readonly offers: Offers;
  readonly history: WordHistory = new WordHistory(this);
  readonly advance = (step: number): void => this.#host.advance(step);
  readonly redraw = (): void => this.#host.redraw();

  readonly #host: WidgetHost;
  readonly #element: Element;
  readonly #frame = document.createElement("div");
  readonly #pageScroll = new PageScroll(this.#frame);
  readonly #picture: Picture = new Picture({
    point: (i, isTap) => this.#pageScroll.holdStill(() => pointAt(this, i, isTap)),
    pickStep: (step) => this.#pageScroll.holdStill(() => pickStep(this, step)),
    painted: () => this.terms.refresh(),
    linesChanged: () => this.#renderControls(),
  });
  readonly terms: Terms = new Terms(this.#picture.element, (detail) => {
    this.#element.dispatchEvent(new CustomEvent("term", { detail, bubbles: true }));
    return html`<slot name="term"></slot>`;
  });
  #snapshots: SnapshotBuilder | undefined;
  /** Where the reader left each view of the present run. */
  #stepOfView: Partial<Record<View, number>> = {};
  #recipeProblems: Notice[] = [];
  #connection: AbortController | undefined;

  constructor(root: ShadowRoot, host: WidgetHost) {
    this.#host = host;
    this.#element = root.host;
    this.offers = new Offers(this, root.host);
    this.#frame.className = "frame";
    // The element's children stay in sight until there is something to replace them.
    render(failure(), this.#frame);
    root.append(this.#frame);
    this.#frame.addEventListener("keydown", (event) => handleKey(this, event));
    for (const type of ["keydown", "keypress", "keyup"] as const)
      this.#frame.addEventListener(type, (event) => keepKeyInside(this, event));
    this.#frame.addEventListener("click", focusClicked, { capture: true });
    this.#frame.addEventListener("toggle", () => this.#reportMenu(), { capture: true });
  }

  get playhead(): Playhead | undefined {
    return isPlayable(this.snapshot) ? this.snapshot.playhead : undefined;
  }

  get order(): Order | undefined {
    return this.#snapshots?.analysed?.order();
  }

  get isDocked(): boolean {
    return this.#picture.hasSeveralLines && this.state.controls !== "none";
  }

  connect(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    adoptStyles(this.#frame.parentNode as ShadowRoot);
    this.#picture.watchSize(signal);
    this.#applyTheme();
    watchHostTheme(this.#element, () => this.#applyTheme(), signal);
  }

  disconnect(): void {
    this.#connection?.abort();
    this.player.reset();
  }

  show(core: Core, attributes: Attributes): void {
    const { state, problems } = readState(attributes);
    const isNewTheme = state.theme !== this.state.theme;
    if (RUN_NAMES.some((name) => state[name] !== this.state[name])) this.#stepOfView = {};
    this.state = state;
    this.#snapshots ??= new SnapshotBuilder(core);
    const { snapshot, isStale, notices } = this.#snapshots.resolve(state);
    const length = snapshot?.notation.word.symbols.length ?? 0;
    const tooLong = state.wrap && attempt(() => checkLength(length, WRAP_LIMIT, "wrapping"));
    const isWrapped = state.wrap && !tooLong;
    this.notices = [...fieldNotices(problems), ...this.#recipeProblems, ...notices];
    if (tooLong) this.notices.push(noticeOf(tooLong));
    this.snapshot = snapshot && this.predictMode.attach(snapshot, state.predict);
    this.#picture.element.classList.toggle("stale", isStale);
    if (isNewTheme) this.#applyTheme();
    this.player.followAutoplay(state.autoplay && !isStale && this.#element.isConnected);

    this.#renderControls();
    if (this.snapshot)
      this.#picture.show(this.snapshot, { isInteractive: state.controls !== "none", isWrapped });
    this.#pageScroll.follow(this.isDocked ? this.#picture.lineOfInterest : undefined);
  }

  showFailure(reason: string): void {
    render(failure(reason), this.#frame);
  }

  change(change: Partial<State>): void {
    this.#recipeProblems = [];
    this.#pageScroll.note(change);
    const startsNewRun = [...RUN_NAMES, "view"].some((name) => name in change);
    if (startsNewRun) this.player.pause();
    // A range belongs to the run that the author chose.
    this.#host.change(startsNewRun && this.state.range ? { range: "", ...change } : change);
    this.redraw();
  }

  type(word: string, caret?: number): void {
    const { word: before, select, base, step } = this.state;
    const length = this.#snapshots?.lengthOf({ ...this.state, word });
    if (length !== undefined && caret !== undefined)
      this.#picture.reveal(Math.round((caret / word.length) * length) || 0);
    const isSelectionLost = length !== undefined && select !== null && select - base > length + 1;
    // Symbols added at the end, or one taken from it, leave the run as it was up to there.
    const keepsRun = (before !== "" && word.startsWith(before)) || word === before.slice(0, -1);
    this.change({
      word,
      ...(isSelectionLost && { select: null }),
      ...(step > 0 && !keepsRun && { step: 0 }),
    });
  }

  openView(view: View): void {
    if (view === this.state.view) return;
    this.#stepOfView[this.state.view] = this.state.step;
    this.change({ view, step: this.#stepOfView[view] ?? 0 });
  }

  editRecipe(change: Partial<Recipe>): void {
    this.recipe = { ...this.recipe, ...change };
    this.redraw();
  }

  generate(): void {
    const { recipe } = this;
    try {
      const event = new CustomEvent("generate", {
        detail: checkRecipe(recipe),
        bubbles: true,
        cancelable: true,
      });
      if (recipe.length > TRACE_LIMIT && !this.#element.dispatchEvent(event)) return;
      checkLength(recipe.length, FIELD_LIMIT, "generating in this widget");
      this.change(newWord(generateText(recipe)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#recipeProblems = [noticeOf(error)];
      this.redraw();
    }
  }

  focusPicture(options: FocusOptions = { preventScroll: true }): void {
    (this.snapshot ? this.#picture.element : this.#frame.querySelector("textarea"))?.focus(options);
  }

  selectWord(): void {
    const field = this.#frame.querySelector("textarea");
    field?.focus({ preventScroll: true });
    field?.select();
  }

  #renderControls(): void {
    render(layout(this, this.terms.root), this.#frame);
  }

  /** An open menu is no part of the element's box, so a host that fits itself to it must be told. */
  #reportMenu(): void {
    const detail = this.#frame.querySelector(":popover-open")?.getBoundingClientRect() ?? null;
    this.#element.dispatchEvent(new CustomEvent("menu", { detail }));
  }

  #applyTheme(): void {
    const { theme } = this.state;
    this.#frame.dataset.theme = theme === "auto" ? hostTheme(this.#element) : theme;
  }
}
