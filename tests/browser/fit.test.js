// Picture, alignment, player and sentence fit the window at every step.
import { expect, test } from "vitest";
import { fibonacci } from "../unit/fibonacci.js";
import { axeViolations, drawn, useBrowser } from "./fixture.js";
import { fasta, openFile } from "./opening.js";

const browser = useBrowser();
const slow = { tags: ["slow"] };
const [LAPTOP, PHONE] = [
  { width: 1280, height: 720 },
  { width: 390, height: 800 },
];

/** Under a picture that scrolls, most desktops draw one; the test's browser does not. */
const SCROLLBAR = 11;

/** Where the sentence ends at worst, of about `count` steps spread over the run. */
async function lowestSentence(page, count) {
  const bottom = await page.locator("inverse-lyndon").evaluate(async (element, samples) => {
    let lowest = 0;
    for (let step = 0; step <= element.stepCount; step += Math.ceil(element.stepCount / samples)) {
      element.step = step;
      await element.ready;
      const box = element.shadowRoot.querySelector(".sentence").getBoundingClientRect();
      lowest = Math.max(lowest, box.bottom + scrollY);
    }
    return lowest;
  }, count);
  return bottom + SCROLLBAR;
}

test("Steps fits a laptop and a phone under a file's source bar", async () => {
  const page = await browser.site("word=ab&view=steps");
  await openFile(page, "fibonacci.fa", fasta("one", fibonacci(300)));
  for (const viewport of [LAPTOP, PHONE]) {
    await page.setViewportSize(viewport);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    expect(await lowestSentence(page, 12)).toBeLessThanOrEqual(viewport.height);
  }
});

const name = "A record whose name goes on and on, as those of a sequence database do";
const FILES = {
  "short.txt": "dabadabdabdadac\n",
  "forty.fa": fasta(name, fibonacci(40)),
  "two records, and a long name.fasta": `${fasta(name, fibonacci(300))}${fasta("two", "ab")}`,
};

test.each([LAPTOP, PHONE])("at $width×$height so it does at any step", slow, async (viewport) => {
  for (const [file, content] of Object.entries(FILES)) {
    const page = await browser.site("word=ab&view=steps", { viewport });
    await openFile(page, file, content);
    expect(await lowestSentence(page, 200), file).toBeLessThanOrEqual(viewport.height);
    await page.getByRole("button", { name: "Work" }).click();
    expect(await lowestSentence(page, 60), `${file}, work`).toBeLessThanOrEqual(viewport.height);
    await page.getByRole("tab", { name: "Factors" }).click();
    expect(await lowestSentence(page, 60), `${file}, Factors`).toBeLessThanOrEqual(viewport.height);
  }
});

test.each([LAPTOP, PHONE])(
  "at $width×$height Predict brings its answers along",
  async (viewport) => {
    const page = await browser.site("word=ab&view=steps", { viewport });
    await openFile(page, "forty.fa", FILES["forty.fa"]);
    await page.locator(".picture").press("q");
    await drawn(page);
    const [picture, answers] = await Promise.all(
      [".picture", ".answers"].map((part) => page.locator(part).boundingBox()),
    );
    expect(picture.y).toBeGreaterThanOrEqual(0);
    expect(Math.floor(answers.y + answers.height)).toBeLessThanOrEqual(viewport.height);
  },
);

test("on a phone, what is folded away is a tap off, and the pseudocode is last", slow, async () => {
  const page = await browser.site("word=ab&view=steps", { viewport: PHONE });
  await openFile(page, "forty.fa", FILES["forty.fa"]);
  const tops = [];
  for (const part of ["picture", "player", "caption", "code"])
    tops.push((await page.locator(`[part~=${part}]`).first().boundingBox()).y);
  expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  expect(await page.locator(".source").innerText()).toMatch(/forty\.fa.*upper case/s);
  expect(await axeViolations(page)).toEqual([]);
  for (const [fold, ...names] of [
    ["More about the source", "Download", "Close"],
    ["More controls", "Examples", "Options", "Open…", "Share", "Standard λ"],
    ["Player settings", "Next reuse", "Predict"],
  ]) {
    const shown = () =>
      Promise.all(names.map((name) => page.getByRole("button", { name }).first().isVisible()));
    expect(await shown()).not.toContain(true);
    await page.getByRole("button", { name: fold }).click();
    expect(await shown()).not.toContain(false);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});
