import { html, nothing, render } from "lit-html";
import type { Fields } from "../../../../model/link.js";
import type { LongWordAnalysis } from "../../../../model/long-word-analysis.js";
import { Notation } from "../../../../model/notation.js";
import { selectionProblem } from "../../../../model/snapshot.js";
import { readState, type State, writeState } from "../../../../model/state.js";
import type { Stretch } from "../../../../scene/overview/lens.js";
import { isOnFactors, positionAt } from "../../../../scene/overview/overview.js";
import type { Point } from "../../../../scene/shapes.js";
import { InputError } from "../../../../word/input-error.js";
import { remember } from "../../../shell/router.js";
import { type Opened, revisit } from "../../../sources/opener.js";
import { recordWord } from "../../../sources/record-set.js";
import { type Source, writeRecord, writeSource } from "../../../sources/source.js";
import { Navigation } from "./navigation.js";
import { caption, keyList, summary } from "./panels.js";
import { readPlace, writePlace } from "./places.js";
import { toolbar } from "./toolbar.js";
import { Viewer } from "./viewer.js";
import "./long-word.css";

interface Message {
  readonly text: string;
  readonly isProblem?: boolean;
}

/** A long word: its picture at any zoom, the controls above it and the summary below. */
export class Explorer {
  readonly root = document.createElement("section");
  readonly navigation = new Navigation(this);
  readonly viewer: Viewer;
  source: Source;
  survey: LongWordAnalysis;
  notation: Notation;
  selected: number | undefined;
  /** Under the pointer; it stands in for the selection without replacing it. */
  hovered: number | undefined;
  #record = 0;
  #theme: State["theme"] = "auto";
  #message: Message | undefined;
  readonly #onSettled: () => void;

  /** Nothing is drawn before `show`. */
  constructor(opened: Opened, onSettled: () => void) {
    this.root.className = "explorer";
    this.root.ariaLabel = "Explorer";
    this.source = opened.source;
    this.survey = opened.survey as LongWordAnalysis;
    this.notation = notationOf(opened, 1);
    this.#onSettled = onSettled;
    this.viewer = new Viewer(this.notation, this.survey, {
      settled: () => this.#settle(),
      pointed: (at, isClick) => this.#point(at, isClick),
      keyed: (event) => this.navigation.onKey(event),
    });
  }

  get columnsInView(): Stretch {
    const { from, to } = this.viewer.destination;
    return { from: Math.round(from), to: Math.round(to) };
  }

  get link(): Fields {
    const { notation, selected, columnsInView } = this;
    const { mode, alphabet } = this.survey;
    const select = selected === undefined ? null : notation.at(selected);
    const isWhole = columnsInView.to - columnsInView.from === notation.size;
    return {
      ...writeSource(this.source),
      ...writeRecord(this.#record),
      ...writeState({ alphabet, mode, select, base: notation.base, theme: this.#theme }),
      window: isWhole ? undefined : writePlace(columnsInView, notation),
    };
  }

  show(opened: Opened, link: Fields): void {
    const { state, problems } = readState(link);
    const notation = notationOf(opened, state.base);
    this.source = opened.source;
    this.survey = opened.survey as LongWordAnalysis;
    this.notation = notation;
    this.#record = opened.record;
    this.#theme = state.theme;
    const badSelection = selectionProblem(state, notation);
    if (badSelection) problems.push(badSelection);
    this.selected = badSelection || state.select === null ? undefined : state.select - state.base;
    this.hovered = undefined;
    this.#message = problems.length > 0 ? { text: problems.join(" "), isProblem: true } : undefined;
    let stretch = { from: 0, to: notation.size };
    try {
      if (link.window) stretch = readPlace(link.window, notation);
    } catch (error) {
      this.#message = { text: `The link’s window: ${(error as Error).message}`, isProblem: true };
    }
    // First into the page, where the viewer can measure itself.
    if (!this.viewer.root.isConnected) this.root.append(this.viewer.root);
    this.viewer.mark(this.selected);
    this.viewer.show(notation, this.survey, stretch);
    this.#draw();
  }

  select(i: number | undefined): void {
    this.selected = i;
    this.hovered = this.#message = undefined;
    this.#settle();
  }

  /** Computes again if need be; the view and the selection stay. */
  change({ base = this.notation.base, ...rest }: Partial<State>): void {
    const notation = new Notation(this.notation.word, this.notation.mode, base, true);
    const select = this.selected === undefined ? null : notation.at(this.selected);
    const { state } = readState(this.link);
    revisit({
      ...writeRecord(this.#record),
      ...writeState({ ...state, ...rest, base, select, word: undefined }),
      window: this.link.window && writePlace(this.columnsInView, notation),
    });
  }

  say(message: Message | undefined): void {
    this.#message = message;
    this.#draw();
  }

  /** Does what the reader typed, or says what is wrong with it. */
  attempt(action: () => void): void {
    try {
      this.say(undefined);
      action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.say({ text: error.message, isProblem: true });
    }
  }

  dispose(): void {
    this.viewer.dispose();
  }

  #point(at: Point | undefined, isClick: boolean): void {
    const { lens, stretch } = this.viewer;
    const grid = lens.grid(stretch);
    const i = at && positionAt(grid, this.survey, ...at);
    const isFactor = at && i !== undefined && isOnFactors(at[1]) && !lens.showsCells(grid);
    if (isClick && isFactor) this.navigation.toFactorAt(grid.columnAt(at[0]));
    else if (isClick) this.select(i);
    else if (this.hovered !== (isFactor ? undefined : i)) {
      this.hovered = isFactor ? undefined : i;
      this.#draw();
    }
  }

  #settle(): void {
    remember(this.link);
    this.#draw();
    this.#onSettled();
  }

  #draw(): void {
    const message = this.#message;
    this.viewer.mark(this.hovered ?? this.selected);
    render(
      html`
        ${toolbar(this)}
        ${message ? html`<p class="notice ${message.isProblem ? "problem" : ""}" role="alert">${message.text}</p>` : nothing}
        ${this.viewer.root}
        <div class="panels">${caption(this)}${summary(this)}${keyList()}</div>`,
      this.root,
    );
  }
}

function notationOf({ library, record, survey }: Opened, base: 0 | 1): Notation {
  return new Notation(recordWord(library, record), (survey as LongWordAnalysis).mode, base, true);
}
