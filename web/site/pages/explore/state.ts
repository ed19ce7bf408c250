// All that Explore shows, as one immutable value, and what follows from it.
import type { Fields } from "../../../model/link.js";
import type { LongWordAnalysis } from "../../../model/long-word-analysis.js";
import { Notation } from "../../../model/notation.js";
import type { Stretch } from "../../../scene/overview/lens.js";
import { type State, writeState } from "../../../state/state.js";
import { verbatim } from "../../../word/glyphs.js";
import { type OpenRecord, wordOf } from "../../sources/open-record.js";
import { recordCount } from "../../sources/record-set.js";
import { writeSource } from "../../sources/source.js";
import { writePlace } from "./places.js";

export type ExploreState = ShortWordState | LongWordState | MissingFileState;

/** A word that the element shows: typed, a short record, or a stretch of a long one. */
export interface ShortWordState {
  readonly kind: "short";
  readonly options: State;
  readonly open?: OpenRecord;
  readonly stretch?: StretchOfRecord;
}

/** Columns of a long record, with the numbering and the link of the view that they were taken from. */
export interface StretchOfRecord extends Stretch {
  readonly base: State["base"];
  readonly whole: Fields;
}

export interface LongWordState {
  readonly kind: "long";
  readonly options: State;
  readonly open: OpenRecord & { readonly analysis: LongWordAnalysis };
  /** The columns in view, unless they are all. */
  readonly window?: Stretch;
  /** The last short word, which closing this one brings back. */
  readonly before: State;
}

/** A link that names a file which is not at hand. */
export interface MissingFileState {
  readonly kind: "missing";
  readonly options: State;
  readonly open?: undefined;
  readonly link: Fields;
  readonly before: State;
}

/** What an entry of the history knows beyond its link. Names do not tell two pastes apart. */
export interface Memo {
  readonly sourceId: string;
  readonly record: number;
  readonly stretch?: StretchOfRecord;
}

export function linkOf(state: ExploreState): Fields {
  if (state.kind === "short") return writeState(state.options);
  if (state.kind === "missing") return state.link;
  const { alphabet, mode, select, base, theme } = state.options;
  return {
    ...writeSource(state.open.source),
    record: state.open.index > 0 ? String(state.open.index + 1) : undefined,
    ...writeState({ alphabet, mode, select, base, theme }),
    window: state.window && writePlace(state.window, base),
  };
}

export function memoOf(state: ExploreState): Memo | undefined {
  const stretch = state.kind === "short" ? state.stretch : undefined;
  return state.open && { sourceId: state.open.source.id, record: state.open.index, stretch };
}

export function lastShortWord(state: ExploreState): State {
  return state.kind === "short" ? state.options : state.before;
}

export function notationOf({ open, options }: Pick<LongWordState, "open" | "options">): Notation {
  return new Notation(wordOf(open), options.mode, options.base, true);
}

/** A whole record, in the element or, if it is long, in a view of its own. */
export function showing(open: OpenRecord, options: State, previous: ExploreState): ExploreState {
  const { analysis } = open;
  return analysis
    ? { kind: "long", options, open: { ...open, analysis }, before: lastShortWord(previous) }
    : { kind: "short", options: { ...options, ...typedForm(open) }, open };
}

/** A record, or some of its columns, as the element takes it. */
export function typedForm(open: OpenRecord, columns?: Stretch): Pick<State, "word" | "symbols"> {
  const word = wordOf(open);
  const { from, to } = columns ?? { from: 1, to: word.symbols.length + 1 };
  return { word: verbatim(word, from - 1, to - 1), symbols: word.isText ? "text" : "integers" };
}

/** Whether the word on show is no longer what came from its source. */
export function isEdited(state: ExploreState): boolean {
  if (state.kind !== "short" || !state.open) return false;
  const { word, symbols } = typedForm(state.open, state.stretch);
  return word !== state.options.word || symbols !== state.options.symbols;
}

/** A source of one short word has nothing left to offer once that is edited. */
export function withoutSpentSource(state: ShortWordState): ShortWordState {
  const { options, open, stretch } = state;
  const isSpent = open && !stretch && recordCount(open.records) === 1 && isEdited(state);
  return isSpent ? { kind: "short", options } : state;
}
