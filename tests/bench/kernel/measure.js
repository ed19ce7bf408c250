// Times are processor time and the best of several rounds, so other programs disturb them little.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { runnerImport } from "vite";
import { buildNative } from "../../../scripts/build-core.js";
import { setUp } from "../../../scripts/setup.js";
import { root } from "../../../scripts/shell.js";

const { coreOf, PARTS } = (await runnerImport(join(root, "web/engine/bindings.ts"))).module;

/** Nanoseconds, with the garbage collector's threads and the page faults. */
export function time(run) {
  const before = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(before);
  return (user + system) * 1000;
}

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** Nanoseconds a symbol. Earlier results are freed first, so that this one can take their pages. */
export function timeCall(word, call) {
  collectGarbage();
  collectGarbage();
  return time(() => call(word)) / word.length;
}

/** Calls `round` again and again, and keeps the least of each number that it returns. */
export function bestOf(rounds, round) {
  const best = {};
  for (let k = 0; k < rounds; k++) {
    for (const [name, value] of Object.entries(round())) {
      best[name] = Math.min(best[name] ?? Infinity, value);
    }
  }
  return best;
}

/** The compiled core with a heap of its own. The engine shows neither its timers nor its heap. */
export async function newCore() {
  const module = new WebAssembly.Module(readFileSync(join(root, "build/wasm/core.wasm")));
  let memory;
  const bindings = await createRequire(import.meta.url)(join(root, "build/wasm/glue.cjs"))({
    instantiateWasm(imports, receive) {
      const instance = new WebAssembly.Instance(module, imports);
      memory = Object.values(instance.exports).find((it) => it instanceof WebAssembly.Memory);
      receive(instance, module);
      return instance.exports;
    },
  });
  const core = coreOf(bindings);
  // Nanoseconds a symbol. The core's clock also counts other programs, and processor time also
  // counts the copy of the word, so the lesser is nearer the truth.
  const timer =
    (part) =>
    (word, { inverse = true, symbols = 0 } = {}) => {
      const repeats = Math.max(1, Math.round(symbols / word.length));
      let byClock;
      const byProcessor = time(() => {
        byClock = core.time(word, inverse, part, repeats) * 1e6;
      });
      return Math.min(byClock, byProcessor / repeats) / word.length;
    };
  const heap = () => memory.buffer.byteLength;
  return { core, algorithm1: timer(PARTS.mainLoop), kernel: timer(PARTS.kernel), heap };
}

export function buildNativeBench() {
  setUp(["compiler", "googleBenchmark", "divsufsort"]);
  buildNative("build/bench", ["-DINVERSE_LYNDON_BENCHMARKS=ON"]);
  console.log(`\n${cpus()[0]?.model}, ${cpus().length} cores; Node ${process.version}`);
}

/** Nanoseconds a symbol for each method of native.cpp. */
export function timeNatively(word, { filter = ".", seconds = 0.1, clock = "cpu_time" } = {}) {
  const flags = [
    "--benchmark_format=json",
    `--benchmark_filter=${filter}`,
    `--benchmark_min_time=${seconds}`,
  ];
  const program = join(root, "build/bench/native_bench");
  const report = execFileSync(program, flags, { input: word, stdio: "pipe" });
  return Object.fromEntries(
    JSON.parse(report).benchmarks.map((run) => {
      if (run.error_occurred) throw new Error(run.error_message);
      return [run.name, run[clock] / word.length];
    }),
  );
}
