// npm run test:slow [-- FILE…]: the package, real hosts, Firefox and LaTeX.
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
run("vitest", ["run", "--project", "slow", ...process.argv.slice(2)]);
