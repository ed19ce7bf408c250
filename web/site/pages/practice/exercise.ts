// A link names an exercise by task, level and seed, and is stored data: nothing here may change the
// word that those three give. A new kind of word needs a new level.
import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import { PARAMETERS, seededRandom } from "../../../word/generators.js";
import { formatCount, quote } from "../../../word/input-error.js";
import { range, Specimen } from "../../illustrations/specimen.js";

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

/** A bad field is reported and gives way to the default. */
export function readExercise(fields: Fields): { exercise: Exercise; problems: string[] } {
  const problems: string[] = [];
  const read = <N extends keyof Exercise>(
    name: N,
    expected: string,
    value: Exercise[N] | undefined,
  ) => {
    if (value === undefined && fields[name] !== undefined)
      problems.push(`"${name}" must be ${expected}; it is ${quote(fields[name])}.`);
    return value ?? FIRST[name];
  };
  const levels = Object.keys(LEVELS) as Exercise["level"][];
  const isSeed = /^\d+$/.test(fields.seed ?? "") && Number(fields.seed) <= LAST_SEED;
  const exercise = {
    task: read(
      "task",
      "array or icfl",
      TASKS.find((task) => task === fields.task),
    ),
    level: read(
      "level",
      "easy, medium or hard",
      levels.find((level) => level === fields.level),
    ),
    seed: read(
      "seed",
      `a whole number from 0 to ${formatCount(LAST_SEED)}`,
      isSeed ? Number(fields.seed) : undefined,
    ),
  };
  return { exercise, problems };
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
    if (usesAll && !/(.)\1\1\1/.test(word) && isInstructive(new Specimen(core, word))) return word;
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
function teachesBorders(specimen: Specimen): boolean {
  const { nlce, lambda } = specimen.analysis();
  const bordered = range(1, specimen.length + 1).filter((i) => nlce[i] > 0);
  return (
    bordered.length >= 2 && bordered.some((i) => nlce[i] >= 2 && i + lambda[i] <= specimen.length)
  );
}

/** Three factors or more, and taking the longest prefix each time cuts in a wrong place. */
function teachesCuts(specimen: Specimen): boolean {
  const cuts = specimen.icflCuts();
  const { lambda } = specimen.analysis();
  return cuts.length >= 4 && cuts.slice(1).some((end, k) => cuts[k] + lambda[cuts[k] + 1] !== end);
}
