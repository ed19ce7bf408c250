import { type Guess, type Quiz, questionAt } from "../model/question.js";
import type { SteppingSnapshot } from "../model/snapshot.js";
import { isPlayable, type Snapshot } from "../views/show.js";

interface PredictModeOwner {
  readonly player: { goTo(step: number): void };
  redraw(): void;
}

/** Predict mode: keeps the open question, the reader's answer to it, and the score. */
export class PredictMode {
  readonly #widget: PredictModeOwner;
  #shown: SteppingSnapshot | undefined;
  /** It lapses when the player leaves its step. */
  #quiz: Quiz | undefined;
  /** Only the first answer to a question counts. */
  #wasRight = new Map<number, boolean>();

  constructor(widget: PredictModeOwner) {
    this.#widget = widget;
  }

  /** The question that awaits an answer. */
  get open(): Quiz | undefined {
    return this.#quiz?.guess === undefined ? this.#quiz : undefined;
  }

  get score(): { right: number; answered: number } {
    return {
      right: [...this.#wasRight.values()].filter(Boolean).length,
      answered: this.#wasRight.size,
    };
  }

  attach(snapshot: Snapshot, isOn: boolean): Snapshot {
    const before = this.#shown?.playhead;
    if (!isOn || !isPlayable(snapshot)) {
      this.#shown = this.#quiz = undefined;
      return snapshot;
    }
    this.#shown = snapshot;
    const { run, index } = snapshot.playhead;
    if (run !== before?.run) this.#wasRight = new Map();
    if (run !== before?.run || (index !== before.index && !this.#isReasonAt(index))) {
      const question = questionAt(run, index, snapshot.notation.size);
      this.#quiz = question && { question };
    }
    return { ...snapshot, quiz: this.#quiz };
  }

  asksAt(index: number): boolean {
    return (
      !!this.#shown && !!questionAt(this.#shown.playhead.run, index, this.#shown.notation.size)
    );
  }

  point(cursor: number): void {
    if (!this.#shown || !this.open || this.open.cursor === cursor) return;
    const last = this.#shown.notation.size - 1;
    this.#quiz = { ...this.open, cursor: Math.max(0, Math.min(cursor, last)) };
    this.#widget.redraw();
  }

  /** The cursor first appears beside the position that the question is about. */
  nudge(direction: 1 | -1): void {
    const { question, cursor } = this.open ?? {};
    if (cursor !== undefined) this.point(cursor + direction);
    else if (question?.about === "arc") this.point(question.from - 1);
    else if (question?.about === "factor")
      this.point(this.#shown?.notation.mode === "inverse" ? question.last : question.first + 1);
  }

  answer(guess: Guess): void {
    if (!this.#shown || !this.open) return;
    const { question } = this.open;
    const { index } = this.#shown.playhead;
    if (!this.#wasRight.has(index)) this.#wasRight.set(index, guess === question.answer);
    this.#quiz = { ...this.open, guess };
    if (question.about === "call") this.#widget.player.goTo(question.decidedAt);
    this.#widget.redraw();
  }

  /** An answered call moves on to the step that shows the reason, and takes its verdict along. */
  #isReasonAt(index: number): boolean {
    const { question, guess } = this.#quiz ?? {};
    return guess !== undefined && question?.about === "call" && question.decidedAt === index;
  }
}
