import { describe, expect, test } from "vitest";
import { fibonacci } from "../unit/fibonacci.js";
import { inverseLyndonArray } from "../unit/oracle.js";
import { drawn, hooks, property, useBrowser } from "./fixture.js";
import { cells, row } from "./reading.js";

const browser = useBrowser();
const wrapped = (word, more = "") =>
  browser.host(`<inverse-lyndon word="${word}" wrap ${more}></inverse-lyndon>`);
const lines = (page) => page.locator(".picture > div > svg").count();
const overflow = (page) =>
  page.locator(".picture").evaluate((picture) => picture.scrollWidth - picture.clientWidth);

describe("wrap", { tags: ["slow"] }, () => {
  test("shows each symbol once, at any width, and does not scroll", async () => {
    const word = fibonacci(100);
    const page = await wrapped(word);
    let before = 1;
    for (const width of [1280, 700, 320]) {
      await page.setViewportSize({ width, height: 720 });
      await expect.poll(() => lines(page)).toBeGreaterThan(before);
      before = await lines(page);
      expect((await cells(page)).join("")).toBe(`#${word}$`);
      expect((await row(page, "λ⁻¹")).split(" ").slice(1, -1).map(Number)).toEqual(
        inverseLyndonArray(word),
      );
      expect(await overflow(page)).toBe(0);
    }
  });

  test("a later line takes the pointer, and the selection stays in view once unwrapped", async () => {
    const page = await wrapped(fibonacci(100));
    await page.locator('[data-position="90"]').click();
    expect(await property(page, "select")).toBe(90);
    await page.locator("inverse-lyndon").evaluate((element) => element.removeAttribute("wrap"));
    await drawn(page);
    expect(await lines(page)).toBe(1);
    expect(await overflow(page)).toBeGreaterThan(0);
    expect(await hooks(page, '[data-position="90"]')).toHaveLength(1);
  });

  test("of a long word, the lines near the screen are painted", async () => {
    const page = await wrapped(fibonacci(5000));
    const height = () => page.evaluate(() => document.body.scrollHeight);
    const whole = await height();
    await page.evaluate((y) => scrollTo(0, y), whole / 2);
    await page.locator('[data-position="2520"]').waitFor();
    expect((await cells(page)).length).toBeLessThan(500);
    expect(await height()).toBe(whole);
  });

  test("past its limit, the picture scrolls and says why", async () => {
    const page = await wrapped(fibonacci(10_001));
    expect(await page.locator(".notice").innerText()).toMatch(/wrapping.*10,000|10,000.*wrapping/);
    expect(await lines(page)).toBe(1);
  });
});
