// The words that the experiments run on.
import { FAMILIES, type Recipe } from "../../../word/generators.js";

export interface Input {
  readonly name: string;
  readonly recipe: Partial<Recipe>;
}

/** The paper's lengths. */
export const SIZES = [1e3, 5e3, 1e4, 5e4, 1e5, 5e5, 1e6, 2e6, 5e6];

export const RANDOM: readonly Input[] = [2, 4, 26].map((sigma) => ({
  name: `σ = ${sigma}`,
  recipe: { family: "random", sigma },
}));

export const STRUCTURED: readonly Input[] = (
  ["unary", "periodic", "fibonacci", "tribonacci", "thue-morse", "period-doubling"] as const
).map((family) => ({ name: FAMILIES[family].label, recipe: { family, period: 100 } }));

/** The paper does not give the alphabet of its border words, but its counts are those of σ = 4. */
export const BORDERED: readonly Input[] = [25, 40].map((border) => ({
  name: `${border}% border`,
  recipe: { family: "border", border, sigma: 4 },
}));

/** Where plain scans do turn quadratic. */
export const UNARY: Input = { name: FAMILIES.unary.label, recipe: { family: "unary" } };

/** The plain scan is stopped after this many comparisons. */
export const PLAIN_CAP = 100_000_000;

export function sizesUpTo(largest: number): number[] {
  return [...SIZES.filter((n) => n < largest), largest];
}
