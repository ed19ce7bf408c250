import type { Core } from "../engine/core.js";
import { AnalysedWord } from "../model/analysed-word.js";
import { snapshotOf } from "../views/show.js";
import { attempt, InputError, type InputErrorCode } from "../word/input-error.js";
import type { State } from "./state.js";

interface ChangeOffer {
  readonly label: string;
  readonly change: Partial<State>;
}

/** A message beside the word, with a change that the reader can accept in one click. */
export interface Notice {
  readonly code: InputErrorCode;
  readonly text: string;
  readonly isProblem: boolean;
  readonly offer?: ChangeOffer;
}

export function noticeOf({ code, message }: InputError): Notice {
  return { code, text: message, isProblem: true };
}

/** For the problems that reading attributes or a link's fields gives. */
export function fieldNotices(problems: readonly string[]): Notice[] {
  return problems.map((text) => ({ code: "invalid-option", text, isProblem: true }));
}

const WAYS_OUT: ChangeOffer[] = [
  { label: "Use the natural order", change: { alphabet: "" } },
  { label: "Show its structure", change: { view: "structure" } },
  { label: "Read it as text", change: { symbols: "text", alphabet: "" } },
];

/** Why a word cannot be shown, with the first way out that works. */
export function refusal(core: Core, state: State, error: InputError): Notice {
  const works = ({ change }: ChangeOffer): boolean => {
    const changed = { ...state, ...change };
    return !(
      attempt(() => snapshotOf(new AnalysedWord(core, changed), changed)) instanceof InputError
    );
  };
  return { ...noticeOf(error), offer: WAYS_OUT.find(works) };
}
