// A link names an exercise by task, level and seed, and is stored data: nothing here may change the
// word that those three give. A new kind of word needs a new level.
import type { Core } from "../../../engine/core.js";
import { type Fields, wholeNumberIn } from "../../../model/link.js";
import { oneOf, readFields, type Syntaxes } from "../../../model/syntax.js";
import { PARAMETERS, seededRandom } from "../../../word/generators.js";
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
}

const FIRST: Exercise = { task: "array", level: "easy", seed: 1 };
export const LAST_SEED = PARAMETERS.seed.max;

const SYNTAX: Syntaxes<Exercise> = {
  task: oneOf(...TASKS),
  level: oneOf(...(Object.keys(LEVELS) as Exercise["level"][])),
  seed: wholeNumberIn(0, LAST_SEED),
};

export function readExercise(fields: Fields): { exercise: Exercise; problems: string[] } {
  const { values, problems } = readFields(fields, SYNTAX, FIRST);
  return { exercise: values, problems };
}

export function fieldsOfExercise({ task, level, seed }: Exercise): Fields {
  return { page: "practice", task, level, seed: String(seed) };
}

/** Draws words until one is instructive. */
export function wordFor(core: Core, { task, level, seed }: Exercise): string {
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
