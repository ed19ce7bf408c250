// Random words and the given files: the kernel, the whole call and their native rivals.
import { load } from "../../../dist/lib/index.js";
import { atLeast, atMost, count, geometricMean, printTable } from "../report.js";
import { bestOf, newCore, timeCall, timeNatively } from "./measure.js";
import { typicalWords } from "./words.js";

const lyndon = await load();
const wasm = await newCore();

function measure(word) {
  const ascii = new TextDecoder().decode(word.map((byte) => byte & 127));
  return bestOf(3, () => {
    const native = timeNatively(word);
    return {
      native: native.algorithm1,
      nativeKernel: native.kernel,
      suffixArray: native.suffixArray,
      ...bestOf(4, () => ({
        algorithm1: wasm.algorithm1(word, { symbols: 2e6 }),
        kernel: wasm.kernel(word, { symbols: 5e6 }),
        call: timeCall(word, lyndon.inverseLyndonArray),
        string: timeCall(ascii, lyndon.inverseLyndonArray),
        icfl: timeCall(word, lyndon.icfl),
      })),
    };
  });
}

const COLUMNS = {
  suffixArray: "Native suffix array",
  native: "Native Algorithm 1",
  nativeKernel: "Native kernel",
  algorithm1: "Wasm Algorithm 1",
  kernel: "Wasm kernel",
  call: "Call on bytes",
  string: "Call on a string",
  icfl: "`icfl` on bytes",
};

export async function againstRivals(files) {
  const words = await typicalWords(files);
  const times = words.map(({ word }) => measure(word));
  printTable(
    "Typical words, in nanoseconds a symbol",
    ["Word", "Symbols", ...Object.values(COLUMNS)],
    words.map(({ name, word }, k) => [
      name,
      count(word.length),
      ...Object.keys(COLUMNS).map((column) => times[k][column]),
    ]),
  );
  const ratio = (a, b) => geometricMean(times.map((row) => row[a] / row[b]));
  return [
    atLeast("Wasm Algorithm 1 ÷ Wasm kernel", ratio("algorithm1", "kernel"), 3, 5),
    atLeast("Native Algorithm 1 ÷ call on bytes", ratio("native", "call"), 2, 3),
    atMost("Call on an ASCII string ÷ call on bytes", ratio("string", "call"), 1.5),
    atMost("`icfl` on bytes ÷ call on bytes", ratio("icfl", "call"), 1.5),
    ["Native Algorithm 1 ÷ native kernel", ratio("native", "nativeKernel"), "", ""],
    ["Native suffix array ÷ native kernel", ratio("suffixArray", "nativeKernel"), "", ""],
    ["Native suffix array ÷ call on bytes", ratio("suffixArray", "call"), "", ""],
  ];
}
