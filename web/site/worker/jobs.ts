// Everything the site runs in a worker. What is imported here must not touch the DOM.
import type { Jobs } from "../../engine/worker/job.js";
import { countFamilies } from "../pages/experiments/counting-job.js";
import { timeFamilies, timeFile } from "../pages/experiments/timing-jobs.js";
import { FILE_JOBS } from "../sources/jobs.js";

/** A job is `async (input, context: JobContext<Progress>) => result`. */
export const JOBS = { ...FILE_JOBS, timeFamilies, timeFile, countFamilies } satisfies Jobs;
