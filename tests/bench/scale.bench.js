// npm run bench -- scale: time and memory at the longest word that the engine takes.
import { ok } from "node:assert";
import { load } from "../../dist/lib/index.js";
import { richInRuns } from "../unit/rich-in-runs.js";
import { bestOf, newCore, time, timeCall } from "./kernel/measure.js";
import { generate, seededRandom } from "./kernel/words.js";
import { atMost, printTable, printTargets } from "./report.js";

const LONGEST = 50_000_000;

/** One long word against its ten parts. All results are kept, so both sides need new pages. */
async function growth(long) {
  const lyndon = await load();
  const wasm = await newCore();
  const tenth = LONGEST / 10;
  const parts = Array.from({ length: 10 }, (_, k) => long.subarray(k * tenth, (k + 1) * tenth));
  const { reused } = bestOf(8, () => ({ reused: timeCall(parts[0], lyndon.inverseLyndonArray) }));
  const kept = [];
  const calls = (words) =>
    time(() => kept.push(words.map((word) => lyndon.inverseLyndonArray(word))));
  // Uses up the pages that the allocator still holds from earlier measurements.
  for (let k = 0; k < 3; k++) calls(parts);
  const times = bestOf(4, () => ({
    shortKernel: parts.reduce((sum, part) => sum + wasm.kernel(part), 0) / parts.length,
    longKernel: wasm.kernel(long),
    shortCall: calls(parts) / LONGEST,
    longCall: calls([long]) / LONGEST,
    pages: time(() => new Uint32Array(LONGEST).fill(1)) / LONGEST,
  }));
  printTable(
    "Long random words, σ = 4, in nanoseconds a symbol",
    ["Measure", "5,000,000 symbols", "50,000,000 symbols"],
    [
      ["Wasm kernel", times.shortKernel, times.longKernel],
      ["Call, with its result in new pages", times.shortCall, times.longCall],
      ["Filling such a result, and nothing else", "", times.pages],
      ["Call, with its result in reused pages", reused, ""],
    ],
  );
  return [
    atMost("Kernel a symbol, 50,000,000 ÷ 5,000,000", times.longKernel / times.shortKernel, 1.5),
    atMost("Call a symbol, the same, both in new pages", times.longCall / times.shortCall, 1.5),
    [
      "Call a symbol, the same, only the short one in reused pages",
      times.longCall / reused,
      "",
      "",
    ],
  ];
}

/** A heap never shrinks, so its size after the calls is their peak. */
async function bytesPerSymbol(calls) {
  const { core, heap } = await newCore();
  calls(core);
  return heap() / LONGEST;
}

function tunedCalls(core, word) {
  for (const inverse of [true, false]) {
    core.lambda(word, inverse);
    core.cuts(word, inverse);
  }
}

function everyCall(core, word) {
  core.cuts(word, true);
  const expected = core.analyze(word, true).lambda;
  ok(core.lambda(word, true).every((length, i) => length === expected[i + 1]));
}

/** In each width, and at last with so many symbols that the kernel cannot take it. */
function runsAtTheirWorst(core) {
  const word = richInRuns(LONGEST);
  const wide = new Uint32Array(word);
  core.analyze(wide, true);
  const count = core.runs(wide, 0).starts.length;
  ok(count > 0.92 * LONGEST && core.runs(word, 0).starts.length === count);
  for (let k = 1; k <= 300; k++) wide[LONGEST - k] = 1000 + k;
  ok(count - core.runs(wide, 0).starts.length < 300);
}

async function memory(long) {
  const random = seededRandom(1);
  const tuned = {
    "Arrays and factorizations of bytes": await bytesPerSymbol((core) => {
      tunedCalls(core, long);
      core.cuts(new Uint8Array(LONGEST), false);
    }),
    "The same of 32-bit symbols, σ = 4": await bytesPerSymbol((core) =>
      tunedCalls(core, new Uint32Array(long)),
    ),
  };
  const largest = await bytesPerSymbol((core) => {
    everyCall(core, long);
    everyCall(
      core,
      new Uint32Array(LONGEST).map(() => random() * 2 ** 32),
    );
  });
  const runs = {
    "`runs` of bytes, σ = 4": await bytesPerSymbol((core) => core.runs(long, 0)),
    "`runs` after `analyze`, on a word rich in them": await bytesPerSymbol(runsAtTheirWorst),
  };
  printTable(
    "The WebAssembly heap at 50,000,000 symbols",
    ["Calls", "Bytes a symbol"],
    [
      ...Object.entries(tuned),
      ["With `analyze`, at σ = 4 and then σ = 2³²", largest],
      ...Object.entries(runs),
    ],
  );
  return [
    atMost("Heap on the tuned path, bytes a symbol", Math.max(...Object.values(tuned)), 10),
    atMost("Largest heap, GiB", (Math.max(largest, ...Object.values(runs)) * LONGEST) / 2 ** 30, 2),
  ];
}

const long = generate({ length: LONGEST, sigma: 4 });
printTargets([...(await growth(long)), ...(await memory(long))]);
