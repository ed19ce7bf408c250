import { html, nothing, render } from "lit-html";
import type { JobRunner } from "../../../../engine/worker/runner.js";
import type { LongWordAnalysis } from "../../../../model/long-word-analysis.js";
import type { Notation } from "../../../../model/notation.js";
import { lengthOf, type Stretch } from "../../../../scene/overview/lens.js";
import { isOnFactors, positionAt } from "../../../../scene/overview/overview.js";
import type { Point } from "../../../../scene/shapes.js";
import { type NoticeContent, notice } from "../../../../ui/notice.js";
import { type LongWordState, notationOf } from "../state.js";
import type { LongWordActions, LongWordControls } from "./controls.js";
import { Navigation } from "./navigation.js";
import { caption, keyList, summary } from "./panels.js";
import type { RUNS_JOBS } from "./runs-job.js";
import { RunsRow } from "./runs-row.js";
import { toolbar } from "./toolbar.js";
import { Viewer } from "./viewer.js";
import "./long-word.css";

/** A long word: its picture at any zoom, the controls above it and the summary below. */
export class LongWordView implements LongWordControls {
  readonly root = document.createElement("section");
  readonly navigation = new Navigation(this);
  readonly viewer: Viewer;
  hovered: number | undefined;
  readonly #runs: RunsRow;
  #message: NoticeContent | undefined;
  /** The window that the viewer reported or was sent to; it runs ahead of the state in a gesture. */
  #window: Stretch | undefined;

  /** Nothing is drawn before `show`. */
  constructor(
    public state: LongWordState,
    readonly actions: LongWordActions,
    runner: JobRunner<typeof RUNS_JOBS>,
  ) {
    this.#runs = new RunsRow(runner, () => this.#draw());
    this.root.className = "explorer";
    this.root.ariaLabel = "Explorer";
    this.viewer = new Viewer(notationOf(state), this.analysis, {
      settled: () => this.#report(),
      pointed: (at, isClick) => this.#point(at, isClick),
      keyed: (event) => this.navigation.onKey(event),
    });
  }

  get analysis(): LongWordAnalysis {
    return this.state.open.analysis;
  }

  get notation(): Notation {
    return this.viewer.lens.notation;
  }

  get selected(): number | undefined {
    const { select, base } = this.state.options;
    return select === null ? undefined : select - base;
  }

  get columnsInView(): Stretch {
    const { from, to } = this.viewer.destination;
    return { from: Math.round(from), to: Math.round(to) };
  }

  show(state: LongWordState): void {
    const { viewer } = this;
    const isFirst = !viewer.root.isConnected;
    const isNew =
      state.open.analysis !== this.analysis || state.options.base !== this.notation.base;
    this.state = state;
    if (isFirst || isNew || state.window !== this.#window) {
      this.#window = state.window;
      this.hovered = this.#message = undefined;
      // First into the page, where the viewer can measure itself.
      if (isFirst) this.root.append(viewer.terms.root);
      const notation = notationOf(state);
      viewer.mark(this.selected);
      viewer.show(notation, this.analysis, state.window ?? { from: 0, to: notation.size });
    }
    this.#draw();
  }

  select(i: number | undefined): void {
    this.hovered = this.#message = undefined;
    this.actions.change({ select: i === undefined ? null : this.notation.at(i) });
  }

  say(message: NoticeContent | undefined): void {
    this.#message = message;
    this.#draw();
  }

  dispose(): void {
    this.viewer.dispose();
    this.#runs.cancel();
  }

  #point(at: Point | undefined, isClick: boolean): void {
    const { lens, stretch } = this.viewer;
    const grid = lens.grid(stretch);
    const i = at && positionAt(grid, this.analysis, ...at);
    const isFactor = at && i !== undefined && isOnFactors(at[1]) && !lens.showsCells(grid);
    if (isClick && isFactor) this.navigation.toFactorAt(grid.columnAt(at[0]));
    else if (isClick) this.select(i);
    else if (this.hovered !== (isFactor ? undefined : i)) {
      this.hovered = isFactor ? undefined : i;
      this.#draw();
    }
  }

  #report(): void {
    const columns = this.columnsInView;
    this.#window = lengthOf(columns) === this.notation.size ? undefined : columns;
    this.actions.look(this.#window);
  }

  #draw(): void {
    this.viewer.mark(this.hovered ?? this.selected);
    render(
      html`
        ${toolbar(this)}
        ${this.#message ? notice(this.#message) : nothing}
        ${this.viewer.terms.root}
        ${caption(this)}${summary(this, this.#runs.template(this))}${keyList()}`,
      this.root,
    );
  }
}
