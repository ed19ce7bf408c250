// A link names an exercise by task, level and seed, and is stored data: nothing here may change the
// word that those three give. A new kind of word needs a new level.
import type { Core } from "../../../engine/core.js";
import { type Fields, wholeNumberIn } from "../../../model/link.js";
import { anyText, oneOf, readFields, type Syntaxes } from "../../../model/syntax.js";
import { PARAMETERS, seededRandom } from "../../../word/generators.js";
import { attempt, formatCount, InputError, quote } from "../../../word/input-error.js";
import { encode } from "../../../word/ranks.js";
import { range, ShortWord } from "../../illustrations/short-word.js";

export const TASKS = ["array", "icfl"] as const;
export const LEVELS = {
  easy: { length: 9, letters: "ab" },
  medium: { length: 11, letters: "abc" },
  hard: { length: 14, letters: "abcd" },
} as const;

export interface Exercise {
  readonly task: (typeof TASKS)[number];
  readonly level: keyof typeof LEVELS;
  readonly seed: number;
  /** A lecturer's own, in place of the one that the seed gives; or empty. */
  readonly word: string;
}

/** A printed sheet: an exercise, and those that follow it. */
export interface Sheet extends Exercise {
  readonly count: number;
}

const FIRST: Sheet = { task: "array", level: "easy", seed: 1, word: "", count: 1 };
export const MOST_ON_A_SHEET = 12;
/** What a row of boxes has room for, on paper too. */
const LONGEST_WORD = 20;
export const LAST_SEED = PARAMETERS.seed.max;

const SYNTAX: Syntaxes<Sheet> = {
  task: oneOf(...TASKS),
  level: oneOf(...(Object.keys(LEVELS) as Exercise["level"][])),
  seed: wholeNumberIn(0, LAST_SEED),
  word: anyText,
  count: wholeNumberIn(1, MOST_ON_A_SHEET),
};

export function readExercise(fields: Fields): { exercise: Sheet; problems: string[] } {
  const { values, problems } = readFields(fields, SYNTAX, FIRST);
  const fault = faultOfWord(values.word);
  return fault
    ? { exercise: { ...values, word: "" }, problems: [...problems, fault] }
    : { exercise: values, problems };
}

export function fieldsOfExercise({ task, level, seed, word, count }: Sheet): Fields {
  return {
    page: "practice",
    task,
    level,
    seed: String(seed),
    word: word || undefined,
    count: count > 1 ? String(count) : undefined,
  };
}

/** Why an exercise cannot be set on this word, if it cannot. */
export function faultOfWord(word: string): string | undefined {
  if (word === "") return undefined;
  const encoded = attempt(() => encode(word));
  if (encoded instanceof InputError) return encoded.message;
  if (/\s/.test(word)) return `An exercise is on one word, and ${quote(word)} has a blank in it.`;
  const { length } = encoded.symbols;
  return length > LONGEST_WORD
    ? `An exercise has room for ${LONGEST_WORD} symbols, and ${quote(word)} has ${formatCount(length)}.`
    : undefined;
}

/** The seed of an own word has not been used yet. */
export function exerciseAfter<E extends Exercise>(exercise: E): E {
  const { word, seed } = exercise;
  return { ...exercise, word: "", seed: word ? seed : (seed + 1) % (LAST_SEED + 1) };
}

/** Two seeds may give one word, and a sheet passes over the second. */
export function exercisesOn(core: Core, sheet: Sheet): Exercise[] {
  const byWord = new Map<string, Exercise>();
  for (let exercise = sheet; byWord.size < sheet.count; exercise = exerciseAfter(exercise)) {
    const word = wordFor(core, exercise);
    if (!byWord.has(word)) byWord.set(word, exercise);
  }
  return [...byWord.values()];
}

/** Without an own word, draws words until one is instructive. */
export function wordFor(core: Core, { task, level, seed, word: own }: Exercise): string {
  if (own) return own;
  const { length, letters } = LEVELS[level];
  const random = seededRandom(seed);
  const isInstructive = task === "array" ? teachesBorders : teachesCuts;
  for (;;) {
    const word = repetitiveWord(length, letters, random);
    const usesAll = new Set(word).size === letters.length;
    if (usesAll && !/(.)\1\1\1/.test(word) && isInstructive(new ShortWord(core, word))) return word;
  }
}

/** Part of it copies earlier stretches, since borders are rare in a word that is merely random. */
function repetitiveWord(length: number, letters: string, random: () => number): string {
  const below = (bound: number): number => Math.floor(random() * bound);
  let word = "";
  while (word.length < length) {
    if (word.length >= 2 && random() < 0.3) {
      const from = below(word.length - 1);
      word += word.slice(from, from + 2 + below(3));
    } else word += letters[below(letters.length)];
  }
  return word.slice(0, length);
}

/** next − i is wrong twice or more, and once for a long border that a letter, not the end, cuts off. */
function teachesBorders(word: ShortWord): boolean {
  const { nlce, lambda } = word.analysis();
  const bordered = range(1, word.length + 1).filter((i) => nlce[i] > 0);
  return bordered.length >= 2 && bordered.some((i) => nlce[i] >= 2 && i + lambda[i] <= word.length);
}

/** Three factors or more, and taking the longest prefix each time cuts in a wrong place. */
function teachesCuts(word: ShortWord): boolean {
  const cuts = word.icflCuts();
  const { lambda } = word.analysis();
  return cuts.length >= 4 && cuts.slice(1).some((end, k) => cuts[k] + lambda[cuts[k] + 1] !== end);
}
