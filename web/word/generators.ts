import { formatCount, invalidOption, quote } from "./input-error.js";
import { WORD_LIMIT } from "./limits.js";

/** Links store recipes, so a recipe must give the same word in every release. */
export interface Recipe {
  readonly family: Family;
  readonly length: number;
  /** The number of letters, from `a` on. */
  readonly sigma: number;
  readonly seed: number;
  readonly period: number;
  /** The planted border, in percent of the length. */
  readonly border: number;
}

export type Parameter = Exclude<keyof Recipe, "family">;

export const PARAMETERS: Record<Parameter, { label: string; min: number; max: number }> = {
  length: { label: "Length", min: 0, max: WORD_LIMIT },
  sigma: { label: "Letters σ", min: 1, max: 26 },
  seed: { label: "Seed", min: 0, max: 2 ** 32 - 1 },
  period: { label: "Period", min: 1, max: WORD_LIMIT },
  border: { label: "Border %", min: 0, max: 50 },
};

export const DEFAULT_RECIPE: Recipe = {
  family: "random",
  length: 24,
  sigma: 4,
  seed: 1,
  period: 5,
  border: 25,
};

export type Family =
  | "random"
  | "unary"
  | "periodic"
  | "fibonacci"
  | "tribonacci"
  | "thue-morse"
  | "period-doubling"
  | "border";

interface Generator {
  readonly label: string;
  /** The parameters it reads besides the length. */
  readonly uses: readonly Parameter[];
  fill(word: Uint8Array, recipe: Recipe): void;
}

const A = "a".charCodeAt(0);

export const FAMILIES: Record<Family, Generator> = {
  random: { label: "Random", uses: ["sigma", "seed"], fill: fillRandom },
  unary: { label: "aⁿ", uses: [], fill: (word) => word.fill(A) },
  periodic: {
    label: "Periodic",
    uses: ["period", "sigma", "seed"],
    fill(word, recipe) {
      fillRandom(word.subarray(0, recipe.period), recipe);
      for (let i = recipe.period; i < word.length; i++) word[i] = word[i - recipe.period];
    },
  },
  fibonacci: { label: "Fibonacci", uses: [], fill: fixedPoint("ab", "a") },
  tribonacci: { label: "Tribonacci", uses: [], fill: fixedPoint("ab", "ac", "a") },
  "thue-morse": { label: "Thue–Morse", uses: [], fill: fixedPoint("ab", "ba") },
  "period-doubling": { label: "Period-doubling", uses: [], fill: fixedPoint("ab", "aa") },
  border: {
    label: "Planted border",
    uses: ["border", "sigma", "seed"],
    fill(word, recipe) {
      fillRandom(word, recipe);
      const border = Math.floor((word.length * recipe.border) / 100);
      word.copyWithin(word.length - border, 0, border);
    },
  },
};

/** The word as ASCII bytes. */
export function generate(wanted: Partial<Recipe>): Uint8Array {
  const recipe = checkRecipe(wanted);
  const word = new Uint8Array(recipe.length);
  FAMILIES[recipe.family].fill(word, recipe);
  return word;
}

export function generateText(wanted: Partial<Recipe>): string {
  return new TextDecoder().decode(generate(wanted));
}

/** Completes a recipe with the defaults, or names what is wrong with it. */
export function checkRecipe(wanted: Partial<Recipe>): Recipe {
  const recipe = { ...DEFAULT_RECIPE, ...wanted };
  if (!Object.hasOwn(FAMILIES, recipe.family)) {
    throw invalidOption(
      `${quote(recipe.family)} is no family of words; use ${Object.keys(FAMILIES).join(", ")}.`,
    );
  }
  for (const name of ["length", ...FAMILIES[recipe.family].uses] as const) {
    const { label, min, max } = PARAMETERS[name];
    const value = recipe[name];
    if (!Number.isInteger(value) || value < min || value > max) {
      throw invalidOption(
        `${label} must be a whole number from ${min} to ${formatCount(max)}; it is ${quote(value)}.`,
      );
    }
  }
  return recipe;
}

/** Numbers in [0, 1): a Weyl sequence through MurmurHash3's 32-bit finaliser. */
export function seededRandom(seed: number): () => number {
  const mix = (value: number): number => {
    let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  };
  const state = Int32Array.of(mix(seed));
  return () => {
    state[0] += 0x9e3779b9;
    return (mix(state[0]) >>> 0) / 2 ** 32;
  };
}

function fillRandom(word: Uint8Array, { sigma, seed }: Recipe): void {
  const random = seededRandom(seed);
  for (let i = 0; i < word.length; i++) word[i] = A + Math.floor(random() * sigma);
}

/** The word that is its own image when a, b, … are replaced by `images`. */
function fixedPoint(...images: string[]): (word: Uint8Array) => void {
  return (word) => {
    word[0] = A;
    for (let read = 0, written = 0; written < word.length; read++) {
      const image = images[word[read] - A];
      for (let k = 0; k < image.length; k++) word[written++] = image.charCodeAt(k);
    }
  };
}
