import { serveJobs } from "../../engine/worker/serve.js";
import { JOBS } from "./jobs.js";

serveJobs(JOBS);
