// The lesson on uses: its pictures, answers and examples, against the definitions.
import lessons from "compiled:lessons";
import { expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.ts";
import { plainText } from "../../web/model/prose.ts";
import { illustrationSubject, viewSubject } from "../../web/site/pages/lessons/subject.ts";
import * as oracle from "./oracle.js";

const core = await loadCore();
const { screens } = lessons.find(({ name }) => name === "uses");
const [runs, tandem, sorting, fingerprints] = screens.map(({ picture }) => picture);
const WORDS = oracle.allWords("abc", 5).slice(1);

const answers = (question) =>
  question.choices.filter(({ fault }) => !fault).map(({ label }) => label);
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
/** The starts of the suffixes in order, each closed by a greatest symbol. */
const suffixOrder = (word) =>
  [...word].map((_, i) => i).sort((i, j) => (`${word.slice(i)}~` < `${word.slice(j)}~` ? -1 : 1));

test("the two runs are those of the definition, and the questions have their answers", () => {
  expect(oracle.runs(runs.word)).toEqual([{ start: 1, end: 8, period: 3 }]);
  expect(oracle.analyze(runs.word).next[4]).toBe(7);
  expect(answers(viewSubject(core, runs).question(0))).toEqual(["2"]);
  expect(oracle.runs(tandem.word)).toEqual([{ start: 1, end: 13, period: 3 }]);
  expect(answers(viewSubject(core, tandem).question(0))).toEqual(["4"]);
});

test("on any word, a question about a run has one answer, which is true of some run", () => {
  let asked = 0;
  for (const word of WORDS) {
    const [left, copies] = [runs, tandem].map(({ show, ask }) =>
      viewSubject(core, { show, ask, word }).question(0),
    );
    if (!left) continue;
    asked++;
    const [, period, root] = plainText(left.prompt)
      .match(/period (\d+).* of (\d+)/)
      .map(Number);
    const run = oracle
      .runs(word)
      .find(
        (run) => run.period === period && run.start <= root - 2 && root - 2 + period <= run.end,
      );
    expect(answers(left)).toEqual([String(root - 2 - run.start)]);
    expect(answers(copies)).toEqual([String(Math.floor((run.end - run.start) / period))]);
  }
  expect(asked).toBeGreaterThan(200);
});

test("each factor's suffixes are drawn in their own order, which is also the word's", () => {
  expect(oracle.icfl(sorting.word)).toEqual(["caba", "cbc"]);
  for (const word of [sorting.word, ...WORDS]) {
    const subject = illustrationSubject(core, { show: "sorting", word });
    let from = 0;
    for (const [step, factor] of oracle.icfl(word).entries()) {
      const starts = suffixOrder(factor).map((i) => from + i);
      const places = starts.map((i) => suffixOrder(word).indexOf(i) + 1);
      const drawn = (hook) =>
        subject.figure({ step }).scene.marks.flatMap(({ hooks }) => hooks?.[hook] ?? []);
      expect(places).toEqual(ascending(places));
      expect([drawn("strip"), drawn("place")]).toEqual([starts.map((i) => i + 1), places]);
      if (factor.length > 1) expect(answers(subject.question(step))).toEqual([`${starts[0] + 1}`]);
      from += factor.length;
    }
  }
});

test("a fingerprint is the lengths of a read's factors, and two reads share the middle ones", () => {
  const { word } = fingerprints;
  const reads = [word.slice(0, -2), word.slice(2)].map(oracle.icfl);
  expect(reads[0].slice(2, -1)).toEqual(["GAC", "GG", "TCGA"]);
  expect(reads[1].slice(1, -1)).toEqual(["GAC", "GG", "TCGA"]);
  const subject = illustrationSubject(core, fingerprints);
  for (const [step, factors] of reads.entries()) {
    const lengths = factors.map(({ length }) => length).join(", ");
    expect(plainText(subject.figure({ step }).caption.headline)).toMatch(
      new RegExp(`is ${lengths}$`),
    );
  }
  expect(answers(subject.question(1))).toEqual(["3"]);
});
