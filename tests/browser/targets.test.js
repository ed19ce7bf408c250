// The parts of Steps where a click means something other than the column under it.

import { expect, test } from "vitest";
import { load } from "../../web/index.js";
import { fibonacci } from "../unit/fibonacci.js";
import { drawn, hooks, property, useBrowser } from "./fixture.js";
import { boxOf } from "./reading.js";

const browser = useBrowser();

test("a click on the strip shows that part of the word, and keeps the step", async () => {
  const page = await browser.site({ word: fibonacci(300), view: "steps", step: 100 });
  const { x, y, width } = await boxOf(page, '[data-bar="word"]');
  await page.mouse.click(x + (width * 225) / 302, y + 3);
  const positions = (await hooks(page, "[data-position]")).map(({ position }) => Number(position));
  expect(Math.abs(positions[positions.length >> 1] - 225)).toBeLessThanOrEqual(2);
  expect(await property(page, "step")).toBe(100);
});

test("the work is one click away, and a click on a row goes to that call", async () => {
  const word = fibonacci(21);
  const steps = (await load()).trace(word);
  const page = await browser.site({ word, view: "steps", step: steps.length - 1 });
  await page.getByRole("button", { name: "Work" }).click();
  await drawn(page);
  // Each scan ends in its one mismatch.
  const { x, y, width, height } = await page
    .locator('[data-comparison="mismatch"]')
    .nth(9)
    .boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  expect(await property(page, "step")).toBe(
    steps.flatMap(({ kind }, step) => (kind === "scanned" ? step : []))[9],
  );
  await page.getByRole("tab", { name: "Structure" }).click();
  expect(await page.locator("[data-edge]").count()).toBeGreaterThan(0);
});
