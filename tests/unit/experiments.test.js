import { describe, expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.js";
import { InputError } from "../../web/index.js";
import { countFamilies } from "../../web/site/pages/experiments/counting-job.js";
import { BORDERED, UNARY } from "../../web/site/pages/experiments/inputs.js";
import {
  PAPER_CORPORA,
  PAPER_COUNTERS,
  PAPER_RANDOM,
  PAPER_RATIOS,
} from "../../web/site/pages/experiments/paper.js";
import { ratioOf, spreadOf } from "../../web/site/pages/experiments/results.js";
import { batchLength, clockTick, race } from "../../web/site/pages/experiments/stopwatch.js";
import { timeFile } from "../../web/site/pages/experiments/timing-jobs.js";
import { fileSource } from "../../web/site/sources/source.js";
import { generate, seededRandom } from "../../web/word/generators.js";

async function run(job, input) {
  const reports = [];
  await job(input, { report: async (progress) => reports.push(progress) });
  const all = (key) => reports.flatMap((report) => report[key] ?? []);
  return { results: all("result"), notes: all("note"), fractions: all("fraction") };
}

describe("counters for σ = 4", () => {
  const n = 1_000_000;
  const KINDS = ["comparisons", "lookups", "scans"];

  test.each(["nss", "ngs"])(
    "a random word gives the paper's row for n = 10⁶ in %s",
    async (mode) => {
      const { values } = PAPER_COUNTERS.find((row) => row.input === "25% border" && row.n === n);
      const counts = (await loadCore()).count(generate({ sigma: 4, length: n }), mode === "ngs");
      for (const kind of KINDS) expect(counts[kind] / values[`${mode}_${kind}`]).toBeCloseTo(1, 2);
    },
  );

  test("a planted border trades comparisons and scans for look-ups, as in the paper's other rows", async () => {
    const { results, fractions } = await run(countFamilies, { inputs: BORDERED, largest: n });
    const rows = [...PAPER_COUNTERS, ...results.filter((result) => result.n >= 100_000)];
    expect(rows).toHaveLength(12);
    const gains = rows.flatMap(({ n, values }) =>
      ["nss", "ngs"].map((mode) => {
        const [comparisons, lookups, scans] = KINDS.map((kind) => values[`${mode}_${kind}`] / n);
        const gain = lookups - 0.293;
        expect(gain).toBeGreaterThan(-0.005);
        // The draw decides the gain, but not what it saves: all of the paper's rows lie on these lines.
        expect(Math.abs(2.135 - 0.825 * gain - comparisons)).toBeLessThan(0.01);
        expect(Math.abs(1.483 - 1.078 * gain - scans)).toBeLessThan(0.01);
        return gain;
      }),
    );
    expect(Math.max(...gains.slice(12))).toBeGreaterThan(0.1);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeCloseTo(1);
  });

  test("on aⁿ plain scans are quadratic and end at the cap, while Smart-Lce makes 2n + 1", async () => {
    const { results } = await run(countFamilies, { inputs: [UNARY], largest: 50_000 });
    expect(results.map(({ n }) => n)).toEqual([1000, 5000, 10_000, 50_000]);
    for (const { n, values } of results) {
      expect(values.ngs_comparisons).toBe(2 * n + 1);
      expect(values.plain).toBe(n < 50_000 ? (n * (n + 1)) / 2 + 2 : Infinity);
    }
  });
});

test.each([
  ["random", PAPER_RANDOM.filter(({ n }) => n >= 50_000)],
  ["corpora", PAPER_CORPORA],
])("the paper's %s times, as copied, give the ratios that it states", (name, results) => {
  for (const [key, value] of Object.entries(spreadOf(results.map(ratioOf))))
    expect(value).toBeCloseTo(PAPER_RATIOS[name][key], 4);
});

describe("the stopwatch", () => {
  /** A machine whose clock is rounded down to `tick`. `delay` gives the pause within each batch. */
  function machine(tick, delay = () => 0) {
    let time = 0;
    const now = () => Math.floor(time / tick) * tick;
    const timed = (cost) => (repeats) => {
      const start = now();
      time += cost * repeats + delay();
      return (now() - start) / repeats;
    };
    const poll = () => {
      time += tick / 7;
      return now();
    };
    return { timed, poll };
  }
  const nothing = async () => {};

  test.each([
    [0.005, 0.01],
    [1, 0.03],
    [16.67, 0.05],
    [100, 0.26],
  ])("with ticks of %f ms, short and long runs are right within %f", async (tick, error) => {
    const { timed, poll } = machine(tick);
    expect(clockTick(poll)).toBeCloseTo(tick, 6);
    const rivals = { short: timed(0.0007), long: timed(77) };
    const { times } = await race(rivals, batchLength(tick), nothing);
    expect(Math.abs(times.short / 0.0007 - 1)).toBeLessThan(error);
    expect(Math.abs(times.long / 77 - 1)).toBeLessThan(error);
  });

  test("a rare pause does not move a time, and frequent ones are reported", async () => {
    let batches = 0;
    const rare = machine(0.1, () => (++batches === 1 ? 500 : 0));
    const { times, isSteady } = await race({ a: rare.timed(0.015) }, 10, nothing);
    expect(times.a / 0.015).toBeCloseTo(1, 1);
    expect(isSteady).toBe(true);
    const random = seededRandom(1);
    const busy = machine(0.1, () => 200 * random());
    expect((await race({ a: busy.timed(20), b: busy.timed(20) }, 10, nothing)).isSteady).toBe(
      false,
    );
  });
});

describe("a reader's file", () => {
  const file = (content, { exact, largest = 1000 } = {}) =>
    run(timeFile, {
      source: fileSource(new File([content], "mine"), exact ? "bytes" : "text"),
      largest,
    });

  test("a list of integers is not timed as text without a word", async () => {
    const { notes } = await file("31 41 59 ".repeat(2000));
    expect(notes.join()).toMatch(/integers.*Explore offers the other reading/);
  });

  test("the longest record is timed up to the largest n, and the notes say so", async () => {
    const { results, notes } = await file(`>short\nACGT\n>long\n${"GATTACA".repeat(200)}\n`);
    expect(results.map(({ input, n }) => [input, n])).toEqual([["mine", 1000]]);
    expect(notes).toContain('Of 2 records, the longest is timed: "long".');
    expect(notes).toContain("The first 1,000 of 1,400 symbols are timed.");
  });

  test("a word that the kernel does not take is named", async () => {
    const wide = String.fromCodePoint(...Array.from({ length: 300 }, (_, k) => 0x4e00 + k));
    expect((await file(wide)).notes.join()).toContain("hands the word to Algorithm 1 at n = 300");
  });

  test("binary data is refused, unless its exact bytes are wanted", async () => {
    await expect(file(new Uint8Array(9))).rejects.toThrow(InputError);
    expect((await file(new Uint8Array(9), { exact: true })).results[0].n).toBe(9);
  });
});
