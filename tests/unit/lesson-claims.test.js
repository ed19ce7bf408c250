// Whatever a lesson says about a particular word, checked against the definitions.
import lessons from "compiled:lessons";
import { describe, expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.ts";
import { load } from "../../web/index.ts";
import { AnalysedWord } from "../../web/model/analysed-word.ts";
import { stepsAbout } from "../../web/site/pages/lessons/focus.ts";
import { DEFAULT_STATE } from "../../web/state/state.ts";
import { SCREENS } from "./course-screens.js";
import * as oracle from "./oracle.js";

const { analyze, borders, isInverseLyndon, isLyndon, muchLess, plainCost, precedes } = oracle;
const [core, engine] = [await loadCore(), await load()];

const textOf = (html) =>
  html
    .replace(/<\/?code>/g, "`")
    .replace(/<[^>]+>/g, "")
    .replace(/\s+/g, " ");
const quoted = (words) => words.map((word) => `\`${word}\``);
const listed = (words) => `${quoted(words.slice(0, -1)).join(", ")} and \`${words.at(-1)}\``;
const bordersOf = (word) => borders(word).map((length) => word.slice(0, length));
const rootOf = (word) => word.slice(0, word.length - (borders(word)[0] ?? 0));
const factorsAt = (word, array) => array.map((length, i) => word.slice(i, i + length));
const reversed = (word) => word.replace(/[ac]/g, (letter) => (letter === "a" ? "c" : "a"));

/** The steps that a screen of the Steps view opens on. */
function stepsShown({ word, focus }) {
  const run = new AnalysedWord(core, { ...DEFAULT_STATE, word }).lceRun("inverse");
  const [first, last] = stepsAbout(run, focus);
  return engine.trace(word).slice(first, last + 1);
}

/** What a query's two suffixes share, by the oracle. */
const sharedBy = (word, { l, r }) => `#${word}`.slice(l, l + oracle.lce(oracle.frame(word), l, r));

/** Each checks its facts, and returns the passages that state them, built from the oracle's values. */
const CLAIMS = {
  "words/order"({ word }) {
    const [early, short] = [word.slice(2), word.slice(3)];
    expect([muchLess(early, word), oracle.commonPrefix(early, word)]).toEqual([true, 1]);
    expect(word.startsWith(short)).toBe(true);
    return [
      `In \`${word}\`, the suffix \`${early}\` loses at its second letter, and \`${short}\` loses by running out`,
    ];
  },
  "words/lyndon"({ word }) {
    expect([isLyndon(word), precedes("a", `${word}a`)]).toEqual([true, true]);
    return [
      `\`${word}\` passes every test. Add an \`a\` at the end, and that last letter alone is a smaller suffix`,
    ];
  },
  "words/inverse"({ word }) {
    expect(isInverseLyndon(word)).toBe(true);
    return [
      `In \`${word}\`, look at the suffix \`${bordersOf(word)[0]}\`: no letter speaks against it`,
    ];
  },
  "words/borders"({ word }) {
    expect(isInverseLyndon(word)).toBe(true);
    return [
      `\`${word}\` is an inverse Lyndon word, and its borders are ${listed(bordersOf(word))}`,
    ];
  },
  "words/sesquipowers"({ word }) {
    const kept = word.slice(0, -1);
    const root = rootOf(kept);
    expect([isInverseLyndon(kept), isInverseLyndon(word)]).toEqual([true, false]);
    return [
      `\`${kept}\` is a sesquipower of \`${root}\`. It calls for \`${root[kept.length % root.length]}\` next, so the last \`${word.at(-1)}\` breaks it`,
    ];
  },
  "arrays/lyndon-array"({ word }) {
    const [two, three, longest] = [2, 3, oracle.lyndonArray(word)[0]].map((end) =>
      word.slice(0, end),
    );
    expect([two, three].map(isLyndon)).toEqual([false, true]);
    return [
      `start of \`${word}\`, the factor \`${two}\` is no Lyndon word, but \`${three}\` is, and so is \`${longest}\``,
    ];
  },
  "arrays/inverse-array"({ word }) {
    const factors = factorsAt(word, oracle.inverseLyndonArray(word));
    expect(2 + factors[2].length - 4).toBe(1);
    return [`\`${factors[2]}\` and \`${factors[4]}\` share one letter`];
  },
  "arrays/sentinels"({ word, stops }) {
    const from = Number.parseInt(stops, 10) + 1;
    const [suffix, x] = [word.slice(from), oracle.frame(word)];
    expect([precedes(suffix, word), precedes(x.slice(1), x.slice(from + 1))]).toEqual([true, true]);
    expect(word.startsWith(suffix)).toBe(true);
    return [
      `\`${suffix}\` is smaller than \`${word}\`. With the frame it is greater, since its \`$\` meets \`${word[suffix.length]}\``,
    ];
  },
  "nearest/chain"({ word, stops }) {
    const { next } = analyze(word);
    const [r, skipped] = [Number.parseInt(stops, 10) + 1, word.indexOf("a") + 1];
    expect(r).toBe(word.indexOf("c", word.indexOf("c") + 1) + 1);
    expect(next.filter((to) => to === r)).toHaveLength(3);
    expect(next[skipped]).toBeLessThan(r);
    return [
      `In \`${word}\`, the round of the second \`c\` drew three next edges. It skipped the first \`a\``,
    ];
  },
  "border/shortfall"({ word, select }) {
    const [i, { next, lambda }] = [select - 1, analyze(word)];
    expect(i).toBe(word.indexOf("b") + 1);
    const [arc, factor] = [next[i], i + lambda[i]].map((end) => `#${word}`.slice(i, end));
    return [
      `In \`${word}\`, the arc from the first \`b\` spans \`${arc}\`, yet \`${factor}\` is an inverse Lyndon word`,
    ];
  },
  "border/root"({ word }) {
    const factor = word.slice(0, oracle.inverseLyndonArray(word)[0]);
    expect(analyze(word).next[1] - 1).toBe(rootOf(factor).length);
    return [`In \`${word}\`, the factor \`${factor}\` has the root \`${rootOf(factor)}\``];
  },
  "border/overrun"({ word }) {
    const factor = word.slice(0, oracle.inverseLyndonArray(word)[0]);
    const shared = sharedBy(word, { l: 1, r: analyze(word).next[1] });
    const [winner, loser] = [word[factor.length], word[shared.length]];
    expect([shared, winner > loser]).toEqual([bordersOf(factor)[0], true]);
    return [
      `share \`${shared}\`, which is the border of \`${factor}\`. Then \`${winner}\` beats \`${loser}\``,
    ];
  },
  "border/correction"({ word, select }) {
    expect([isInverseLyndon(word), select]).toEqual([true, "2"]);
    return [
      `\`${word}\` is the root \`${rootOf(word)}\` and then the border \`${bordersOf(word)[0]}\``,
    ];
  },
  "border/lce"({ word, select }) {
    const [border] = bordersOf(word);
    expect(2 * border.length).toBeGreaterThan(word.length);
    expect(analyze(word).nlce[select - 1]).toBe(border.length);
    return [
      `In \`${word}\` the root is only \`${rootOf(word)}\`. The border \`${border}\` overlaps itself`,
    ];
  },
  "smart-lce/cost"({ word }) {
    const comparisons = (w) => engine.analyze(w).counters.comparisons;
    expect(new Set(word).size).toBe(1);
    expect(plainCost(word + word) / plainCost(word)).toBeGreaterThan(3);
    expect(comparisons(word + word) / comparisons(word)).toBeCloseTo(2, 0.5);
    return ["plain scans cost over three times as much; Smart-Lce, about twice"];
  },
  "smart-lce/window"(picture) {
    const steps = stepsShown(picture);
    expect([...new Set(steps.map(({ kind }) => kind))]).toEqual(["call", "compare", "scanned"]);
    return [`This scan finds that its two suffixes share \`${sharedBy(picture.word, steps[0])}\``];
  },
  "smart-lce/reuse"(picture) {
    const steps = stepsShown(picture);
    expect(steps.map(({ kind }) => kind)).toEqual(["call", "lookup", "reuse"]);
    return [
      `its two suffixes share \`${sharedBy(picture.word, steps[0])}\`, and compares no symbol`,
    ];
  },
  "smart-lce/resume"(picture) {
    const [call, , resume, ...rest] = stepsShown(picture);
    const shared = sharedBy(picture.word, call);
    expect([resume.kind, rest.at(-1).kind]).toEqual(["resume", "scanned"]);
    return [
      `skips \`${shared.slice(0, resume.m)}\` without reading it, and finds that \`${shared.slice(resume.m)}\` matches too`,
    ];
  },
  "smart-lce/overshoot"(picture) {
    const [call, , resume] = stepsShown(picture);
    const { l, r } = engine.trace(picture.word).find(({ kind, m }) => kind === "scanned" && m > 1);
    const d = r - l;
    const [ours, mirrored] = [0, d].map((by) =>
      sharedBy(picture.word, { l: call.l - by, r: call.r - by }),
    );
    expect([resume.m, mirrored.length > ours.length]).toEqual([ours.length, true]);
    return [`mirror pair shares \`${mirrored}\`, but ours shares only \`${ours}\``];
  },
  "icfl/cfl": ({ word }) => [`\`${word}\` falls into ${listed(oracle.cfl(word))}`],
  "icfl/definition"({ word }) {
    const factors = oracle.icfl(word);
    const [border] = bordersOf(factors[1]);
    expect(factors[2].startsWith(border)).toBe(false);
    return [
      `ICFL is ${quoted(factors).join(", ")}. The border \`${border}\` of the second does not start the third`,
    ];
  },
  "icfl/greedy"({ word }) {
    const factors = factorsAt(word, oracle.inverseLyndonArray(word));
    const greedy = [];
    for (let i = 0; i < word.length; i += factors[i].length) greedy.push(factors[i]);
    expect(greedy.slice(1).every((factor, k) => muchLess(greedy[k], factor))).toBe(true);
    const border = bordersOf(greedy[0]).find((prefix) => greedy[1].startsWith(prefix));
    return [
      `gives ${quoted(greedy).join(", ")}.`,
      `the border \`${border}\` of the first starts the second. ICFL is ${quoted(oracle.icfl(word)).join(", ")}.`,
    ];
  },
  "icfl/peel": ({ word }) => [
    `\`${word}\` gives up ${quoted(oracle.icfl(word).reverse()).join(", then ")}.`,
  ],
  "icfl/reversed"({ word }) {
    const [first, second] = oracle.cfl(reversed(word)).map(reversed);
    expect(oracle.icfl(word)[0]).toBe(first + second);
    return [
      `starts with \`${first}\` and \`${second}\`. ICFL joins them into \`${first + second}\``,
    ];
  },
  "uses/runs"({ word, select }) {
    const [{ start, end }] = oracle.runs(word);
    const { next, lambda } = analyze(word);
    const [i, h] = [select - 2, next[select - 1] - 1];
    expect(i + lambda[select - 1]).toBe(end);
    return [
      `\`${word.slice(start, i)}\` on the left, the root \`${word.slice(i, h)}\` and the border \`${word.slice(h, end)}\` make the run \`${word.slice(start, end)}\``,
    ];
  },
  "uses/tandem"({ word }) {
    const [{ start, end, period }] = oracle.runs(word);
    expect((end - start) / period).toBe(4);
    const [unit, shifted] = [start, start + 1].map((from) => word.slice(from, from + period));
    return [
      `\`${unit}\` comes four times in a row. Read from its second letter, it is the \`${shifted}\` repeat`,
    ];
  },
  "uses/sorting": ({ word }) => [`of ${quoted(oracle.icfl(word)).join(" and of ")}, only`],
  "uses/fingerprints"({ word }) {
    const [first, second] = [word.slice(0, -2), word.slice(2)].map(oracle.icfl);
    expect(word.length - 4).toBe(12);
    const startOf = (factors, k) => factors.slice(0, k).join("").length;
    const isKept = (factor, k) =>
      second.some((other, j) => other === factor && startOf(second, j) + 2 === startOf(first, k));
    return [`both have the factors ${listed(first.filter(isKept))}`];
  },
};

const places = Object.entries(SCREENS).flatMap(([lesson, names]) =>
  names.map((name) => `${lesson}/${name}`),
);

function screenAt(place) {
  const [lesson, name] = place.split("/");
  return lessons
    .find((other) => other.name === lesson)
    .screens.find((other) => other.name === name);
}

describe.each(places)("%s", (place) => {
  test("names words only in its example, and each is checked", () => {
    const { idea, explanation, example, picture } = screenAt(place);
    expect(idea + explanation).not.toContain("<code>");
    expect(example !== "").toBe(place in CLAIMS);
    let unchecked = textOf(example);
    for (const passage of CLAIMS[place]?.(picture) ?? []) {
      expect(unchecked).toContain(passage);
      unchecked = unchecked.replace(passage, "");
    }
    expect(unchecked).not.toMatch(/[`\d]/);
  });
});

test("the round on show draws several next edges and ends with its prev edge", () => {
  const { picture } = screenAt("acceleration/round");
  const steps = stepsShown(picture);
  const { r } = steps[0];
  const { next, prev } = analyze(picture.word);
  const drawn = steps.filter(({ kind }) => kind === "next").map(({ l }) => l);
  expect(drawn.toReversed()).toEqual([...next.keys()].filter((l) => next[l] === r));
  expect(drawn.length).toBeGreaterThan(2);
  expect([steps[0].l, steps.at(-1)]).toMatchObject([r - 1, { kind: "prev", l: prev[r], r }]);
});

test("on any word, a focus finds steps of its kind, or the run has none", () => {
  const KINDS = { scan: "scanned", reuse: "reuse", resume: "resume", round: "prev" };
  for (const word of oracle.allWords("abc", 5)) {
    const run = new AnalysedWord(core, { ...DEFAULT_STATE, word }).lceRun("inverse");
    const kinds = engine.trace(word).map(({ kind }) => kind);
    for (const [focus, kind] of Object.entries(KINDS)) {
      const [first, last] = stepsAbout(run, focus) ?? [];
      if (first === undefined) expect(kinds).not.toContain(kind);
      else {
        expect(kinds[first]).toBe("call");
        expect(kinds.slice(first, last + 1).filter((other) => other === kind)).toHaveLength(1);
      }
    }
  }
});

test("the general statements that are not the paper's own hold on all short words", () => {
  for (const word of oracle.allWords("abc", 6).slice(1)) {
    const { next, prev, lambda } = analyze(word);
    // The frame changes no entry.
    expect(lambda).toEqual([word.length + 2, ...oracle.inverseLyndonArray(word), 1]);
    // Rows of λ lie apart or one within the other.
    const ends = oracle.lyndonArray(word).map((length, i) => i + length);
    expect(ends.every((end, i) => ends.slice(i, end).every((inner) => inner <= end))).toBe(true);
    // The arc spans the root, which is inverse Lyndon and has no border.
    const root = rootOf(word.slice(0, lambda[1]));
    expect([next[1] - 1, isInverseLyndon(root), borders(root)]).toEqual([root.length, true, []]);
    // The reversed CFL jumps from root to root, and ICFL cuts only where it does.
    const pieces = oracle.cfl(reversed(word)).map(reversed);
    const cutsOf = (factors) => factors.map((_, k) => factors.slice(0, k).join("").length);
    const starts = cutsOf(pieces);
    expect(starts.map((i) => next[i + 1] - 1)).toEqual([...starts.slice(1), word.length]);
    expect(starts).toEqual(expect.arrayContaining(cutsOf(oracle.icfl(word))));
    // The chain holds just those positions that still wait for their next.
    const chain = [];
    for (let l = word.length; l >= 0; l = prev[l]) chain.unshift(l);
    expect(chain).toEqual(
      [...next.keys()].filter((l) => l <= word.length && next[l] > word.length),
    );
  }
});
