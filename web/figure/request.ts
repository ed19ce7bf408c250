import type { Core } from "../engine/core.js";
import { AnalysedWord } from "../model/analysed-word.js";
import { Notation } from "../model/notation.js";
import { selectionProblem } from "../model/snapshot.js";
import type { State } from "../state/state.js";
import { type Snapshot, snapshotOf } from "../views/show.js";
import type { Spelling } from "../word/glyphs.js";
import { invalidOption } from "../word/input-error.js";
import { checkLength } from "../word/limits.js";

export interface Request {
  readonly state: State;
  /** Set by `wrap: false`. The state cannot tell that from no `wrap`, with which a figure wraps. */
  readonly isOneLine: boolean;
  /** At the state's own step. */
  readonly snapshot: Snapshot;
  snapshotAt(step: number): Snapshot;
}

export interface Medium extends Pick<Spelling, "canShow"> {
  /** As the message about the limit names it. */
  readonly name: string;
  /** In symbols. */
  readonly limit: number;
}

/** Runs the engine on the state's word, and spells the result for one medium. */
export function requestOf(
  core: Core,
  state: State,
  { name, limit, canShow }: Medium,
): Omit<Request, "isOneLine"> {
  const analysed = new AnalysedWord(core, state);
  checkLength(analysed.word.symbols.length, limit, name);
  const snapshotAt = (step: number): Snapshot => {
    const snapshot = snapshotOf(analysed, { ...state, step, controls: "full" });
    const { word, mode, base, framed } = snapshot.notation;
    return { ...snapshot, notation: new Notation({ ...word, canShow }, mode, base, framed) };
  };
  const snapshot = snapshotAt(state.step);
  const problem = selectionProblem(state, snapshot.notation);
  if (problem) throw invalidOption(problem);
  return { state, snapshot, snapshotAt };
}
