import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, load } from "../../web/index.js";
import { KNOWN } from "./known-words.js";
import * as oracle from "./oracle.js";

const lyndon = await load();
const plain = ({ counters: _, ...arrays }) =>
  Object.fromEntries(Object.entries(arrays).map(([name, values]) => [name, [...values]]));

describe.each([
  ["inverse", lyndon.inverseLyndonArray, lyndon.icfl, oracle.icfl],
  ["standard", lyndon.lyndonArray, lyndon.cfl, oracle.cfl],
])("the %s mode", (mode, array, factorize, factorsByDefinition) => {
  test.each(KNOWN)("$word", (known) => {
    const [lambda, factors, comparisons, lookups, scans] = known[mode];
    const analysis = lyndon.analyze(known.word, { mode });
    expect(array(known.word).join(" ")).toBe(lambda);
    expect([...factorize(known.word)].join("|")).toBe(factors);
    expect(analysis.counters).toEqual({ comparisons, lookups, scans });
    expect(plain(analysis)).toEqual(oracle.analyze(known.word, mode));
  });

  test("agrees with the definitions on integers of any size", () => {
    const symbol = fc.constantFrom(0, 1, 255, 256, 65_536, 2 ** 32 - 1, 2 ** 32, 2 ** 39);
    fc.assert(
      fc.property(fc.array(symbol, { maxLength: 14 }), (word) => {
        const expected = oracle.analyze(word, mode);
        expect(plain(lyndon.analyze(word, { mode }))).toEqual(expected);
        expect([...array(word)]).toEqual(expected.lambda.slice(1, -1));
        expect([...factorize(word)]).toEqual(factorsByDefinition(word));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("words", () => {
  test.each([Uint8Array, Uint16Array, Uint32Array, Array])(
    "%o gives factors of its kind",
    (Kind) => {
      const factors = lyndon.icfl(Kind.from([0, 0, 255, 0, 255, 255, 0, 0]));
      expect(factors.cuts).toEqual(Uint32Array.of(0, 2, 4, 8));
      expect([...factors]).toEqual([Kind.of(0, 0), Kind.of(255, 0), Kind.of(255, 255, 0, 0)]);
    },
  );

  test("text is normalized, and ordered by code point rather than by UTF-16 unit", () => {
    expect([...lyndon.icfl("e\u0301\u00e9")]).toEqual(["éé"]);
    expect([...lyndon.inverseLyndonArray("😀\uff5e")]).toEqual([2, 1]);
  });

  test("an alphabet lists the order", () => {
    expect([...lyndon.inverseLyndonArray("GATTACA", { alphabet: "TGCA" })]).toEqual(
      oracle.inverseLyndonArray("bdaadcd"),
    );
  });

  test("more than 256 distinct symbols", () => {
    const word = Array.from({ length: 300 }, (_, i) => (i * 7919) % 277);
    expect([...lyndon.inverseLyndonArray(word)]).toEqual(oracle.inverseLyndonArray(word));
  });

  test("results belong to the caller", () => {
    const word = Uint8Array.of(1, 0, 2);
    const [lambda, factors] = [lyndon.inverseLyndonArray(word), lyndon.icfl(word)];
    word.fill(9);
    lyndon.analyze(new Uint8Array(3_000_000));
    expect([...lambda]).toEqual([2, 1, 1]);
    expect([...factors]).toEqual([Uint8Array.of(1, 0), Uint8Array.of(2)]);
  });
});

describe("bad input", () => {
  test.each([
    [() => lyndon.icfl(undefined), /must be a string.*undefined/],
    [() => lyndon.cfl(Int8Array.of(1)), /must be a string/],
    [() => lyndon.lyndonArray([1, -2]), /-2 at index 1/],
    [() => lyndon.lyndonArray([1, 2, 0.5]), /0\.5 at index 2/],
    [() => lyndon.lyndonArray(new Array(2)), /undefined at index 0/],
    [() => lyndon.analyze("abc", { alphabet: "ab" }), /lacks "c".*symbol 3/],
    [() => lyndon.analyze("ab", { alphabet: "aba" }), /"a".*twice/],
    [() => lyndon.analyze("ab", { mode: "upside-down" }), /upside-down/],
    [() => lyndon.analyze("ab", "standard"), /options must be an object/],
    [() => lyndon.trace("a".repeat(10_001)), /10,001.*10,000/],
    [() => lyndon.inverseLyndonArray(new Uint8Array(50_000_001)), /50,000,000/],
  ])("%s", (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
    expect([...lyndon.inverseLyndonArray("baaba")]).toEqual([5, 2, 1, 2, 1]);
  });
});

test("load is cached", async () => {
  expect(await load()).toBe(lyndon);
});
