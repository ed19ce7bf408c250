import type { LongWordAnalysis } from "../../../../model/long-word-analysis.js";
import { highestPeak } from "../../../../model/peaks.js";
import { factorIndex } from "../../../../scene/marks/factors.js";
import { around, lengthOf, middleOf, type Stretch } from "../../../../scene/overview/lens.js";
import { keyName } from "../../../../ui/keys.js";
import type { Viewer } from "./viewer.js";

export interface NavigatedView {
  readonly viewer: Viewer;
  readonly analysis: LongWordAnalysis;
  readonly selected: number | undefined;
  select(i: number | undefined): void;
}

/** The moves that buttons and keys make. */
export class Navigation {
  constructor(readonly view: NavigatedView) {}

  get #cuts(): Uint32Array {
    const { factors, mode } = this.view.analysis;
    return factors[mode].cuts;
  }

  /** The selection, unless the view has left it behind. */
  get focus(): number | undefined {
    const { selected, viewer } = this.view;
    const { from, to } = viewer.destination;
    return selected !== undefined && selected + 1 > from && selected < to ? selected : undefined;
  }

  toWhole(): void {
    const { viewer } = this.view;
    viewer.zoomTo(viewer.lens.whole);
  }

  /** Down to the cells, with room on the right for the factor that starts there. */
  toPosition(i: number): void {
    const { viewer } = this.view;
    const from = i - Math.floor(viewer.lens.cellCount / 5);
    this.view.select(i);
    viewer.zoomTo({ from, to: from + viewer.lens.cellCount });
  }

  /** Selects the start of a stretch, and shows all of it. */
  toStretch(stretch: Stretch): void {
    const { viewer } = this.view;
    const length = Math.max(viewer.lens.cellCount, lengthOf(stretch) * 1.08 + 2);
    this.view.select(stretch.from);
    viewer.zoomTo(around(middleOf(stretch), length));
  }

  toFactor(k: number, cuts = this.#cuts): void {
    this.toStretch({ from: cuts[k] + 1, to: cuts[k + 1] + 1 });
  }

  toFactorAt(i: number): void {
    this.toFactor(factorIndex(this.#cuts, i - 1));
  }

  stepFactor(by: 1 | -1): void {
    const cuts = this.#cuts;
    const { focus } = this;
    const i = focus ?? Math.floor(this.view.viewer.destination.from);
    const k = factorIndex(cuts, i - 1) + (focus === undefined ? 0 : by);
    this.toFactor(Math.max(0, Math.min(k, cuts.length - 2)));
  }

  /** Shows both occurrences, and the symbol that ends the second. */
  toLongestBorder(): void {
    const { analysis: arrays, peaks } = this.view.analysis;
    const i = highestPeak(peaks.nlce);
    this.toStretch({ from: i, to: arrays.next[i] + arrays.nlce[i] + 1 });
  }

  /** About the selection if it is in view, else about the middle. */
  zoom(factor: number): void {
    const { viewer } = this.view;
    const { from, to } = viewer.destination;
    const pivot = this.focus === undefined ? (from + to) / 2 : this.focus + 0.5;
    const scale = Math.max(1 / factor, viewer.lens.fewestColumns / (to - from));
    viewer.zoomTo({ from: pivot - (pivot - from) * scale, to: pivot + (to - pivot) * scale });
  }

  /** Among cells, moves the selection; further out, the view. */
  step(by: 1 | -1): void {
    const { viewer } = this.view;
    const { lens, destination } = viewer;
    if (!lens.showsCells(lens.grid(destination))) {
      this.pan(by / 5);
      return;
    }
    const wanted = this.focus === undefined ? Math.floor(middleOf(destination)) : this.focus + by;
    const i = Math.max(0, Math.min(wanted, lens.notation.size - 1));
    this.view.select(i);
    const shift = Math.min(0, i - 1 - destination.from) + Math.max(0, i + 2 - destination.to);
    this.pan(shift / lengthOf(destination));
  }

  /** By a share of the view. */
  pan(share: number): void {
    const { viewer } = this.view;
    const length = lengthOf(viewer.destination);
    viewer.zoomTo(around(middleOf(viewer.destination) + share * length, length));
  }

  onKey(event: KeyboardEvent): void {
    const { viewer, selected } = this.view;
    const move = (by: 1 | -1) => () => (event.shiftKey ? this.pan(by * 0.9) : this.step(by));
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: move(-1),
      ArrowRight: move(1),
      ArrowUp: () => this.zoom(2),
      ArrowDown: () => this.zoom(0.5),
      "+": () => this.zoom(2),
      "=": () => this.zoom(2),
      "-": () => this.zoom(0.5),
      0: () => this.toWhole(),
      Home: () => this.pan(-viewer.lens.notation.size),
      End: () => this.pan(viewer.lens.notation.size),
      Enter: () => this.toPosition(selected ?? Math.floor(middleOf(viewer.destination))),
      Escape: () => this.view.select(undefined),
      "[": () => this.stepFactor(-1),
      "]": () => this.stepFactor(1),
      b: () => this.toLongestBorder(),
    };
    const act = actions[keyName(event)];
    if (!act) return;
    event.preventDefault();
    act();
  }
}
