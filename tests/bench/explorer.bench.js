// The explorer in Chromium: drop to overview, frames, growth with n, and files in turn.
// The first file given is the genome to drop; without one, a random genome of E. coli's length.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist, launch, serve } from "../browser/harness.js";
import { fasta, randomText } from "../browser/opening.js";
import { freshSite, timeDrop, timeFrames } from "./explorer/measure.js";
import { atMost, count, median, printTable } from "./report.js";

const E_COLI = 4_938_920;
const folder = mkdtempSync(join(tmpdir(), "explorer-bench-"));
const [browser, server] = await Promise.all([launch(), serve()]);

function writeGenome(length) {
  const path = join(folder, `random-${length}.fa.gz`);
  writeFileSync(path, gzipSync(fasta("random", randomText(length)), { level: 1 }));
  return path;
}

/** Each drop is the first on its page. `after` measures more on the last page. */
async function drops(path, repeats, after) {
  const runs = [];
  let more;
  for (let run = 1; run <= repeats; run++) {
    const { page, memory } = await freshSite(browser, server);
    runs.push({ ...(await timeDrop(page, path)), peak: memory("VmHWM") });
    if (run === repeats) more = await after?.(page);
    await page.close();
  }
  return {
    milliseconds: median(runs.map((run) => run.milliseconds)),
    peak: median(runs.map((run) => run.peak)),
    task: Math.max(...runs.map((run) => run.task)),
    ...more,
  };
}

/** Megabytes above the idle page after each file, with no collection forced. */
async function tenInTurn(path) {
  const { page, memory } = await freshSite(browser, server);
  const held = [];
  for (let file = 0; file < 10; file++) {
    await timeDrop(page, path);
    // A worker's memory comes back shortly after it ends.
    await page.waitForTimeout(500);
    held.push(memory("VmRSS"));
  }
  await page.close();
  return held;
}

try {
  const genome = process.argv[2] ?? writeGenome(E_COLI);
  const dropped = await drops(genome, 5);
  const sizes = [];
  for (const length of [50_000, 5_000_000, 50_000_000])
    sizes.push({
      length,
      ...(await drops(writeGenome(length), 3, (page) => timeFrames(page, length))),
    });
  const [small, medium, large] = sizes;
  const held = await tenInTurn(genome);
  const widget = gzipSync(readFileSync(join(dist, "inverse-lyndon.js"))).length / 1000;

  console.log(`\nChromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  printTable(
    "Random gzipped genomes",
    ["Symbols", "Drop to overview, ms", "Peak memory, MB", "Frame, ms", "Slowest zoom level, ms"],
    sizes.map((size) => [count(size.length), size.milliseconds, size.peak, size.mean, size.worst]),
  );
  console.log(`\nMB held after each of ten files: ${held.map(Math.round).join(", ")}`);
  const name = basename(genome);
  printTable(
    "Targets",
    ["Figure", "Value", "Target", "Verdict"],
    [
      atMost(`${name}: drop to overview, ms`, dropped.milliseconds, 1000),
      atMost(`${name}: longest task, ms (0 if under 50)`, dropped.task, 100),
      atMost("Frame at 50,000,000 ÷ at 50,000", large.mean / small.mean, 2),
      atMost("Frame at 50,000,000, slowest zoom level, ms", large.worst, 16),
      atMost("Time at 50,000,000 ÷ at 5,000,000", large.milliseconds / medium.milliseconds, 12),
      atMost("Peak memory at 50,000,000 ÷ at 5,000,000", large.peak / medium.peak, 12),
      // The word before the present one waits for the next collection, so two is the steady state.
      atMost("Most memory held in ten files ÷ after the second", Math.max(...held) / held[1], 1.25),
      atMost("The widget, gzipped, KB", widget, 100),
    ],
  );
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
