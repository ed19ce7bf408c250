import type { Core } from "../engine/core.js";
import { AnalysedWord } from "../model/analysed-word.js";
import { selectionProblem } from "../model/snapshot.js";
import { type Snapshot, snapshotOf } from "../views/show.js";
import { attempt, InputError } from "../word/input-error.js";
import { fieldNotices, type Notice, refusal } from "./notices.js";
import type { State } from "./state.js";

interface Resolution {
  readonly snapshot: Snapshot | undefined;
  /** The state cannot be shown, and the snapshot is of the last word that could. */
  readonly isStale: boolean;
  readonly notices: Notice[];
}

/** Turns one state after another into snapshots, and loses nothing to bad input. */
export class SnapshotBuilder {
  #latest: AnalysedWord | undefined;
  #good: { analysed: AnalysedWord; snapshot: Snapshot } | undefined;

  constructor(readonly core: Core) {}

  /** The last one whose word could be read. */
  get analysed(): AnalysedWord | undefined {
    return this.#latest;
  }

  /** Undefined if the word cannot be read; `resolve` says why. */
  lengthOf(state: State): number | undefined {
    const analysed = attempt(() => this.#analyse(state));
    return analysed instanceof InputError ? undefined : analysed.word.symbols.length;
  }

  resolve(state: State): Resolution {
    const error = attempt(() => this.#show(this.#analyse(state), state));
    if (error instanceof InputError) {
      // The views and the player go on working, on the last good word.
      const analysed = this.#good?.analysed;
      if (analysed) attempt(() => this.#show(analysed, state));
      const notices = [refusal(this.core, state, error)];
      return { snapshot: this.#good?.snapshot, isStale: true, notices };
    }
    const snapshot = this.#good?.snapshot as Snapshot;
    const text = selectionProblem(state, snapshot.notation);
    const offer = { label: "Clear the selection", change: { select: null } };
    const notices = fieldNotices(text ? [text] : []).map((notice) => ({ ...notice, offer }));
    return { snapshot, isStale: false, notices };
  }

  #show(analysed: AnalysedWord, state: State): void {
    this.#good = { analysed, snapshot: snapshotOf(analysed, state) };
  }

  #analyse(state: State): AnalysedWord {
    if (!this.#latest?.matches(state)) this.#latest = new AnalysedWord(this.core, state);
    return this.#latest;
  }
}
