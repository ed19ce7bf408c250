import { expect, test } from "vitest";
import { generateText } from "../../web/word/generators.js";

const letters = (length, letterAt) => Array.from({ length }, (_, i) => letterAt(i)).join("");

function recurrence(seeds, length) {
  const words = [...seeds];
  while (words.at(-1).length < length) words.push(words.slice(-seeds.length).reverse().join(""));
  return words.at(-1).slice(0, length);
}

test.each([0, 1, 2, 1000])("the classical words, by other definitions, at length %i", (length) => {
  const ones = (i) => i.toString(2).replaceAll("0", "").length;
  const trailingZeros = (i) => Math.log2(i & -i);
  const expected = {
    unary: "a".repeat(length),
    fibonacci: recurrence(["a", "ab"], length),
    tribonacci: recurrence(["a", "ab", "abac"], length),
    "thue-morse": letters(length, (i) => "ab"[ones(i) % 2]),
    "period-doubling": letters(length, (i) => "ab"[trailingZeros(i + 1) % 2]),
  };
  for (const family in expected) expect(generateText({ family, length })).toBe(expected[family]);
});

// Links store recipes, so this is the format, written out a second time.
function randomWord(seed, sigma, length) {
  const wrap = (value) => BigInt.asUintN(32, value);
  const mix = (value) => {
    const first = wrap((value ^ (value >> 16n)) * 0x85ebca6bn);
    const second = wrap((first ^ (first >> 13n)) * 0xc2b2ae35n);
    return second ^ (second >> 16n);
  };
  const draw = (i) => mix(wrap(mix(BigInt(seed)) + BigInt(i + 1) * 0x9e3779b9n));
  return letters(length, (i) => String.fromCharCode(97 + Number((draw(i) * BigInt(sigma)) >> 32n)));
}

test.each([
  [0, 2],
  [1, 4],
  [2 ** 32 - 1, 26],
])("seed %i over %i letters always gives the same words", (seed, sigma) => {
  const random = randomWord(seed, sigma, 500);
  const made = (recipe) => generateText({ seed, sigma, length: 500, ...recipe });
  expect(new Set(random).size).toBe(sigma);
  expect(made({ family: "random" })).toBe(random);
  expect(made({ family: "periodic", period: 7 })).toBe(letters(500, (i) => random[i % 7]));
  expect(made({ family: "border", border: 40 })).toBe(random.slice(0, 300) + random.slice(0, 200));
});

test.each([
  [{ family: "lucas" }, /"lucas" is no family/],
  [{ length: 50_000_001 }, /Length.*50,000,000/],
  [{ sigma: 27 }, /σ.*26/],
  [{ family: "periodic", period: 0 }, /Period/],
  [{ seed: Number.NaN }, /Seed/],
])("%o is refused", (recipe, message) => {
  expect(() => generateText(recipe)).toThrow(message);
});
