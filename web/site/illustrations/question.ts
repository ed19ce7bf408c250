// What a lesson asks before it shows the answer, and the questions that several pictures share.
import type { Analysis } from "../../engine/analysis.js";
import type { Notation } from "../../model/notation.js";
import { type Prose, say, tint } from "../../model/prose.js";
import type { Scene } from "../../scene/shapes.js";
import { range } from "./short-word.js";
import { kindOf, letter, spell } from "./spelling.js";

export interface Reply {
  readonly label: string;
  /** As displayed. A click on this column of the picture picks the choice. */
  readonly position?: number;
  /** Why it is wrong. Exactly one choice has none. */
  readonly fault?: Prose;
}

export interface LessonQuestion {
  readonly prompt: Prose;
  readonly choices: readonly Reply[];
  /** The step that shows the answer, if that is a later one. */
  readonly answeredAt?: number;
  /** The step on which it is put, if that is another. */
  readonly shownAt?: number;
  /** Said with the answer, if the picture's own sentence does not give it. */
  readonly reason?: Prose;
  /** An illustration without the answer. A view leaves the answer out by its layers. */
  readonly scene?: Scene;
}

const MOST_CHOICES = 12;

/** The numbers from `least` to `most` or, if they are too many to offer, those near `answer`. */
function numbersNear(answer: number, least: number, most: number): number[] {
  // Not centred on the answer, which would give it away.
  const first = Math.min(answer - (answer % MOST_CHOICES), most + 1 - MOST_CHOICES);
  const from = Math.max(least, first);
  return range(from, Math.min(from + MOST_CHOICES, most + 1));
}

/** `faultOf` is asked about all but the answer. With `positionOf`, each number has a column. */
export function numberChoices(
  answer: number,
  [least, most]: readonly [number, number],
  faultOf: (guess: number) => Prose,
  positionOf?: (guess: number) => number,
): Reply[] {
  return numbersNear(answer, least, most).map((guess) => ({
    label: String(guess),
    position: positionOf?.(guess),
    fault: guess === answer ? undefined : faultOf(guess),
  }));
}

/** A choice for each of some columns. */
export function columnChoices(
  n: Notation,
  answer: number,
  [least, most]: readonly [number, number],
  faultOf: (i: number) => Prose,
): Reply[] {
  const displayed = (i: number): number => n.at(i);
  const choices = numberChoices(answer, [least, most], faultOf, displayed);
  return choices.map((offered) => ({ ...offered, label: String(offered.position) }));
}

/** How long is the longest factor of the mode's kind at column `i`? */
export function lengthQuestion(n: Notation, { next, lambda }: Analysis, i: number): LessonQuestion {
  // The arrays are over the framed word.
  const shift = 1 - n.offset;
  const [length, rival] = [lambda[i + shift], next[i + shift] - shift];
  const { lyndon, greater } = n.terms;
  const kind = kindOf(n);
  const faultOf = (guess: number): Prose =>
    guess < length
      ? say`${spell(n, i, i + guess)} stops too soon: the longer ${spell(n, i, i + length)} is ${kind}.`
      : say`${spell(n, i, i + guess)} is not ${kind}: its suffix ${spell(n, rival, i + guess)} is ${greater}.`;
  return {
    prompt: say`How long is the longest ${lyndon} word that starts at ${n.at(i)}?`,
    choices: numberChoices(length, [1, n.size - i], faultOf, (guess) => n.at(i + guess - 1)),
  };
}

/** How long is the longest border of the columns `from` up to `to`, whose borders have these `lengths`? */
export function borderQuestion(
  n: Notation,
  [from, to]: readonly [number, number],
  lengths: readonly number[],
): LessonQuestion {
  const [longest = 0] = lengths;
  const border = spell(n, from, from + longest);
  const faultOf = (guess: number): Prose => {
    const [prefix, suffix] = [spell(n, from, from + guess), spell(n, to - guess, to)];
    if (guess === 0) return say`${border} both starts and ends it.`;
    return lengths.includes(guess)
      ? say`${prefix} is a border, but so is the longer ${border}.`
      : say`It starts with ${prefix}, but ends with ${suffix}.`;
  };
  return {
    prompt: say`How long is the longest border of ${spell(n, from, to)}?`,
    choices: numberChoices(longest, [0, to - from - 1], faultOf),
  };
}

/** How many symbols do the suffixes at `i < j` share? They differ before either ends. */
export function sharedQuestion(n: Notation, i: number, j: number, shared: number): LessonQuestion {
  const faultOf = (guess: number): Prose =>
    guess < shared
      ? say`They share more: positions ${n.at(i + guess)} and ${n.at(j + guess)} both hold ${letter(n, j + guess)}.`
      : say`They differ sooner: ${n.entry(i + shared)}, but ${n.entry(j + shared)}.`;
  return {
    prompt: say`How many symbols do the suffixes at ${n.at(i)} and ${n.at(j)} share before they differ?`,
    choices: numberChoices(shared, [0, n.size - 1 - j], faultOf),
  };
}

/** Where does the edge from `i` of the framed word land? */
export function edgeQuestion(
  n: Notation,
  analysis: Analysis,
  edge: "next" | "prev",
  i: number,
): LessonQuestion {
  const end = analysis[edge][i];
  const suffix = (from: number): Prose => say`${n.at(from)}, ${spell(n, from, n.size)},`;
  const faultOf = (guess: number): Prose =>
    Math.abs(guess - i) < Math.abs(end - i)
      ? say`The suffix at ${suffix(guess)} is ${n.terms.smaller} than ${spell(n, i, n.size)}, so the arc passes it.`
      : say`The arc never gets to ${n.at(guess)}: the suffix at ${suffix(end)} is nearer, and ${n.terms.greater} than ${spell(n, i, n.size)}.`;
  return {
    prompt: say`Where does the ${tint(edge, `${edge} arc`)} from ${n.at(i)} land?`,
    choices: columnChoices(n, end, edge === "next" ? [i + 1, n.size - 1] : [0, i - 1], faultOf),
  };
}

/** A choice that is right if `isRight`, and otherwise has that fault. */
export function choice(label: string, isRight: boolean, fault: Prose): Reply {
  return { label, fault: isRight ? undefined : fault };
}
