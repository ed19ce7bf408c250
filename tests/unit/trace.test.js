import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.js";
import { load } from "../../web/index.js";
import { AnalysedWord } from "../../web/model/analysed-word.js";
import { DEFAULT_STATE } from "../../web/state/state.js";
import { snapshotOf } from "../../web/views/show.js";
import * as oracle from "./oracle.js";

const [lyndon, core] = [await load(), await loadCore()];
const words = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 30, size: "max" });
const modes = fc.constantFrom("inverse", "standard");

function snapshot(change) {
  const state = { ...DEFAULT_STATE, ...change };
  return snapshotOf(new AnalysedWord(core, state), state);
}

/** The steps that docs/algorithm.md lists, from the true arrays and LCEs. */
function stepsByTheManual(word, mode) {
  const x = oracle.frame(word, mode);
  const { next, prev, plce } = oracle.analyze(word, mode);
  const steps = ["start"];
  let [rhs, d] = [0, 0];
  const call = (l, r, known) => {
    const lce = oracle.lce(x, l, r);
    let m = known;
    steps.push(`call ${l} ${r} ${m}`);
    if (r + m < rhs) {
      steps.push(`lookup ${l} ${r} ${m}`);
      if (r + oracle.lce(x, l - d, r - d) < rhs) return void steps.push(`reuse ${l} ${r} ${lce}`);
      m = rhs - r;
      steps.push(`resume ${l} ${r} ${m}`);
    }
    for (; m <= lce; m++) steps.push(`compare ${l} ${r} ${m}`);
    steps.push(`scanned ${l} ${r} ${lce}`);
    [rhs, d] = [r + lce, r - l];
  };
  for (let r = 1; r < x.length; r++) {
    call(r - 1, r, 0);
    for (let k = r - 1; next[k] === r; k = prev[k]) {
      const m = oracle.lce(x, k, r);
      steps.push(`next ${k} ${r} ${m}`, `descend ${prev[k]} ${r} ${Math.min(m, plce[k])}`);
      if (m === plce[k]) call(prev[k], r, m);
    }
    steps.push(`prev ${prev[r]} ${r} ${plce[r]}`);
  }
  return [...steps, ...x.map((_, i) => `lambda ${i}`)];
}

const brief = ({ kind, l, r, m, i }) =>
  [kind, l, r, m, i].filter((part) => part !== undefined).join(" ");

test("a trace is the documented sequence of steps", () => {
  fc.assert(
    fc.property(words, modes, (word, mode) => {
      expect(lyndon.trace(word, { mode }).map(brief)).toEqual(stepsByTheManual(word, mode));
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("replaying a trace ends in the arrays and counters of analyze", () => {
  fc.assert(
    fc.property(words, modes, (word, mode) => {
      const { arrays, counters } = snapshot({ word, mode, view: "steps", step: 1e9 }).moment;
      expect({ ...arrays, counters }).toEqual(lyndon.analyze(word, { mode }));
    }),
    { seed: 3, numRuns: 200 },
  );
});

// Links hold these numbers. If this fails, the change breaks stored links: undo it.
describe("step numbers never move", () => {
  test.each([
    [
      "dabadabdabdadac",
      156,
      {
        13: "descend 1 3 0",
        42: "lookup 5 6 0",
        43: "reuse 5 6 0",
        90: "resume 8 11 2",
        113: "reuse 13 14 0",
        140: "lambda 0",
      },
    ],
    [
      "bababab",
      76,
      {
        13: "descend 1 3 0",
        26: "lookup 3 4 0",
        27: "reuse 3 4 0",
        36: "resume 3 5 3",
        48: "reuse 6 7 0",
        68: "lambda 0",
      },
    ],
  ])("%s", (word, last, pins) => {
    for (const steps of [lyndon.trace(word).map(brief), stepsByTheManual(word, "inverse")]) {
      expect(steps).toHaveLength(last + 1);
      expect({ ...steps }).toMatchObject(pins);
    }
  });

  test("the factors of aababbaa, with the paper's R and L", () => {
    const steps = Array.from({ length: 27 }, (_, step) =>
      Object.values(snapshot({ word: "aababbaa", view: "factors", step }).moment.step).join(" "),
    );
    const leftmost = (p, ...js) => js.map((j) => `leftmost ${p} ${j}`);
    expect(steps).toEqual([
      "start",
      ...[1, 1, 4, 3, 7, 7, 7, 7].map((R, i) => `reach ${i} ${R}`),
      ...[...leftmost(0, 0, 1), "skip 0 2", "skip 1 2", ...leftmost(2, 2, 3, 4)],
      ...["skip 2 5", "skip 3 5", ...leftmost(4, 5, 6, 7)],
      ...["factor 4 7", "factor 2 3", "factor 0 1", "seam 1 0 1", "seam 2 1 0", "done"],
    ]);
  });
});

test("the plain-scan count is what plain scans really cost", () => {
  const { counters, plainComparisons } = snapshot({
    word: "a".repeat(2000),
    view: "steps",
    step: 1e9,
  }).moment;
  expect([counters.comparisons, plainComparisons]).toEqual([4001, 2_001_002]);
  fc.assert(
    fc.property(words, (word) => {
      const { moment, notation } = snapshot({ word, view: "steps", step: 1e9 });
      expect(moment.plainComparisons).toBe(
        core.countPlain(notation.word.ranks, true, Infinity).comparisons,
      );
    }),
    { seed: 4 },
  );
});
