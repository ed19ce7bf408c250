import { render } from "lit-html";
import type { Core } from "../engine/core.js";
import { hintFor, type Notice, refusal } from "../model/notices.js";
import type { Order } from "../model/order.js";
import {
  isPlayable,
  type Playhead,
  type Snapshot,
  selectionProblem,
  snapshotOf,
} from "../model/snapshot.js";
import { type Attributes, DEFAULT_STATE, readState, type State } from "../model/state.js";
import { Subject } from "../model/subject.js";
import { paintScene } from "../paint/screen.js";
import { costPlot } from "../scene/cost-plot.js";
import { checkRecipe, DEFAULT_RECIPE, generateText, type Recipe } from "../word/generators.js";
import { InputError } from "../word/input-error.js";
import { checkLength, TRACE_LIMIT } from "../word/limits.js";
import type { Context } from "./context.js";
import { hostTheme, watchHostTheme } from "./host-theme.js";
import { closeMenus, handleKey, keepKeyInside, pointAt } from "./input.js";
import { failure, layout } from "./parts/layout.js";
import { Picture } from "./picture.js";
import { Player } from "./player.js";
import { Quizmaster } from "./quizmaster.js";
import { adoptStyles } from "./styles/sheet.js";

interface Host {
  /** The reader changed something. */
  change(change: Partial<State>): void;
  /** Autoplay moved on. */
  advance(step: number): void;
  redraw(): void;
}

/** A text field grows sluggish beyond this. */
const GENERATED_LIMIT = 100_000;

/** Everything inside the shadow root: turns attributes into a picture and its controls. */
export class Widget implements Context {
  state = DEFAULT_STATE;
  snapshot: Snapshot | undefined;
  notices: Notice[] = [];
  recipe = DEFAULT_RECIPE;
  readonly quizmaster: Quizmaster;
  readonly player: Player;

  readonly #host: Host;
  readonly #element: Element;
  readonly #frame = document.createElement("div");
  readonly #picture = new Picture((i, isTap) => pointAt(this, i, isTap));
  #core: Core | undefined;
  #subject: Subject | undefined;
  #recipeProblem: string | undefined;
  #connection: AbortController | undefined;

  constructor(root: ShadowRoot, host: Host) {
    this.#host = host;
    this.#element = root.host;
    this.quizmaster = new Quizmaster(this, host.redraw);
    this.player = new Player(this, host);
    this.#frame.className = "frame";
    // The element's children stay in sight until there is something to replace them.
    render(failure(), this.#frame);
    root.append(this.#frame);
    this.#frame.addEventListener("keydown", (event) => handleKey(this, event));
    for (const type of ["keydown", "keypress", "keyup"] as const)
      this.#frame.addEventListener(type, (event) => keepKeyInside(this, event));
  }

  get playhead(): Playhead | undefined {
    return isPlayable(this.snapshot) ? this.snapshot.playhead : undefined;
  }

  get order(): Order | undefined {
    return this.#subject?.order();
  }

  connect(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    adoptStyles(this.#frame.parentNode as ShadowRoot);
    this.#picture.watchSize(signal);
    this.#applyTheme();
    watchHostTheme(this.#element, () => this.#applyTheme(), signal);
    this.#element.ownerDocument.addEventListener(
      "pointerdown",
      (event) => closeMenus(this.#frame, event),
      {
        signal,
        passive: true,
      },
    );
  }

  disconnect(): void {
    this.#connection?.abort();
    this.player.reset();
  }

  show(core: Core, attributes: Attributes): void {
    const { state, problems } = readState(attributes);
    const isNewTheme = state.theme !== this.state.theme;
    this.#core = core;
    this.state = state;
    this.notices = [...problems, this.#recipeProblem].flatMap((text) =>
      text ? { text, isProblem: true } : [],
    );
    this.#resolve(core);
    if (isNewTheme) this.#applyTheme();
    this.player.followAutoplay(state.autoplay && this.#element.isConnected);

    render(layout(this, this.#picture.element), this.#frame);
    const plot = this.#frame.querySelector<SVGSVGElement>(".plot");
    if (plot && this.snapshot?.view === "steps") paintScene(plot, costPlot(this.snapshot));
    if (this.snapshot) this.#picture.show(this.snapshot, state.controls !== "none");
  }

  showFailure(reason: string): void {
    render(failure(reason), this.#frame);
  }

  change(change: Partial<State>): void {
    this.#recipeProblem = undefined;
    const startsNewRun = ["word", "alphabet", "symbols", "mode", "view"].some(
      (name) => name in change,
    );
    if (startsNewRun) this.player.pause();
    // A range belongs to the run that the author chose.
    this.#host.change(startsNewRun && this.state.range ? { range: "", ...change } : change);
    this.#host.redraw();
  }

  type(word: string, caret?: number): void {
    const { select, base } = this.state;
    let isSelectionLost = false;
    try {
      const { symbols } = this.#subjectOf(this.#core as Core, { ...this.state, word }).word;
      isSelectionLost = select !== null && select - base > symbols.length + 1;
      if (caret !== undefined)
        this.#picture.reveal(Math.round((caret / word.length) * symbols.length) || 0);
    } catch (error) {
      // The redraw meets the same error, and reports it.
      if (!(error instanceof InputError)) throw error;
    }
    this.change(isSelectionLost ? { word, select: null } : { word });
  }

  editRecipe(change: Partial<Recipe>): void {
    this.recipe = { ...this.recipe, ...change };
    this.#host.redraw();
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
      checkLength(recipe.length, GENERATED_LIMIT, "generating in this widget");
      this.change({
        word: generateText(recipe),
        alphabet: "",
        symbols: "text",
        select: null,
        step: 0,
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#recipeProblem = error.message;
      this.#host.redraw();
    }
  }

  focusPicture(): void {
    this.#picture.element.focus({ preventScroll: true });
  }

  /** On bad input the last good snapshot stays. */
  #resolve(core: Core): void {
    const { state } = this;
    try {
      this.snapshot = this.quizmaster.attach(
        snapshotOf(this.#subjectOf(core, state), state),
        state.predict,
      );
      const text = selectionProblem(state, this.snapshot.notation);
      if (text)
        this.notices.push({
          text,
          isProblem: true,
          offer: { label: "Clear the selection", change: { select: null } },
        });
      const hint = state.controls === "full" && hintFor(state);
      if (hint) this.notices.push(hint);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.player.reset();
      this.notices.push(refusal(core, state, error.message));
    }
  }

  #subjectOf(core: Core, state: State): Subject {
    if (!this.#subject?.matches(state)) this.#subject = new Subject(core, state);
    return this.#subject;
  }

  #applyTheme(): void {
    const { theme } = this.state;
    this.#frame.dataset.theme = theme === "auto" ? hostTheme(this.#element) : theme;
  }
}
