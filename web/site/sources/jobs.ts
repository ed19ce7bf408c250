import { arraysCsv, factorLengthsCsv, factorsBed } from "../pages/explore/downloads/jobs.js";
import { openSource, surveyWord } from "./open-jobs.js";

export const FILE_JOBS = { openSource, surveyWord, arraysCsv, factorsBed, factorLengthsCsv };
