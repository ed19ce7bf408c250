import type { Core } from "../engine/core.js";
import { AnalysedWord } from "../model/analysed-word.js";
import { snapshotOf } from "../views/show.js";
import { attempt, InputError } from "../word/input-error.js";
import type { State } from "./state.js";

interface Offer {
  readonly label: string;
  readonly change: Partial<State>;
}

/** A message beside the word, with a change that the reader can accept in one click. */
export interface Notice {
  readonly text: string;
  readonly isProblem: boolean;
  readonly offer?: Offer;
}

/** Pasted text often brings symbols that were not meant. They stay until the reader says so. */
export function hintFor({ word, symbols }: State): Notice | undefined {
  const hint = (text: string, label: string, tidied: string): Notice => ({
    text,
    isProblem: false,
    offer: { label, change: { word: tidied, select: null, step: 0 } },
  });
  if (symbols !== "text") return undefined;
  const trimmed = word.trim();
  if (trimmed.startsWith("#") && trimmed.endsWith("$")) {
    return hint(
      "The # and $ you typed count as symbols; the sentinels are added for you.",
      "Drop the frame",
      trimmed.slice(1, -1),
    );
  }
  if (!/[\r\n]/.test(word)) return undefined;
  if (trimmed.startsWith(">")) {
    const sequence = trimmed.replace(/^.*/, "").split(/^>/m)[0].replace(/\s/g, "");
    return hint(
      "This looks like FASTA; its header and line ends count as symbols.",
      "Keep the first sequence only",
      sequence,
    );
  }
  return hint(
    "Line ends count as symbols, drawn as ↵.",
    "Remove line ends",
    word.replace(/[\r\n]/g, ""),
  );
}

const WAYS_OUT: Offer[] = [
  { label: "Use the natural order", change: { alphabet: "" } },
  { label: "Show its structure", change: { view: "structure" } },
  { label: "Read it as text", change: { symbols: "text", alphabet: "" } },
];

/** Why a word cannot be shown, with the first way out that works. */
export function refusal(core: Core, state: State, text: string): Notice {
  const works = ({ change }: Offer): boolean => {
    const changed = { ...state, ...change };
    return !(
      attempt(() => snapshotOf(new AnalysedWord(core, changed), changed)) instanceof InputError
    );
  };
  return { text, isProblem: true, offer: WAYS_OUT.find(works) };
}
