// What an address says about Explore, beyond the element's options.
import type { Fields } from "../../../model/link.js";
import { selectionProblem } from "../../../model/snapshot.js";
import { attempt, InputError } from "../../../word/input-error.js";
import {
  readRecipe,
  readRecord,
  recipeSource,
  type Source,
  writeSource,
} from "../../sources/source.js";
import { readPlace } from "./places.js";
import { type ExploreState, type Memo, memoOf, notationOf } from "./state.js";

interface Origin extends Omit<Memo, "sourceId"> {
  readonly source: Source;
}

/** Where the word of an address comes from, if that is at hand. Throws for a wrong recipe. */
export function originOf(
  fields: Fields,
  memo: unknown,
  present: ExploreState,
  sources: ReadonlyMap<string, Source>,
): Origin | undefined {
  if (fields.generate !== undefined) return { source: recipeSource(readRecipe(fields)), record: 0 };
  const known = (memo as Memo | undefined) ?? guessedMemo(fields, present);
  const source = known && sources.get(known.sourceId);
  return source && { source, record: known.record, stretch: known.stretch };
}

/** A link that was clicked or edited has no memo. It means the open source if it names that. */
function guessedMemo(fields: Fields, present: ExploreState): Memo | undefined {
  const source = present.open?.source;
  if (fields.file === undefined)
    return present.kind === "short" && fields.word === present.options.word
      ? memoOf(present)
      : undefined;
  const isNamed = source && writeSource(source).file === fields.file;
  return isNamed ? { sourceId: source.id, record: readRecord(fields) } : undefined;
}

/** Takes a long word to a link's window. A window or a selection beyond it goes to `problems`. */
export function placed(
  state: ExploreState,
  text: string | undefined,
  problems: string[],
): ExploreState {
  if (state.kind !== "long") return state;
  const notation = notationOf(state);
  const badSelection = selectionProblem(state.options, notation);
  const window = text ? attempt(() => readPlace(text, notation)) : undefined;
  if (badSelection) problems.push(badSelection);
  if (window instanceof InputError) problems.push(`The link’s window: ${window.message}`);
  return {
    ...state,
    options: badSelection ? { ...state.options, select: null } : state.options,
    window: window instanceof InputError ? undefined : window,
  };
}
