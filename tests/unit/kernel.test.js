// The kernel as compiled to WebAssembly, against Algorithm 1 in the same module.
import { describe, expect, test } from "vitest";
import { loadCore, PARTS } from "../../web/engine/core.ts";
import { load } from "../../web/index.ts";
import { generate, seededRandom } from "../../web/word/generators.ts";
import { encode } from "../../web/word/ranks.ts";

const core = await loadCore();
const lyndon = await load();

/** Recover-ICFL and the hops of CFL, as the paper states them. */
function cutsFrom(lambda, inverse) {
  const cuts = [inverse ? lambda.length : 0];
  if (inverse) {
    while (cuts[0] > 0) cuts.unshift(lambda.findIndex((length, i) => i + length >= cuts[0]));
  } else {
    for (let i = 0; i < lambda.length; i += lambda[i]) cuts.push(i + lambda[i]);
  }
  return cuts;
}

/** Joined, because a deep comparison of typed arrays is slow. */
function check(word, stays = { inverse: true, standard: true }) {
  for (const mode of ["inverse", "standard"]) {
    const inverse = mode === "inverse";
    const expected = lyndon.analyze(word, { mode }).lambda.subarray(1, -1);
    const lambda = inverse ? lyndon.inverseLyndonArray(word) : lyndon.lyndonArray(word);
    const { cuts } = inverse ? lyndon.icfl(word) : lyndon.cfl(word);
    expect(lambda.join()).toBe(expected.join());
    expect(cuts.join()).toBe(cutsFrom(expected, inverse).join());
    expect(core.staysOnKernel(encode(word).ranks, inverse)).toBe(stays[mode]);
  }
}

/** Shorter words take Algorithm 1. Symbols put before a word leave its array as it is. */
const SHORTEST = 256;
const LEAD = generate({ length: SHORTEST, sigma: 26 });
const lengthened = (word) => Uint8Array.from([...LEAD.subarray(word.length), ...word]);

/** The bytes 0 and 255 each equal the kernel's padding in one of the modes. */
const extreme = (word) => word.map((symbol) => [0, 255, 128][symbol - 97]);

describe("the kernel agrees with Algorithm 1", () => {
  test("on all short words", () => {
    for (let code = 1; code < 2 ** 12; code++) {
      check(lengthened([...code.toString(2).slice(1)].map((bit) => bit * 255)));
    }
  });

  test("at lengths around its lanes, groups and blocks", () => {
    for (const middle of [SHORTEST + 20, 320, 1024, 2048]) {
      for (let length = middle - 20; length <= middle + 20; length++) {
        check(extreme(generate({ length, sigma: 2, seed: length })));
        check(new Uint8Array(length).fill(length % 2 ? 0 : 255));
      }
    }
  });

  test("at periods and borders around its lanes and beyond", () => {
    const periods = Array.from({ length: 66 }, (_, k) => k + 1);
    for (const period of [...periods, 127, 128, 129, 255, 256, 257, 1023, 1024, 1025]) {
      const recipe = { family: "periodic", period, sigma: 3, seed: period };
      for (const border of [15, 16, 17, 31, 32, 33, 255, 256, 257, 1100]) {
        const word = extreme(generate({ ...recipe, length: period + border + 1 }));
        word[period + border] = 64;
        check(lengthened(word));
      }
    }
  });

  test("on all 256 byte values, and on as many wider symbols", () => {
    const random = seededRandom(1);
    const word = Uint8Array.from({ length: 20_000 }, () => random() * 256);
    expect(new Set(word).size).toBe(256);
    check(word);
    const wide = Array.from(word, (symbol) => symbol * 1024);
    expect(lyndon.inverseLyndonArray(wide).join()).toBe(lyndon.inverseLyndonArray(word).join());
    check(wide);
    check([...wide, 1], { inverse: false, standard: false });
  });

  test.each(["fibonacci", "tribonacci", "thue-morse", "period-doubling", "border"])(
    "on a %s word",
    (family) => check(generate({ family, length: 30_000 })),
  );

  test("on runs that a walk crosses in strides", () => {
    for (let run = 30; run < 130; run++) check(lengthened([2, ...Array(run).fill(1), 3, 0]));
  });

  test("on words that force the hand-over", () => {
    check(`${"b".repeat(500)}a`.repeat(10), { inverse: false, standard: true });
    check(`${"a".repeat(500)}b`.repeat(10), { inverse: true, standard: false });
    const late = `${"b".repeat(500)}a`.repeat(2) + "ab".repeat(1000);
    check(late, { inverse: false, standard: true });
  });
});

describe("every form of a word reaches the kernel and gives the same array", () => {
  const bytes = generate({ length: 5000, sigma: 4 });
  const spelled = (letters) => Array.from(bytes, (byte) => letters[byte - 97]);
  const expected = lyndon.analyze(bytes).lambda.subarray(1, -1).join();
  const wideAlphabet = Array.from({ length: 300 }, (_, k) => 299 - k);

  test.each([
    ["Greek", spelled("αβγδ").join("")],
    ["mixed scripts", spelled(["a", "b", "é", "😀"]).join("")],
    ["Uint16Array", Uint16Array.from(spelled([0, 256, 32_768, 65_535]))],
    ["Uint32Array", Uint32Array.from(spelled([0, 256, 2 ** 31, 2 ** 32 - 1]))],
    ["integers up to 255", spelled([0, 1, 254, 255])],
    ["integers up to 256", spelled([0, 1, 255, 256])],
    ["integers beyond 32 bits", spelled([1, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1])],
    ["ASCII with an alphabet", spelled("TGCA").join(""), "TŔGCA"],
    ["Greek with an alphabet", spelled("δγβα").join(""), "δγβα"],
    ["bytes with a long alphabet", Uint8Array.from(spelled([255, 44, 43, 0])), wideAlphabet],
  ])("%s", (_, word, alphabet) => {
    expect(lyndon.inverseLyndonArray(word, { alphabet }).join()).toBe(expected);
    expect(core.staysOnKernel(encode(word, alphabet).ranks, true)).toBe(true);
  });
});

test("a string with one character beyond ASCII is not taken for bytes", () => {
  for (const word of ["aaaé", "éaaa", "aa😀", "aa\ud800", "\x80", `${"a".repeat(2000)}é`]) {
    expect([...encode(word).symbols]).toEqual([...word].map((symbol) => symbol.codePointAt(0)));
  }
});

describe("the measurements for experiments", () => {
  const unary = generate({ family: "unary", length: 2000 });

  test("a²⁰⁰⁰ costs 4,001 comparisons with Smart-Lce and 2,001,002 without", () => {
    expect(core.count(unary, true).comparisons).toBe(4001);
    expect(core.countPlain(unary, true, Infinity)).toMatchObject({
      comparisons: 2_001_002,
      lookups: 0,
    });
    expect(core.countPlain(unary, true, 2_001_002).comparisons).toBe(2_001_002);
  });

  test.each([true, false])("the plain scan stops within one scan of its cap (%s)", (inverse) => {
    const word = generate({ family: "periodic", length: 1_000_000 });
    const { comparisons } = core.countPlain(word, inverse, 5_000_000);
    expect(comparisons).toBeGreaterThan(5_000_000);
    expect(comparisons).toBeLessThanOrEqual(5_000_001 + word.length);
  });

  test.each(["inverse", "standard"])("the counters are those of analyze (%s)", (mode) => {
    const word = generate({ family: "border", length: 5000 });
    expect(core.count(word, mode === "inverse")).toEqual(lyndon.analyze(word, { mode }).counters);
  });

  test.each(Object.keys(PARTS))("%s can be timed, on the empty word too", (part) => {
    expect(core.time(unary, true, PARTS[part], 2000)).toBeGreaterThan(0);
    expect(core.time(new Uint8Array(), false, PARTS[part], 1)).toBeGreaterThanOrEqual(0);
  });
});
