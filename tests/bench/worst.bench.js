// npm run bench -- worst: the search for the word on which the tuned path does worst against Algorithm 1.

import { bestOf, buildNativeBench, newCore, timeNatively } from "./kernel/measure.js";
import { generate, seededRandom } from "./kernel/words.js";
import { atMost, count, printTable, printTargets } from "./report.js";

const wasm = await newCore();
const random = seededRandom(1);
const below = (limit) => Math.floor(random() * limit);

/**
 * A program grows a word from "b". A step [times, keep, letter] repeats the word so far, keeps a
 * share of the last copy and adds a letter: runs, periods within periods, and their defects.
 */
function wordOf(program, length) {
  let word = "b";
  for (const [times, keep, letter] of program) {
    const kept = word.slice(0, Math.floor(word.length * keep));
    word = word.repeat(Math.min(times, Math.ceil(length / word.length))) + kept + letter;
  }
  return Buffer.alloc(length, word);
}

const randomStep = () => [
  Math.floor(2 ** (random() ** 2 * 11)),
  below(2) * random(),
  "abc"[below(3)],
];

function mutate(program) {
  const at = below(program.length + 1);
  if (at === program.length || below(4) === 0) return program.toSpliced(at, 0, randomStep());
  if (below(4) === 0) return program.toSpliced(at, 1);
  const [times, keep, letter] = program[at];
  const nudged = [Math.ceil(times * 2 ** (random() * 2 - 1.2)), keep, letter];
  return program.with(at, below(2) ? nudged : randomStep());
}

function compare(word, inverse, rounds, symbols) {
  const times = bestOf(rounds, () => ({
    algorithm1: wasm.algorithm1(word, { inverse, symbols }),
    tuned: wasm.kernel(word, { inverse, symbols }),
  }));
  return { ...times, ratio: times.tuned / times.algorithm1 };
}

/** Two programs share a word, since the costliest hand-over is a late one after an easy part. */
function joined({ left, right, share }, length) {
  const cut = Math.round(length * share);
  return Buffer.concat([wordOf(left, cut), wordOf(right, length - cut)]);
}

function neighbour(plan) {
  const part = ["left", "right", "share"][below(3)];
  if (part !== "share") return { ...plan, [part]: mutate(plan[part]) };
  return { ...plan, share: Math.min(1, plan.share * 4 ** (random() * 2 - 1)) };
}

const randomPlan = () => ({ left: mutate([randomStep()]), right: [], share: 0.02 ** random() });

/** Hill-climbing on the measured ratio. A gain is measured again, so that noise seldom wins. */
function climb(length, inverse, steps) {
  const score = (plan, rounds) => compare(joined(plan, length), inverse, rounds, 1e5).ratio;
  let best = { plan: randomPlan(), ratio: 0 };
  for (let step = 0; step < steps; step++) {
    const plan = step < steps / 4 ? randomPlan() : neighbour(best.plan);
    if (score(plan, 1) < best.ratio) continue;
    const ratio = score(plan, 4);
    if (ratio > best.ratio) best = { plan, ratio };
  }
  return joined(best.plan, length);
}

function withDefects(word, gap) {
  for (let i = below(gap); i < word.length; i += 1 + below(2 * gap)) word[i] = 97 + below(3);
  return word;
}

const LENGTH = 200_000;
const SIZES = [1, 2, 3, 5, 8, 15, 16, 17, 31, 32, 33, 40, 48, 64, 100, 200, 500, 2000, 20_000];
const periodic = (period) => generate({ family: "periodic", period, sigma: 3, length: LENGTH });
const MORPHIC = ["fibonacci", "tribonacci", "thue-morse", "period-doubling"];

/** Each family lists its words for one mode. */
const FAMILIES = {
  aⁿ: () => [generate({ family: "unary", length: LENGTH })],
  "Fibonacci, Thue–Morse and their kin": () =>
    MORPHIC.map((family) => generate({ family, length: LENGTH })),
  Periodic: () => SIZES.map(periodic),
  "Periodic with defects": () =>
    [1, 2, 5, 17, 33, 100].flatMap((period) =>
      [30, 100, 300, 3000].map((gap) => withDefects(periodic(period), gap)),
    ),
  "Runs: (bᵏa)ᵐ and (bᵏc)ᵐ": () =>
    SIZES.flatMap((k) => [..."ac"].map((end) => wordOf([[k, 0, end]], LENGTH))),
  "Runs, then bⁿ": () =>
    SIZES.flatMap((k) =>
      [..."ac"].flatMap((end) =>
        [0.05, 0.3].map((share) => joined({ left: [[k, 0, end]], right: [], share }, LENGTH)),
      ),
    ),
  "Runs, then bⁿ, in 32-bit symbols": () =>
    [4096, LENGTH].flatMap((length) =>
      [40, 100, 500].flatMap((k) =>
        [..."ac"].map((end) =>
          Uint32Array.from(joined({ left: [[k, 0, end]], right: [], share: 0.3 }, length)),
        ),
      ),
    ),
  "1 to 512 symbols": () =>
    [1, 4, 16, 64, 255, 256, 257, 512].flatMap((length) =>
      [1, 2].map((sigma) => generate({ length, sigma })),
    ),
  ...Object.fromEntries(
    [256, 2000, LENGTH].map((length) => [
      `Hill-climbing at ${count(length)} symbols`,
      (inverse) => [1, 2].map(() => climb(length, inverse, 300)),
    ]),
  ),
};

/** The few worst of a quick pass are measured again with care. */
function worstOf(family) {
  const worstFirst = (cases, rounds) =>
    cases
      .map(({ word, inverse }) => ({ word, inverse, ...compare(word, inverse, rounds, LENGTH) }))
      .sort((a, b) => b.ratio - a.ratio);
  const cases = [true, false].flatMap((inverse) =>
    family(inverse).map((word) => ({ word, inverse })),
  );
  return worstFirst(worstFirst(cases, 3).slice(0, 4), 15)[0];
}

function nativeRatio({ word, inverse }) {
  if (word.BYTES_PER_ELEMENT > 1) return "";
  // native.cpp times the inverse mode, where the opposite order asks for the same work and more.
  const bytes = inverse ? word : word.map((byte) => ~byte);
  const times = bestOf(6, () =>
    timeNatively(bytes, { filter: "algorithm1|kernel", seconds: 0.02 }),
  );
  return times.kernel / times.algorithm1;
}

function worstWords() {
  const worst = Object.entries(FAMILIES).map(([name, family]) => {
    const found = worstOf(family);
    return { name, ...found, native: nativeRatio(found) };
  });
  printTable(
    "The worst word of each family in WebAssembly, in either mode, in nanoseconds a symbol",
    ["Family", "Algorithm 1", "Tuned path", "Ratio", "Ratio natively", "Finished by"],
    worst.map(({ name, word, inverse, algorithm1, tuned, ratio, native }) => [
      name,
      algorithm1,
      tuned,
      ratio,
      native,
      wasm.core.staysOnKernel(word, inverse) ? "kernel" : "Algorithm 1",
    ]),
  );
  const highest = (key) => Math.max(...worst.map((row) => row[key]));
  return [
    atMost("Wasm tuned path ÷ Algorithm 1, worst word", highest("ratio"), 2),
    atMost("Native tuned path ÷ Algorithm 1, worst word", highest("native"), 2),
  ];
}

buildNativeBench();
printTargets(worstWords());
