import { openSource, surveyWord } from "./open-jobs.js";
import { arraysCsv, factorLengthsCsv, factorsBed } from "./table-jobs.js";

export const FILE_JOBS = { openSource, surveyWord, arraysCsv, factorsBed, factorLengthsCsv };
