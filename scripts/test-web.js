// The half of `npm test` that Vitest runs, on a fresh build.
import "./build.js";
import { run } from "./shell.js";

run("vitest", ["run", "--project", "unit", "--project", "browser", "--tagsFilter=!slow"]);
