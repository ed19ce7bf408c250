// npm run bench -- call [FILE…]: whole calls in Chromium, as medians, against native Algorithm 1.
import { readFileSync } from "node:fs";
import { launch, serve } from "../browser/harness.js";
import { buildNativeBench, timeNatively } from "./kernel/measure.js";
import { generate, typicalWords } from "./kernel/words.js";
import { atLeast, count, geometricMean, median, printTable, printTargets } from "./report.js";

const [ROUNDS, CALLS_A_ROUND] = [5, 3];
const READS = { length: 150, count: 20_000 };

buildNativeBench();
const [browser, server] = [await launch(), await serve()];
server.pages.set("/blank.html", { body: "<!doctype html>" });
server.pages.set("/in-page.js", {
  body: readFileSync(new URL("call/in-page.js", import.meta.url)),
});

const page = await browser.newPage();
// A browser is busy with its own start for some seconds.
await page.waitForTimeout(5000);

/** Rounds of both sides take turns, on a page loaded afresh, after one call that is not counted. */
async function measure(word, reads) {
  server.pages.set("/word", { body: word });
  await page.goto(`${server.url}/blank.html`);
  const inPage = (...call) =>
    page.evaluate(async ([name, ...args]) => (await import("/in-page.js"))[name](...args), call);
  const names = await inPage("prepare", "/word", reads);
  const times = Object.fromEntries(["native", ...names].map((name) => [name, []]));
  for (const name of names) await inPage("time", name);
  for (let round = 0; round < ROUNDS; round++) {
    times.native.push(timeNatively(word, { filter: "algorithm1", clock: "real_time" }).algorithm1);
    for (const name of names) {
      for (let k = 0; k < CALLS_A_ROUND; k++) times[name].push(await inPage("time", name));
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

const long = [];
let short;
try {
  console.log(`\nChromium ${browser.version()}`);
  for (const { name, word } of await typicalWords(process.argv.slice(2))) {
    long.push({ name, symbols: word.length, ...(await measure(word)) });
  }
  short = await measure(generate({ length: 5e6, sigma: 4 }), READS);
} finally {
  await browser.close();
  server.close();
}

const COLUMNS = {
  native: "Native Algorithm 1",
  into: "λ⁻¹ with `into`",
  textInto: "The same of a string",
  array: "λ⁻¹ in a new array",
  icfl: "`icfl`",
  runs: "`runs`",
};
const speed = (column) => geometricMean(long.map((row) => row.native / row[column]));
const columns = Object.keys(COLUMNS);
printTable(
  "Typical words in Chromium, in nanoseconds a symbol",
  ["Word", "Symbols", ...Object.values(COLUMNS)],
  [
    ...long.map((row) => [row.name, count(row.symbols), ...columns.map((column) => row[column])]),
    ["Speed against Algorithm 1", "", ...columns.map(speed)],
  ],
);

const READ_ROWS = {
  icfl: "`icfl` of bytes",
  textIcfl: "`icfl` of a string",
  factors: "The same, with its factors listed",
  alphabet: "`icfl` of a string, with `alphabet`",
  into: "λ⁻¹ of bytes, with `into`",
  runs: "`runs` of bytes",
};
printTable(
  `Random reads of ${READS.length} symbols, σ = 4, in Chromium`,
  ["Call", "µs a read", "ns a symbol", "Speed against Algorithm 1 on a long word"],
  Object.entries(READ_ROWS).map(([key, name]) => [
    name,
    (short[key] * READS.length) / 1000,
    short[key],
    short.native / short[key],
  ]),
);

printTargets(
  [
    atLeast("`inverseLyndonArray` with `into`, typical words", speed("into"), 3.5, 5),
    atLeast("`icfl` on reads of 150, as bytes", short.native / short.icfl, 1, 2),
    atLeast("`icfl` on reads of 150, as strings", short.native / short.textIcfl, 1, 2),
    atLeast("`runs`, typical words", speed("runs"), 0.5, 1),
  ],
  "Each is a speed against native Algorithm 1; on typical words, the geometric mean.",
);
