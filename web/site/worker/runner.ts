import { JobRunner } from "../../engine/worker/runner.js";
import { JOBS } from "./jobs.js";
// Inline, since a page opened by double-click may not start a worker from a file.
import InlineWorker from "./worker.js?worker&inline";

/** Jobs of one runner replace each other; those of different runners do not. */
export function createRunner(): JobRunner<typeof JOBS> {
  return new JobRunner(JOBS, () => new InlineWorker());
}
