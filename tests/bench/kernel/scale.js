// Time and memory at the longest word that the engine takes.
import { ok } from "node:assert";
import { load } from "../../../dist/lib/index.js";
import { bestOf, newCore, time } from "./measure.js";
import { atMost, printTable } from "./report.js";
import { generate, seededRandom } from "./words.js";

const LONGEST = 50_000_000;

/** One long word against its ten parts. Their results are kept, so both sides need new pages. */
async function growth(long) {
  const lyndon = await load();
  const wasm = await newCore();
  const tenth = LONGEST / 10;
  const parts = Array.from({ length: 10 }, (_, k) => long.subarray(k * tenth, (k + 1) * tenth));
  const calls = (words) => time(() => words.map((word) => lyndon.inverseLyndonArray(word)));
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
    ],
  );
  return [
    atMost("Kernel a symbol, 50,000,000 ÷ 5,000,000", times.longKernel / times.shortKernel, 1.5),
    atMost("Call a symbol, 50,000,000 ÷ 5,000,000", times.longCall / times.shortCall, 1.5),
  ];
}

/** The calls share one heap, as on a page. It never shrinks, so its size is its peak so far. */
async function memory(long) {
  const { core, heap } = await newCore();
  const after = (name, run) => {
    run();
    return [name, heap() / LONGEST];
  };
  const tunedCalls = (word) => {
    for (const inverse of [true, false]) {
      core.lambda(word, inverse);
      core.cuts(word, inverse);
    }
  };
  const analyzeAndCheck = (word) => {
    const expected = core.analyze(word, true).lambda;
    ok(core.lambda(word, true).every((length, i) => length === expected[i + 1]));
  };
  const random = seededRandom(1);
  const tuned = [
    after("Both arrays and factorizations, bytes", () => tunedCalls(long)),
    after("`cfl` of aⁿ, which has n factors", () => core.cuts(new Uint8Array(LONGEST), false)),
    after("The array, 32-bit symbols, σ = 4", () => core.lambda(new Uint32Array(long), true)),
  ];
  const general = [
    after("`analyze`, bytes", () => analyzeAndCheck(long)),
    after("`icfl` and `analyze`, σ = 2³²", () => {
      const wide = new Uint32Array(LONGEST).map(() => random() * 2 ** 32);
      core.cuts(wide, true);
      analyzeAndCheck(wide);
    }),
  ];
  printTable(
    "The WebAssembly heap after each call in turn, at 50,000,000 symbols",
    ["Call", "Bytes a symbol"],
    [...tuned, ...general],
  );
  return [
    atMost("Heap on the tuned path, bytes a symbol", tuned.at(-1)[1], 10),
    atMost("Largest heap, GB", heap() / 2 ** 30, 2),
  ];
}

export async function scale() {
  const long = generate({ length: LONGEST, sigma: 4 });
  return [...(await growth(long)), ...(await memory(long))];
}
