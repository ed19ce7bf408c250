import { describe, expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.ts";
import { plainText } from "../../web/model/prose.ts";
import { ShortWord } from "../../web/site/illustrations/short-word.ts";
import { faultOfEntry, solutionOfEntry } from "../../web/site/pages/practice/array-feedback.ts";
import { faultsOfCuts } from "../../web/site/pages/practice/cuts-feedback.ts";
import { readExercise, wordFor } from "../../web/site/pages/practice/exercise.ts";
import * as oracle from "./oracle.js";

const core = await loadCore();
const wordAt = (fields) => wordFor(core, readExercise(fields).exercise);
const wordsOf = (task, level) =>
  Array.from({ length: 40 }, (_, seed) => wordAt({ task, level, seed: String(seed) }));

// Links are stored data: these words may never change.
test.each([
  ["array", "easy", "babbabbba babaaabab bababaaab bbabaabab bbabababb bababbaab"],
  ["array", "medium", "acaccabcaca cccacccacbb babababbacc aabcabababc cbbbaacbbbc abababacbcb"],
  ["array", "hard", "bdaddacdbdbdda ccaacbbbccdaca bdcdcbdadcdccb aabdabababddac cbabacbcdbabcd"],
  ["icfl", "easy", "ababbabba aabaaabab aabaabbab ababbabba ababaabba aabababbb"],
  ["icfl", "medium", "acaccabcaca babbaaccbba babababbacc accaaccabcc bacacacacca ababbccabaa"],
  ["icfl", "hard", "bdaddacdbdbdda addaddcdacacbc bdcdcbdadcdccb aabdabababddac cbabacbcdbabcd"],
])("the links of %s, %s keep their words", (task, level, pinned) => {
  const words = pinned.split(" ");
  expect(wordsOf(task, level).slice(1, words.length + 1)).toEqual(words);
});

test("a link without fields is the first exercise, and a bad field is named", () => {
  const first = { task: "array", level: "easy", seed: 1, count: 1, word: "" };
  expect(readExercise({})).toEqual({ exercise: first, problems: [] });
  expect(readExercise({ task: "cfl", level: "toString", seed: "4294967296" })).toEqual({
    exercise: first,
    problems: [
      '"task" must be array or icfl; it is "cfl".',
      '"level" must be easy, medium or hard; it is "toString".',
      '"seed" must be a whole number from 0 to 4,294,967,295; it is "4294967296".',
    ],
  });
});

describe.each(["easy", "medium", "hard"])("%s words are instructive", (level) => {
  test("next − i is wrong at two positions or more, once by a long border", () => {
    for (const word of wordsOf("array", level)) {
      const borders = oracle.analyze(word).nlce.filter(Boolean);
      expect(borders.length).toBeGreaterThan(1);
      expect(Math.max(...borders)).toBeGreaterThan(1);
    }
  });

  test("ICFL has three factors or more, which the longest prefixes do not give", () => {
    for (const word of wordsOf("icfl", level)) {
      const lambda = oracle.inverseLyndonArray(word);
      const greedy = [];
      for (let i = 0; i < word.length; i += lambda[i]) greedy.push(word.slice(i, i + lambda[i]));
      expect(oracle.icfl(word).length).toBeGreaterThan(2);
      expect(oracle.icfl(word)).not.toEqual(greedy);
    }
  });
});

test("only the right entry passes, and every reason is true", () => {
  for (const word of [...oracle.allWords("ab", 6), ...wordsOf("array", "medium")]) {
    const shortWord = new ShortWord(core, word);
    oracle.inverseLyndonArray(word).forEach((length, i) => {
      const factor = word.slice(i, i + length);
      const root = length - (oracle.borders(factor)[0] ?? 0);
      expect(plainText(solutionOfEntry(shortWord, i).factor)).toBe(factor);
      for (let guess = 1; guess <= word.length + 1; guess++) {
        const reason = plainText(faultOfEntry(shortWord, i, String(guess)) ?? []);
        if (guess === length) expect(reason).toBe("");
        else if (i + guess > word.length)
          expect(reason).toContain(`only ${word.length - i} letter`);
        else if (guess < length) {
          expect(reason).toMatch(new RegExp(`^Too short.* ${word.slice(i, i + guess + 1)}\\b`));
          expect(reason.includes("border")).toBe(guess === root);
        } else {
          const [, tried, suffix] = /^Too long. (\w+) is not .* suffix (\w+) is greater/.exec(
            reason,
          );
          expect(tried).toBe(word.slice(i, i + guess));
          expect(tried.endsWith(suffix) && oracle.precedes(tried, suffix)).toBe(true);
        }
      }
    });
  }
});

test.each(["", "x", "-1", "1.5", "0"])("the entry %j is refused with a reason", (entry) => {
  expect(plainText(faultOfEntry(new ShortWord(core, "ab"), 0, entry))).toMatch(
    /whole number|no entry is 0/,
  );
});

test("of all ways to cut a word only ICFL passes, and the others are told each rule they break", () => {
  for (const word of [...oracle.allWords("ab", 6).slice(1), "ababbabba"]) {
    const shortWord = new ShortWord(core, word);
    const passing = [];
    for (let mask = 0; mask < 2 ** (word.length - 1); mask++) {
      const cuts = [...Array(word.length + 1).keys()].filter(
        (i) => i % word.length === 0 || (mask >> (i - 1)) & 1,
      );
      const pieces = cuts.slice(1).map((to, k) => word.slice(cuts[k], to));
      const broken = pieces.flatMap((u, k) => {
        const v = pieces[k + 1];
        const sharesBorder = oracle.borders(u).some((length) => v?.startsWith(u.slice(0, length)));
        const atSeam = v && (oracle.muchLess(u, v) ? sharesBorder && "border" : "order");
        return [!oracle.isInverseLyndon(u) && "inverse Lyndon", atSeam]
          .filter(Boolean)
          .map((rule) => [k, rule]);
      });
      const faults = faultsOfCuts(shortWord, cuts);
      expect(faults.map(({ piece, rule }) => [piece, rule])).toEqual(broken);
      if (faults.length === 0) passing.push(pieces);
    }
    expect(passing).toEqual([oracle.icfl(word)]);
  }
});

test.each([
  ["abab", [0, 2, 4], "ab ≪ ab fails: the two are equal."],
  ["bba", [0, 1, 3], "b ≪ ba fails: the first is only a prefix of the second."],
  ["bab", [0, 2, 3], "ba ≪ b fails: the second is a prefix of the first."],
  ["bbba", [0, 2, 4], "bb ≪ ba fails: where they first differ, b > a."],
  ["babbb", [0, 3, 5], "The border property fails: b is a border of bab and a prefix of bb."],
  ["babb", [0, 4], "babb is not an inverse Lyndon word: its suffix bb is greater."],
])("%s cut at %j is told why", (word, cuts, reason) => {
  expect(
    faultsOfCuts(new ShortWord(core, word), cuts).map((fault) => plainText(fault.reason)),
  ).toContain(reason);
});
