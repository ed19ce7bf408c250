// The package's main entry. Every name here is public for good, so add with care.
export type { Analysis, Counters, Mode } from "./engine/analysis.js";
export {
  type ArrayOptions,
  type Engine,
  load,
  type RunOptions,
  type Runs,
  type RunsOptions,
  type WordOptions,
} from "./engine/engine.js";
export type { Factorization } from "./engine/factorization.js";
export type { Step } from "./engine/steps.js";
export { InputError, type InputErrorCode } from "./word/input-error.js";
export { type ReadOptions, readSequences, type Sequences } from "./word/read-sequences.js";
export type { Word } from "./word/symbols.js";
