// Everything the site runs in a worker. What is imported here must not touch the DOM.
import type { Jobs } from "../../engine/worker/job.js";
import { EXPERIMENT_JOBS } from "../pages/experiments/jobs.js";
import { DOWNLOAD_JOBS } from "../pages/explore/downloads/jobs.js";
import { RUNS_JOBS } from "../pages/explore/long-word/runs-job.js";
import { SOURCE_JOBS } from "../sources/jobs.js";

/** A job is `async (input, context: JobContext<Progress>) => result`. */
export const JOBS = {
  ...SOURCE_JOBS,
  ...DOWNLOAD_JOBS,
  ...RUNS_JOBS,
  ...EXPERIMENT_JOBS,
} satisfies Jobs;
