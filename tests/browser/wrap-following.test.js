// Over a wrapped picture, the player and the sentence stay in sight and the page follows the reader.
import { describe, expect, test } from "vitest";
import { fibonacci } from "../unit/fibonacci.js";
import { drawn, useBrowser } from "./fixture.js";

const browser = useBrowser();
const word = fibonacci(300);
const widget = (more) => `<inverse-lyndon word="${word}" wrap ${more}></inverse-lyndon>`;
const STEPS = widget('view="steps" step="1499"');
/** Step 1500 starts the round of r = 169. */
const CELL = '[data-position="169"]';

const scrolled = (page) => page.evaluate(() => scrollY);

async function edges(page, selector) {
  const { y, height } = await page.locator(selector).first().boundingBox();
  return { top: y, bottom: y + height };
}

async function expectUncovered(page, selector) {
  const { top, bottom } = await edges(page, selector);
  expect(top).toBeGreaterThanOrEqual(0);
  expect(bottom).toBeLessThanOrEqual((await edges(page, ".player, .caption")).top);
}

async function forward(page) {
  await page.getByRole("button", { name: "Forward" }).click();
  await drawn(page);
}

describe("a wrapped picture", { tags: ["slow"] }, () => {
  test.each([
    { width: 1280, height: 720 },
    { width: 390, height: 800 },
  ])("at $width×$height shows the step, the player and the sentence", async (viewport) => {
    const page = await browser.host(STEPS, { viewport });
    expect((await edges(page, CELL)).top).toBeGreaterThan(viewport.height);
    await forward(page);
    expect(await page.locator(".sentence").innerText()).toContain("r = 169");
    await expectUncovered(page, CELL);
    expect((await edges(page, ".sentence")).bottom).toBeLessThanOrEqual(viewport.height);
    expect(await page.locator(".code").count()).toBe(2);
  });

  test("keeps the player in reach before any move, while the lines fill several screens", async () => {
    const page = await browser.host(widget('view="steps"'));
    expect((await edges(page, ".player")).bottom).toBeLessThanOrEqual(720);
    expect((await page.locator(".picture").boundingBox()).height).toBeGreaterThan(1440);
  });

  test("keeps the step clear of the sentence where the player is hidden", async () => {
    const style = "<style>inverse-lyndon::part(player) { display: none }</style>";
    const page = await browser.host(style + STEPS);
    await page.locator(".picture").evaluate((picture) => picture.focus({ preventScroll: true }));
    await page.keyboard.press("ArrowRight");
    await drawn(page);
    const line = await edges(page, `.picture > div > svg:has(${CELL})`);
    expect(line.top).toBeGreaterThanOrEqual(0);
    expect(line.bottom).toBeLessThanOrEqual((await edges(page, ".caption")).top);
  });

  test("in a low window keeps the player alone", async () => {
    const page = await browser.host(STEPS, { viewport: { width: 800, height: 390 } });
    await forward(page);
    await expectUncovered(page, CELL);
    expect((await edges(page, ".player")).bottom).toBeLessThanOrEqual(390);
    expect((await edges(page, ".caption")).top).toBeGreaterThan(390);
  });

  test("lets the reader watch another line, until the step leaves its own", async () => {
    const page = await browser.host(STEPS);
    await forward(page);
    await page.evaluate(() => scrollTo(0, 100));
    await forward(page);
    expect(await scrolled(page)).toBe(100);
    await page.keyboard.press("End");
    await drawn(page);
    expect(await scrolled(page)).toBeGreaterThan(1000);
  });

  test("goes to the work once it is opened, and stays there", async () => {
    const page = await browser.host(STEPS);
    await page.getByRole("button", { name: "Work" }).click();
    await drawn(page);
    await expectUncovered(page, '[data-layer="work"]');
    await forward(page);
    await expectUncovered(page, '[data-layer="work"]');
  });

  test("shows the whole line again when Predict has made the dock higher", async () => {
    const page = await browser.host(STEPS, { viewport: { width: 390, height: 800 } });
    await forward(page);
    await page.keyboard.press("q");
    await drawn(page);
    await expectUncovered(page, `.picture > div > svg:has(${CELL})`);
  });

  test("follows a selection by key, but stays still under the pointer", async () => {
    const page = await browser.host(widget(""));
    await page.locator(".picture").evaluate((picture) => picture.focus({ preventScroll: true }));
    await page.keyboard.press("End");
    await drawn(page);
    await expectUncovered(page, '[data-position="302"]');

    const cell = page.locator(CELL);
    await cell.evaluate((mark) => mark.scrollIntoView({ block: "start" }));
    const [before, { x, y }] = [await scrolled(page), await cell.boundingBox()];
    await page.mouse.move(x + 10, y + 20);
    await page.locator('inverse-lyndon[select="169"]').waitFor();
    await drawn(page);
    expect(await scrolled(page)).toBe(before);
  });

  test("leaves the page alone for a host's own buttons", async () => {
    const page = await browser.host(
      `<button onclick="this.nextSibling.stepBy()">Mine</button>${STEPS}`,
    );
    await page.getByRole("button", { name: "Mine" }).click();
    await page.locator('inverse-lyndon[step="1500"]').waitFor();
    await drawn(page);
    expect(await scrolled(page)).toBe(0);
  });

  test("does not leave the player behind where nothing can stick", async () => {
    const page = await browser.host(`<div style="overflow: hidden">${STEPS}</div>`);
    await forward(page);
    expect((await edges(page, ".player")).bottom).toBeLessThanOrEqual(720);
  });
});
