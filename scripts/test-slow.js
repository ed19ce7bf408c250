// npm run test:slow [-- FILE…]: tests tagged "slow", the package, real hosts, Firefox and LaTeX.
import { setUp } from "./setup.js";
import { run } from "./shell.js";

setUp([
  "compiler",
  "git",
  "chromium",
  "headlessShell",
  "firefox",
  "mkdocs",
  "sphinx",
  "latex",
  "poppler",
]);
run("node", ["scripts/build.js"]);
if (process.argv.length > 2) {
  run("vitest", ["run", ...process.argv.slice(2)]);
} else {
  run("vitest", ["run", "--project", "unit", "--project", "browser", "--tagsFilter=slow"]);
  run("vitest", ["run", "--project", "slow"]);
}
