import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { axeViolations, useBrowser } from "./fixture.js";
import { fasta, openFile, randomText, settled } from "./opening.js";

const fixture = useBrowser();
const WORD = `${randomText(6000)}N${"CAG".repeat(40)}CN${randomText(6000, "ACGT", 2)}`;

/** By the definition, for periods up to 60: the random parts have no longer one. */
function runsOf(word) {
  const found = new Map();
  for (let period = 1; period <= 60; period++) {
    for (let start = 0, end = period; end <= word.length; end++) {
      if (word[end] === word[end - period]) continue;
      const key = `${start} ${end}`;
      if (end - start >= 2 * period && !found.has(key)) found.set(key, { start, end, period });
      start = end - period + 1;
    }
  }
  return [...found.values()].sort((a, b) => a.start - b.start || a.period - b.period);
}

test("a long word's runs are counted when asked, linked, and saved from a least length", async () => {
  const page = await fixture.site("", { reducedMotion: "reduce" });
  await openFile(page, "g.fa", fasta("chr1", WORD));
  expect(await page.locator("[data-runs]").count()).toBe(0);
  await page.getByRole("button", { name: "Find the runs" }).click();
  const runs = runsOf(WORD);
  expect(await page.locator("[data-runs]").innerText()).toBe(runs.length.toLocaleString("en"));
  expect(await axeViolations(page)).toEqual([]);

  const longest = page.getByRole("group", { name: "Runs" }).getByRole("button").first();
  expect(await longest.innerText()).toBe("121 with period 3");
  await longest.click();
  await settled(page);
  await page.waitForURL(/select=6003/);

  const ask = async (least) => {
    await page.locator(".downloads .opener").click();
    await page.getByLabel("Least length").fill(least);
    await page.getByText("Runs, as BED").click();
  };
  const [saved] = await Promise.all([page.waitForEvent("download"), ask("11")]);
  expect(saved.suggestedFilename()).toBe("g.runs.bed");
  expect(readFileSync(await saved.path(), "utf8")).toBe(
    runs
      .filter(({ start, end }) => end - start >= 11)
      .map(({ start, end, period }) => `chr1\t${start}\t${end}\tperiod_${period}\n`)
      .join(""),
  );
  await ask("122");
  expect(await page.getByRole("alert").innerText()).toContain("No run has 122 symbols or more");
});
