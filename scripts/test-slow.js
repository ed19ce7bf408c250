// npm run test:slow [-- FILE…]: tests tagged "slow", the package, real hosts, other browsers and LaTeX.
import { setUp } from "./setup.js";
import { run } from "./shell.js";

setUp([
  "compiler",
  "git",
  "chromium",
  "headlessShell",
  "firefox",
  // The WebKit that the tests drive is the Linux one.
  ...(process.platform === "linux" ? /** @type {const} */ (["webkit", "xvfb"]) : []),
  "bedtools",
  "python",
  "mkdocs",
  "sphinx",
  "latex",
  "lualatex",
  "poppler",
]);
run("node", ["scripts/build.js"]);
if (process.argv.length > 2) {
  run("vitest", ["run", ...process.argv.slice(2)]);
} else {
  run("vitest", ["run", "--project", "unit", "--project", "browser", "--tagsFilter=slow"]);
  run("vitest", ["run", "--project", "slow"]);
}
