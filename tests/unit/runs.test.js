import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.ts";
import { InputError, load } from "../../web/index.ts";
import { generate } from "../../web/word/generators.ts";
import * as oracle from "./oracle.js";
import { richInRuns } from "./rich-in-runs.js";

const [lyndon, core] = [await load(), await loadCore()];

test("the runs of mississippi, as objects and as arrays", () => {
  const runs = lyndon.runs("mississippi");
  expect([...runs]).toEqual([
    { start: 1, end: 8, period: 3 },
    { start: 2, end: 4, period: 1 },
    { start: 5, end: 7, period: 1 },
    { start: 8, end: 10, period: 1 },
  ]);
  expect(runs.starts).toEqual(Uint32Array.of(1, 2, 5, 8));
  expect(runs.ends).toEqual(Uint32Array.of(8, 4, 7, 10));
  expect(runs.periods).toEqual(Uint32Array.of(3, 1, 1, 1));
});

test("all binary words of up to 10 symbols agree with the definition", () => {
  for (let code = 1; code < 2 ** 11; code++) {
    const word = code.toString(2).slice(1);
    expect([...lyndon.runs(word)]).toEqual(oracle.runs(word));
  }
});

test("integers of any size agree with it, under any least length", () => {
  const word = fc.array(fc.constantFrom(0, 255, 2 ** 39), { maxLength: 60, size: "max" });
  fc.assert(
    fc.property(word, fc.nat(8), (symbols, minLength) => {
      expect([...lyndon.runs(symbols, { minLength })]).toEqual(
        oracle.runs(symbols).filter(({ start, end }) => end - start >= minLength),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each(["random", "unary", "periodic", "fibonacci", "thue-morse", "border"])(
  "a longer %s word agrees with it, in every form",
  (family) => {
    const bytes = generate({ family, length: 4500, sigma: 2, period: 40 });
    const expected = oracle.runs(bytes);
    const greek = Array.from(bytes, (byte) => "αβ"[byte - 97]).join("");
    const spell = (runs) => JSON.stringify([...runs]);
    expect(spell(lyndon.runs(bytes))).toBe(spell(expected));
    expect(spell(lyndon.runs(greek))).toBe(spell(expected));
    expect(spell(lyndon.runs(greek, { alphabet: "βα", minLength: 70 }))).toBe(
      spell(expected.filter(({ start, end }) => end - start >= 70)),
    );
  },
);

test("a least length beyond any word leaves no run", () => {
  expect([...lyndon.runs("aaaa", { minLength: 2 ** 32 + 2 })]).toEqual([]);
});

test.each([-1, 2.5, "3", Number.NaN])("the least length %o is refused", (minLength) => {
  expect(() => lyndon.runs("aa", { minLength })).toThrow(InputError);
  expect(() => lyndon.runs("aa", { minLength })).toThrow(/"minLength" must be/);
});

test("each run comes with the next-edge that found it", () => {
  const word = [..."abaababaabaabbabbb"].map((letter) => letter.charCodeAt(0));
  const { starts, ends, periods, roots, inverse } = core.rootedRuns(Uint8Array.from(word));
  expect([...starts]).toEqual(oracle.runs(word).map(({ start }) => start));
  expect(new Set(inverse)).toEqual(new Set([0, 1]));
  roots.forEach((root, k) => {
    const { next, nlce } = oracle.analyze(word, inverse[k] ? "inverse" : "standard");
    expect(next[root + 1]).toBe(root + 1 + periods[k]);
    expect(root + periods[k] + nlce[root + 1]).toBe(ends[k]);
  });
});

test("words that are hard for the kernel agree with the definition", () => {
  const stretch = "ab".repeat(600);
  for (const word of [`${stretch}b${stretch}`, `${"b".repeat(300)}a`.repeat(5), richInRuns(2000)]) {
    expect(JSON.stringify([...lyndon.runs(word)])).toBe(JSON.stringify(oracle.runs(word)));
  }
});

test("the longest word fits the heap, by either method", { tags: ["slow"] }, () => {
  const word = richInRuns(50_000_000);
  const byKernel = lyndon.runs(word);
  expect(byKernel.starts.length).toBeGreaterThan(46_000_000);
  // Too many symbols for the kernel, which come once each and so are in no run.
  const wide = new Uint32Array(word);
  const kept = wide.length - 300;
  for (let i = kept; i < wide.length; i++) wide[i] = i;
  const byAlgorithm1 = lyndon.runs(wide);
  let k = 0;
  const differs = byKernel.starts.findIndex((start, at) => {
    const [end, period] = [Math.min(byKernel.ends[at], kept), byKernel.periods[at]];
    if (end - start < 2 * period) return false;
    const { starts, ends, periods } = byAlgorithm1;
    return starts[k] !== start || ends[k] !== end || periods[k++] !== period;
  });
  expect([differs, k]).toEqual([-1, byAlgorithm1.starts.length]);
});
