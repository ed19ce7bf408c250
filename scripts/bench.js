// npm run bench [-- NAME… FILE…]: runs tests/bench/NAME.bench.js, or all of them, on the built product.
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { setUp } from "./setup.js";
import { fail, root, run } from "./shell.js";

const all = readdirSync(join(root, "tests/bench")).flatMap(
  (file) => file.match(/^(.*)\.bench\.js$/)?.[1] ?? [],
);
const args = process.argv.slice(2);
const names = args.filter((arg) => all.includes(arg));
const files = args
  .filter((arg) => !all.includes(arg))
  .map((file) => resolve(process.env.INIT_CWD ?? ".", file));
const missing = files.find((file) => !existsSync(file));
if (missing) fail(`${missing} is neither a file nor one of the benchmarks: ${all.join(", ")}.`);

setUp(["compiler", "chromium"]);
run("node", ["scripts/build.js"]);
for (const name of names.length > 0 ? names : all) {
  run("node", [`tests/bench/${name}.bench.js`, ...files]);
}
