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
  readonly code: InputErrorCode | "typed-frame" | "typed-fasta" | "typed-line-ends";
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

/** Pasted text often brings symbols that were not meant. They stay until the reader says so. */
export function hintFor({ word, symbols }: State): Notice | undefined {
  const hint = (code: Notice["code"], text: string, label: string, tidied: string): Notice => ({
    code,
    text,
    isProblem: false,
    offer: { label, change: { word: tidied, select: null, step: 0 } },
  });
  if (symbols !== "text") return undefined;
  const trimmed = word.trim();
  if (trimmed.startsWith("#") && trimmed.endsWith("$")) {
    return hint(
      "typed-frame",
      "The # and $ you typed count as symbols; the sentinels are added for you.",
      "Drop the frame",
      trimmed.slice(1, -1),
    );
  }
  if (!/[\r\n]/.test(word)) return undefined;
  if (trimmed.startsWith(">")) {
    const sequence = trimmed.replace(/^.*/, "").split(/^>/m)[0].replace(/\s/g, "");
    return hint(
      "typed-fasta",
      "This looks like FASTA; its header and line ends count as symbols.",
      "Keep the first sequence only",
      sequence,
    );
  }
  return hint(
    "typed-line-ends",
    "Line ends count as symbols, drawn as ↵.",
    "Remove line ends",
    word.replace(/[\r\n]/g, ""),
  );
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
