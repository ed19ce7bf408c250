// The lessons' own pictures: what they say about any word agrees with the definitions.
import lessons from "compiled:lessons";
import { describe, expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.ts";
import { plainText } from "../../web/model/prose.ts";
import { ShortWord } from "../../web/site/illustrations/short-word.ts";
import { ILLUSTRATIONS } from "../../web/site/pages/lessons/illustrations.ts";
import * as oracle from "./oracle.js";

const core = await loadCore();
const WORDS = oracle
  .allWords("abc", 4)
  .slice(1)
  .concat("cabcabcac", "dabadabdabdadac", "bababab", "babaabbab", "cbbcbacbbcc");

/** Every step of a picture, with its caption as text. */
function stepsOf(show, word, settings = {}) {
  const illustration = ILLUSTRATIONS[show](new ShortWord(core, word), settings);
  return Array.from({ length: illustration.lastStep + 1 }, (_, step) => {
    const { scene, caption } = illustration.at(step);
    return {
      scene,
      headline: plainText(caption.headline),
      sentence: plainText(caption.sentence).replaceAll("\u00a0", " "),
    };
  });
}

const headlines = (...args) => stepsOf(...args).map(({ headline }) => headline);
const suffixesOf = (word) => [...word].map((_, i) => word.slice(i)).slice(1);

test("the engine orders any two factors, with and without the closing sentinel", () => {
  const word = "abaabab\0ab";
  const shortWord = new ShortWord(core, word);
  const stretches = [...word].flatMap((_, from) =>
    [...word.slice(from)].map((_, k) => [from, from + k + 1]),
  );
  for (const u of stretches)
    for (const v of stretches)
      for (const end of ["", "~"]) {
        const [left, right] = [word.slice(...u), word.slice(...v)];
        const sign =
          Number(oracle.precedes(right + end, left + end)) -
          Number(oracle.precedes(left + end, right + end));
        expect(shortWord.compare(u, v, end !== "")).toEqual({
          shared: oracle.commonPrefix(left, right),
          sign,
        });
      }
});

describe("on all short words", () => {
  test("each suffix is ordered against the word", () => {
    for (const word of WORDS.filter(({ length }) => length > 1)) {
      const sign = (u, v) => (oracle.precedes(u, v) ? "≺" : "≻");
      expect(headlines("order", word)).toEqual(
        suffixesOf(word).map((s) => `${s} ${sign(s, word)} ${word}`),
      );
      expect(headlines("sentinels", word)).toEqual(
        [...suffixesOf(word), ""].map((s) => `${s}$ ${sign(`${s}~`, `${word}~`)} ${word}$`),
      );
    }
  });

  test("the verdict follows the definition", () => {
    for (const word of WORDS) {
      expect(!headlines("suffixes", word)[0].includes("is not")).toBe(oracle.isInverseLyndon(word));
      expect(!headlines("suffixes", word, { mode: "standard" })[0].includes("is not")).toBe(
        oracle.isLyndon(word),
      );
    }
  });

  test("the borders are all there, longest first", () => {
    for (const word of WORDS) {
      const lengths = stepsOf("borders", word).flatMap(
        ({ sentence }) => /of length (\d+)/.exec(sentence)?.[1] ?? [],
      );
      expect(lengths.map(Number)).toEqual(oracle.borders(word));
    }
  });

  test("each prefix has its root, up to the first that is not inverse Lyndon", () => {
    for (const word of WORDS) {
      const steps = stepsOf("sesquipowers", word);
      expect(steps).toHaveLength(Math.min(word.length, oracle.inverseLyndonArray(word)[0] + 1));
      let root = "";
      steps.forEach(({ headline, sentence }, k) => {
        const prefix = word.slice(0, k + 1);
        if (k > 0) {
          const expected = root[k % root.length];
          expect(sentence).toContain(`calls for ${expected}, and ${word[k]} comes`);
          expect([/smaller/.test(sentence), /greater/.test(sentence)]).toEqual([
            word[k] < expected,
            word[k] > expected,
          ]);
        }
        root = prefix.slice(0, k + 1 - (oracle.borders(prefix)[0] ?? 0));
        expect(headline).toBe(
          oracle.isInverseLyndon(prefix)
            ? `${prefix} is inverse Lyndon, with the root ${root}`
            : `${prefix} is not inverse Lyndon`,
        );
      });
    }
  });

  test.each([
    ["inverse", "λ⁻¹"],
    ["standard", "λ"],
  ])("the %s array has its entries, and a true reason why each factor ends", (mode, name) => {
    for (const word of WORDS) {
      const { lambda } = oracle.analyze(word, mode);
      const entries = (array) => array.map((length, i) => `${name}[${i + 1}] = ${length}`);
      expect(headlines("framed-array", word, { mode })).toEqual(entries(lambda));
      expect(headlines("array", word, { mode })).toEqual(entries(lambda.slice(1, -1)));
      stepsOf("array", word, { mode }).forEach(({ sentence }, i) => {
        const end = i + lambda[i + 1];
        expect(sentence.includes("reaches the end")).toBe(end === word.length);
        if (end === word.length) return;
        const [, longer, suffix] = /gives (\w+), whose suffix (\w+)/.exec(sentence);
        expect([longer, longer.endsWith(suffix)]).toEqual([word.slice(i, end + 1), true]);
        expect(oracle.precedes(longer, suffix)).toBe(mode === "inverse");
      });
    }
  });

  test("towers are as tall as their suffixes are great, and the edges are the nearest greater", () => {
    for (const word of WORDS) {
      const [x, { next, prev }] = [oracle.frame(word), oracle.analyze(word)];
      const positions = [...word].map((_, i) => i + 1);
      const towers = stepsOf("next", word)[0].scene.marks.filter(({ hooks }) => hooks?.tower);
      expect(
        [...x.keys()].sort((i, j) => towers[i].shapes[0].height - towers[j].shapes[0].height),
      ).toEqual([...x.keys()].sort((i, j) => (oracle.precedes(x.slice(i), x.slice(j)) ? -1 : 1)));
      expect(headlines("next", word)).toEqual(
        positions.map((i) => `next[${i + 1}] = ${next[i] + 1}`),
      );
      expect(headlines("prev", word)).toEqual(
        positions.map((i) => `prev[${i + 1}] = ${prev[i] + 1}`),
      );
      expect(headlines("nesting", word)).toEqual(
        positions.map((i) => `The edges of ${i + 1} go to ${prev[i] + 1} and ${next[i] + 1}`),
      );
      expect(headlines("chain", word)).toEqual(
        [...positions, x.length - 1].map((r) => {
          const walk = [...positions.filter((l) => next[l] === r).reverse(), prev[r]];
          return `Round r = ${r + 1} visits ${walk.map((l) => l + 1).join(" → ")}`;
        }),
      );
    }
  });

  test("an LCE, a root and a border are told as the definitions give them", () => {
    for (const word of WORDS) {
      const [x, { next, nlce, lambda }] = [oracle.frame(word), oracle.analyze(word)];
      for (const headline of headlines("extension", word)) {
        const [i, j, shared] = headline.match(/\d+/g).map(Number);
        expect(oracle.lce(x, i - 1, j - 1)).toBe(shared);
      }
      const i = nlce.indexOf(Math.max(...nlce), 1);
      const [border = 0] = oracle.borders(x.slice(i, i + lambda[i]));
      expect(headlines("root", word)).toHaveLength(lambda[i] - border);
      expect(headlines("root", word).at(-1)).toContain(`next[${i + 1}] = ${next[i] + 1},`);
      expect(headlines("overrun", word).at(-1)).toContain(`the border is ${border},`);
    }
  });

  test("every mirror is an edge, with the LCE that is told", () => {
    const steps = [...WORDS, "cacabcacabcabb"].flatMap((word) =>
      stepsOf("mirror", word).map((step) => ({ word, ...step })),
    );
    const mirrors = steps.filter(({ headline }) => headline.startsWith("The mirror"));
    expect(mirrors.length).toBeGreaterThan(20);
    for (const { word, headline, sentence } of mirrors) {
      const [l, r, left, right] = headline.match(/\d+/g).map((position) => position - 1);
      const { next, prev } = oracle.analyze(word);
      expect(l - left).toBe(r - right);
      expect(sentence.includes("a next edge") ? next[left] === right : prev[right] === left).toBe(
        true,
      );
      expect(sentence).toContain(`LCE: ${oracle.lce(oracle.frame(word), left, right)}.`);
    }
  });

  test("the greedy cut is faulted just where it is not ICFL", () => {
    for (const word of WORDS) {
      const [lambda, icfl] = [oracle.inverseLyndonArray(word), oracle.icfl(word)];
      const isGreedy = icfl.every(
        (factor, k) => lambda[icfl.slice(0, k).join("").length] === factor.length,
      );
      const [verdict, result] = headlines("greedy", word);
      expect(verdict.includes("is not")).toBe(!isGreedy);
      expect([result, headlines("grouping", word)[1]]).toEqual(
        Array(2).fill(`ICFL is ${icfl.join(" · ")}`),
      );
    }
  });

  test.each(["1", "2", "3"])("case %s is shown truly, or said to be absent", (wanted) => {
    for (const word of WORDS) {
      const [x, { next, prev, nlce, plce }] = [oracle.frame(word), oracle.analyze(word)];
      const caseAt = (k) => ({ 0: "1", "-1": "2", 1: "3" })[Math.sign(plce[k] - nlce[k])];
      const occurs = [...word].some((_, i) => caseAt(i + 1) === wanted);
      for (const { headline, sentence } of stepsOf("cases", word, { case: wanted })) {
        const k = /k = (\d+)/.exec(headline)[1] - 1;
        const [l, r] = [prev[k], next[k]];
        expect([caseAt(k) === wanted, headline.startsWith("This word has no")]).toEqual([
          occurs,
          !occurs,
        ]);
        expect(headline).toContain(
          `Case ${caseAt(k)} at k = ${k + 1}: lce(${l + 1}, ${k + 1}) = ${plce[k]}`,
        );
        expect(headline).toContain(`lce(${k + 1}, ${r + 1}) = ${nlce[k]}`);
        const edge = next[l] === r ? `next[${l + 1}] = ${r + 1}` : `prev[${r + 1}] = ${l + 1}`;
        expect(sentence).toContain(`lce(${l + 1}, ${r + 1}) = ${oracle.lce(x, l, r)} and ${edge}`);
      }
    }
  });
});

test("the lesson on acceleration opens each case where all three suffixes share something", () => {
  const { screens } = lessons.find(({ name }) => name === "acceleration");
  for (const { picture } of screens.filter((screen) => screen.picture.show === "cases")) {
    const shown = headlines("cases", picture.word, picture);
    expect(shown[0]).toMatch(new RegExp(`^Case ${picture.case ?? 1} `));
    expect(shown[0]).not.toContain("= 0");
    if (!picture.case) expect(shown.map((headline) => headline[5])).toEqual(["1", "2", "3"]);
  }
});

test.each(Object.keys(ILLUSTRATIONS))("%s stays within its scene for awkward words", (show) => {
  const words = [
    "a",
    "a".repeat(24),
    "abcdefghijklmnopqrstuvwx",
    "xwvutsrqponmlkjihgfedcba",
    "#$ <😀\0é漢",
  ];
  for (const { scene, headline, sentence } of words.flatMap((word) => stepsOf(show, word))) {
    expect(headline + sentence).not.toMatch(/undefined|NaN|\[object/);
    const keys = scene.marks.map(({ key }) => key);
    expect(new Set(keys).size).toBe(keys.length);
    const outside = scene.marks
      .flatMap(({ shapes }) => shapes)
      .filter(({ kind }) => kind !== "path")
      .filter(
        ({ x, y, width = 0, height = 0 }) =>
          !(x >= scene.gutter && y >= 0 && x + width <= scene.width && y + height <= scene.height),
      );
    expect(outside).toEqual([]);
  }
});
