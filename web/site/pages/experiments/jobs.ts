import { countFamilies } from "./counting-job.js";
import { timeFamilies, timeFile } from "./timing-jobs.js";

export const EXPERIMENT_JOBS = { timeFamilies, timeFile, countFamilies };
