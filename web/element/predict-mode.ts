import { type Guess, type Quiz, questionAt } from "../model/question.js";
import type { Run } from "../model/run.js";
import type { State } from "../state/state.js";
import { isPlayable, type Snapshot } from "../views/show.js";

interface PredictModeOwner {
  readonly state: State;
  readonly snapshot: Snapshot | undefined;
  readonly player: { goTo(step: number): void };
  redraw(): void;
}

/** Predict mode: keeps the open question, the reader's answer to it, and the score. */
export class PredictMode {
  readonly #widget: PredictModeOwner;
  #run: Run | undefined;
  /** The quiz belongs to this step, and lapses when the player leaves it. */
  #index = -1;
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
    if (!isOn || !isPlayable(snapshot)) {
      this.#run = this.#quiz = undefined;
      return snapshot;
    }
    const { run, index } = snapshot.playhead;
    if (run !== this.#run) this.#wasRight = new Map();
    const isStale = run !== this.#run || (index !== this.#index && !this.#isReasonAt(index));
    if (isStale) {
      const question = questionAt(run, index, snapshot.notation.size);
      this.#quiz = question && { question };
    }
    this.#run = run;
    this.#index = index;
    return { ...snapshot, quiz: this.#quiz };
  }

  asksAt(index: number): boolean {
    return this.#run !== undefined && questionAt(this.#run, index, this.#size) !== undefined;
  }

  point(cursor: number): void {
    if (!this.open || this.open.cursor === cursor) return;
    this.#quiz = { ...this.open, cursor: Math.max(0, Math.min(cursor, this.#size - 1)) };
    this.#widget.redraw();
  }

  /** The cursor first appears beside the position that the question is about. */
  nudge(direction: 1 | -1): void {
    const { question, cursor } = this.open ?? {};
    if (cursor !== undefined) this.point(cursor + direction);
    else if (question?.about === "arc") this.point(question.from - 1);
    else if (question?.about === "factor")
      this.point(this.#widget.state.mode === "inverse" ? question.last : question.first + 1);
  }

  answer(guess: Guess): void {
    if (!this.open) return;
    const { question } = this.open;
    if (!this.#wasRight.has(this.#index))
      this.#wasRight.set(this.#index, guess === question.answer);
    this.#quiz = { ...this.open, guess };
    if (question.about === "call") this.#widget.player.goTo(question.decidedAt);
    this.#widget.redraw();
  }

  /** An answered call moves on to the step that shows the reason, and takes its verdict along. */
  #isReasonAt(index: number): boolean {
    const { question, guess } = this.#quiz ?? {};
    return guess !== undefined && question?.about === "call" && question.decidedAt === index;
  }

  get #size(): number {
    return this.#widget.snapshot?.notation.size ?? 0;
  }
}
