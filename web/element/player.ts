import { kindAt, seek } from "../model/run.js";
import type { Playhead } from "../model/snapshot.js";
import type { State } from "../state/state.js";
import type { PredictMode } from "./predict-mode.js";

export const SPEEDS = [0.5, 1, 2, 4, 16];
const MILLISECONDS_A_STEP = 1100;

interface PlayerOwner {
  readonly state: State;
  readonly playhead: Playhead | undefined;
  readonly predictMode: PredictMode;
  change(change: Partial<State>): void;
  advance(step: number): void;
  redraw(): void;
}

/** Moves through the run on show. The grain and the speed are the reader's, and not part of the state. */
export class Player {
  grain = 0;
  speed = 1;
  /** Steps that the reader did not ask for are neither announced nor reported. */
  playing: "no" | "by reader" | "by itself" = "no";
  readonly #widget: PlayerOwner;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #autoplays = false;

  constructor(widget: PlayerOwner) {
    this.#widget = widget;
  }

  goTo(step: number): void {
    const { playhead } = this.#widget;
    if (!playhead) return;
    this.pause();
    this.#widget.change({ step: Math.max(playhead.first, Math.min(step, playhead.last)) });
  }

  /** As so many presses of Forward, or of Back if negative. False if there is no step that way. */
  move(count: number): boolean {
    const { playhead } = this.#widget;
    if (!playhead) return false;
    const end = count > 0 ? playhead.last : playhead.first;
    let { index } = playhead;
    for (let left = Math.abs(count); left >= 1 && index !== end; left--)
      index = this.#neighbour({ ...playhead, index }, end);
    this.goTo(index);
    return index !== playhead.index;
  }

  /** The nearest reuse, or factor, in that direction. In Predict mode it would be an answer. */
  landmark(direction: 1 | -1): number | undefined {
    if (!this.#widget.playhead || this.#widget.state.predict) return undefined;
    const { run, index, first, last } = this.#widget.playhead;
    return direction > 0
      ? run.landmarks.find((step) => step > index && step <= last)
      : run.landmarks.findLast((step) => step < index && step >= first);
  }

  jump(direction: 1 | -1): void {
    const step = this.landmark(direction);
    if (step !== undefined) this.goTo(step);
  }

  /** Predict mode's next stop. */
  get nextQuestion(): number | undefined {
    if (!this.#widget.playhead) return undefined;
    const { predictMode } = this.#widget;
    const { index, last } = this.#widget.playhead;
    const step = seek(index, last, (at) => predictMode.asksAt(at));
    return step > index && predictMode.asksAt(step) ? step : undefined;
  }

  set(setting: "grain" | "speed", value: number): void {
    this[setting] = value;
    this.#widget.redraw();
  }

  toggle(): void {
    if (this.playing === "no") this.play();
    else this.pause();
  }

  play(): void {
    if (!this.#widget.playhead || this.playing !== "no") return;
    this.playing = "by reader";
    this.#tick(true);
  }

  pause(): void {
    if (this.playing === "no") return;
    clearTimeout(this.#timer);
    this.playing = "no";
    this.#widget.redraw();
  }

  /** Stops, and lets autoplay start afresh. */
  reset(): void {
    this.pause();
    this.#autoplays = false;
  }

  /** Acts only when `wanted` changes, so that a reader's pause holds. */
  followAutoplay(wanted: boolean): void {
    const autoplays = wanted && this.#widget.playhead !== undefined;
    if (autoplays === this.#autoplays) return;
    this.pause();
    this.#autoplays = autoplays;
    if (!autoplays) return;
    this.playing = "by itself";
    this.#wait();
  }

  #wait(): void {
    this.#timer = setTimeout(() => this.#tick(), MILLISECONDS_A_STEP / this.speed);
  }

  #tick(mayRewind = this.#widget.state.loop): void {
    const { playhead } = this.#widget;
    if (!playhead || (playhead.index === playhead.last && !mayRewind)) {
      this.pause();
      return;
    }
    const { index, first, last } = playhead;
    const step = index === last ? first : this.#neighbour(playhead, last);
    const isEnd = step === last && !this.#widget.state.loop;
    const isByReader = this.playing === "by reader";
    if (isEnd || this.#widget.predictMode.asksAt(step)) this.pause();
    else this.#wait();
    // Last, since a listener to the change may remove the element and so stop the timer.
    if (isByReader) this.#widget.change({ step });
    else this.#widget.advance(step);
  }

  #neighbour({ run, index }: Playhead, end: number): number {
    const { stops } = run.grains[this.grain];
    const stopsAt = (step: number): boolean =>
      !stops || stops.includes(kindAt(run, step)) || this.#widget.predictMode.asksAt(step);
    return seek(index, end, stopsAt);
  }
}
