// Time and memory at the longest word that the engine takes.
import { load } from "../../../dist/lib/index.js";
import { bestOf, newCore, time } from "./measure.js";
import { atMost, printTable } from "./report.js";
import { generate, seededRandom } from "./words.js";

const LONGEST = 50_000_000;

/** In bytes. The heap never shrinks, so its size afterwards is its peak. */
async function heapAfter(run) {
  const { core, heap } = await newCore();
  run(core);
  return heap();
}

export async function scale() {
  const lyndon = await load();
  const wasm = await newCore();
  const long = generate({ length: LONGEST, sigma: 4 });
  const short = long.subarray(0, LONGEST / 10);
  const call = (word) => time(() => lyndon.inverseLyndonArray(word)) / word.length;
  const times = bestOf(5, () => ({
    longKernel: wasm.kernel(long),
    longCall: call(long),
    ...bestOf(2, () => ({ shortKernel: wasm.kernel(short), shortCall: call(short) })),
  }));

  const random = seededRandom(1);
  const wide = new Uint32Array(LONGEST).map(() => random() * 2 ** 32);
  const falling = new Uint8Array(LONGEST);
  const heaps = {
    array: await heapAfter((core) => core.lambda(long, true)),
    cuts: await heapAfter((core) => core.cuts(falling, false)),
    general: await heapAfter((core) => core.cuts(wide, true)),
    analyze: await heapAfter((core) => core.analyze(wide, true)),
  };
  printTable(
    "The WebAssembly heap at 50,000,000 symbols",
    ["Call", "Bytes a symbol"],
    [
      ["`inverseLyndonArray`, σ = 4", heaps.array / LONGEST],
      ["`cfl` of aⁿ, which has n factors", heaps.cuts / LONGEST],
      ["`icfl`, 32-bit symbols", heaps.general / LONGEST],
      ["`analyze`, 32-bit symbols", heaps.analyze / LONGEST],
    ],
  );
  return [
    atMost("Kernel a symbol, 50,000,000 ÷ 5,000,000", times.longKernel / times.shortKernel, 1.5),
    atMost("Call a symbol, 50,000,000 ÷ 5,000,000", times.longCall / times.shortCall, 1.5),
    atMost(
      "Heap on the tuned path, bytes a symbol",
      Math.max(heaps.array, heaps.cuts) / LONGEST,
      10,
    ),
    atMost("Largest heap, GB", Math.max(...Object.values(heaps)) / 2 ** 30, 2),
  ];
}
