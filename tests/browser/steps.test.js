// What only a browser can tell of the Steps picture: the room that its text takes, and its hooks.
import { expect, test } from "vitest";
import { fibonacci } from "../unit/fibonacci.js";
import * as oracle from "../unit/oracle.js";
import { eachKind, momentsOf } from "../unit/steps-moments.js";
import { hooks, useBrowser } from "./fixture.js";
import { press } from "./reading.js";

const browser = useBrowser();

test("the hooks name the aligned symbols and the comparisons, as the work fills in", async () => {
  const word = fibonacci(40);
  const page = await browser.site({ word, view: "steps", step: 315, layers: "usual work" });
  const letters = await page
    .locator("[data-aligned]")
    .evaluateAll((marks) => marks.map((mark) => [mark.dataset.aligned, mark.textContent]));
  expect(letters.length).toBeGreaterThan(20);
  expect(letters).toEqual(letters.map(([at]) => [at, `#${word}$`[at - 1]]));
  const shared = oracle.lce(oracle.frame(word), 34, 36);
  expect((await hooks(page, "[data-mismatch]")).map(({ aligned }) => aligned - shared)).toEqual([
    14, 16, 35, 37,
  ]);

  const marks = () => page.locator("[data-comparison]").count();
  const made = momentsOf(word).filter(({ step }) => step.kind === "compare");
  expect(await marks()).toBe(made.filter(({ index }) => index <= 315).length);
  await press(page, "Home");
  expect(await marks()).toBe(0);
  await press(page, "End");
  expect(await marks()).toBe(made.length);
  expect(await page.locator('[data-layer="work"]').last().textContent()).toMatch(/n = 42.*2n = 84/);
});

/** In the page: labels of the parts under the columns that collide, are cut off, or are too small. */
async function badLabels(element, steps) {
  const faults = [];
  for (const step of steps) {
    element.step = step;
    await element.ready;
    const svg = element.shadowRoot.querySelector(".picture svg");
    const frame = svg.getBoundingClientRect();
    const parts = ["strip", "work", "alignment"].map((name) => `[data-layer="${name}"] text`);
    const labels = [...svg.querySelectorAll(parts.join())].map((label) => {
      const { left, right, top, bottom } = label.getBoundingClientRect();
      const size = Number(label.getAttribute("font-size"));
      return { text: label.textContent, left, right, middle: (top + bottom) / 2, size };
    });
    for (const [k, a] of labels.entries()) {
      const meets = (b) =>
        a.left < b.right - 0.5 &&
        b.left < a.right - 0.5 &&
        Math.abs(a.middle - b.middle) < (a.size + b.size) * 0.45;
      const other = labels.slice(k + 1).find(meets);
      if (other) faults.push(`${step}: "${a.text}" meets "${other.text}"`);
      if (a.left < frame.left - 0.5 || a.right > frame.right + 0.5 || a.size < 8.5)
        faults.push(`${step}: "${a.text}" does not fit`);
    }
  }
  return faults;
}

test.for([
  [300, 1280, 720],
  [300, 390, 800],
  [10_000, 1280, 720],
  [10_000, 940, 720],
  [10_000, 390, 800],
])(
  "at every kind of step on %i symbols, at %i×%i, every label can be read",
  { tags: ["slow"] },
  async ([length, width, height]) => {
    const word = fibonacci(length);
    const steps = eachKind(momentsOf(word)).map(({ index }) => index);
    const fields = { word, view: "steps", layers: "usual work border plce" };
    const page = await browser.site(fields, {
      viewport: { width, height },
      reducedMotion: "reduce",
    });
    expect(await page.locator("inverse-lyndon").evaluate(badLabels, steps)).toEqual([]);
  },
);
