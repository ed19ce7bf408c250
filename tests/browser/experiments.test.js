import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { axeViolations, useBrowser } from "./fixture.js";
import { dist } from "./harness.js";
import { dropPath, openFile } from "./opening.js";

const browser = useBrowser();
const sectionOf = (page, name) => page.locator(`[data-experiment=${name}]`);
const button = (section, name) => section.getByRole("button", { name, exact: true });
const ended = (section, text = "Finished.") =>
  section.getByText(text).waitFor({ timeout: 100_000 });
const points = (section, line) => section.locator(`[data-line="${line}"] .point`);

async function open(largest, options) {
  const page = await browser.site("page=experiments", options);
  await page.getByLabel("Largest n").selectOption(String(largest));
  return page;
}

async function run(page, name) {
  const section = sectionOf(page, name);
  await button(section, "Run").press("Enter");
  await ended(section);
  return section;
}

async function csvOf(section) {
  const [file] = await Promise.all([
    section.page().waitForEvent("download"),
    button(section, "Download CSV").click(),
  ]);
  return readFileSync(await file.path(), "utf8")
    .trim()
    .split("\r\n");
}

test("the paper's numbers show, credited, before anything runs", async () => {
  const page = await browser.site("page=experiments");
  expect(await page.locator(".experiments").innerText()).toMatch(/De Felice.*Xeon w5-3425/s);
  expect(await points(sectionOf(page, "random"), "LCE-NGS, paper").count()).toBe(27);
  expect(await page.locator(".plots .measured").count()).toBe(0);
});

test("from file://, random words are timed in a worker, plotted, and saved as CSV", async () => {
  const page = await browser.newPage();
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await page.goto(`${pathToFileURL(`${dist}/site/index.html`)}#page=experiments`);
  await page.getByLabel("Largest n").selectOption("5000");
  const section = await run(page, "random");
  expect(workers).toHaveLength(1);
  for (const line of ["LCE-NSS", "LCE-NGS", "Recovery pass", "Tuned kernel"])
    expect(await points(section, line).count()).toBe(6);
  expect(await section.locator(".verdict").innerText()).toMatch(/Here, .* mean \d+\.\d+/);

  const [header, ...lines] = await csvOf(section);
  expect(header).toBe("source,input,n,nss_us,ngs_us,kernel_us,recovery_us");
  const measured = lines.filter((line) => line.startsWith("browser,"));
  expect(measured).toHaveLength(6);
  for (const line of measured) expect(Math.min(...line.split(",").slice(2))).toBeGreaterThan(0);
  expect(lines).toContain('paper,"σ = 4",1000000,20972.4,20955,,');
});

test("structured families have a plot each, also where workers are refused and the clock is coarse", {
  tags: ["slow"],
}, async () => {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    window.Worker = undefined;
    const now = performance.now.bind(performance);
    performance.now = () => Math.floor(now());
  });
  await page.goto(`${browser.server.url}/site/index.html#page=experiments`);
  await page.getByLabel("Largest n").selectOption("1000");
  const section = await run(page, "structured");
  expect(await section.locator("figure:has([data-line='Tuned kernel'])").count()).toBe(6);
  expect(await section.innerText()).toMatch(/clock ticks every \d+ ms/);
});

test("Cancel keeps the finished points; leaving cancels too, and loses nothing", {
  tags: ["slow"],
}, async () => {
  const page = await open(5_000_000);
  const section = sectionOf(page, "random");
  await button(section, "Run").press("Enter");
  await points(section, "LCE-NGS").first().waitFor({ timeout: 60_000 });
  expect(await section.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  expect(await button(sectionOf(page, "counters"), "Run").isDisabled()).toBe(true);
  await page.keyboard.press("Enter");
  await ended(section, "Cancelled.");
  const kept = await points(section, "LCE-NGS").count();
  expect(kept).toBeGreaterThan(0);
  expect(kept).toBeLessThan(27);

  await button(sectionOf(page, "structured"), "Run").click();
  await page.getByRole("link", { name: "Explore" }).click();
  await page.getByRole("link", { name: "Experiments" }).click();
  await ended(sectionOf(page, "structured"), "Cancelled.");
  expect(await points(section, "LCE-NGS").count()).toBe(kept);
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);
});

test("a reader's file is timed, its name stays text, and a bad file costs no result", async () => {
  const section = sectionOf(await open(5_000_000), "file");
  const choose = (name, buffer) =>
    section
      .page()
      .locator("input[type=file]")
      .setInputFiles({ name, buffer, mimeType: "text/plain" });
  const name = "=1+<b>.fa.gz";
  await choose(name, gzipSync(`>one\n${"GATTACA".repeat(300)}\n`));
  await ended(section);
  expect(await section.locator("figcaption").innerText()).toBe(name);
  expect((await csvOf(section))[2]).toContain(`browser,'${name},2100,`);

  await choose("empty.txt", Buffer.alloc(0));
  expect(await section.getByRole("alert").innerText()).toBe("The file is empty.");
  expect(await points(section, "LCE-NGS").count()).toBe(2);
});

test("a drop becomes the page's file, and ends no experiment", async () => {
  const folder = mkdtempSync(join(tmpdir(), "experiments-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "dropped.txt"), "GATTACA".repeat(100));
  const page = await open(5_000_000);
  const [random, file] = [sectionOf(page, "random"), sectionOf(page, "file")];
  await button(random, "Run").click();
  await dropPath(page, join(folder, "dropped.txt"));
  await file.getByText("dropped.txt").waitFor();
  expect(new URL(page.url()).hash).toBe("#page=experiments");
  await button(random, "Cancel").click();
  await run(page, "file");
  expect(await file.locator("figcaption").innerText()).toBe("dropped.txt");
});

test("the file that is open on Explore is on offer", async () => {
  const page = await browser.site();
  await openFile(page, "open.fa", ">one\nGATTACA\n");
  await page.getByRole("link", { name: "Experiments" }).click();
  const section = sectionOf(page, "file");
  await button(section, "Use open.fa").click();
  await ended(section);
  expect((await csvOf(section))[1]).toContain("browser,open.fa,7,");
});

test.each([
  [1280, "light"],
  [390, "dark"],
])(
  "at %i px, %s, the counters fit, pass axe, and show the capped scan as capped",
  { tags: ["slow"] },
  async (width, colorScheme) => {
    const page = await open(50_000, { viewport: { width, height: 720 }, colorScheme });
    const section = await run(page, "counters");
    await section.getByText("The numbers").click();
    const row = section.getByRole("row", { name: /^aⁿ 50,000/ });
    expect(await row.innerText()).toMatch(/100,001.*over 100,000,000$/s);
    expect((await csvOf(section)).find((line) => line.includes("aⁿ,50000"))).toMatch(
      /,100001,.*,$/,
    );
    expect(await points(section, "Comparisons with plain scans").count()).toBe(4 + 4 + 3);

    const heights = () =>
      points(section, "NGS comparisons").evaluateAll((marks) =>
        marks.slice(-4).map((mark) => mark.transform.baseVal[0].matrix.f),
      );
    const flat = await heights();
    expect(flat[0] - flat[3]).toBeCloseTo(0, 0);
    await page.getByLabel(/^Plot/).selectOption("total");
    const rising = await heights();
    expect(rising[0] - rising[3]).toBeGreaterThan(30);

    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
    expect(await axeViolations(page)).toEqual([]);
  },
);
