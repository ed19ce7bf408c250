// npm run bench -- kernel [FILE…]: the engine's speed and memory against their targets.
import { cpus } from "node:os";
import { buildNative } from "../../scripts/build-core.js";
import { setUp } from "../../scripts/setup.js";
import { inputKinds } from "./kernel/input-kinds.js";
import { scale } from "./kernel/scale.js";
import { typicalWords } from "./kernel/typical.js";
import { worstWords } from "./kernel/worst.js";
import { printTable } from "./report.js";

setUp(["compiler", "googleBenchmark", "divsufsort"]);
buildNative("build/bench", ["-DINVERSE_LYNDON_BENCHMARKS=ON"]);
console.log(`\n${cpus()[0]?.model}, ${cpus().length} cores; Node ${process.version}`);

const typical = await typicalWords(process.argv.slice(2));
await inputKinds();
printTable(
  "Targets. Ratios on typical words are geometric means.",
  ["Measure", "Value", "Target", "Verdict"],
  [...typical, ...worstWords(), ...(await scale())],
);
