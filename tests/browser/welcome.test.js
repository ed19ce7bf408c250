import { expect, test } from "vitest";
import { axeViolations, useBrowser } from "./fixture.js";

const browser = useBrowser();
const welcome = (page) => page.getByRole("region", { name: "Welcome" });

test.each([
  { width: 1280, height: 720 },
  { width: 390, height: 800 },
])("at $width×$height a first visit gets two sentences and the whole picture", async (viewport) => {
  const page = await browser.site("", { viewport });
  expect((await welcome(page).locator("p").innerText()).match(/\.(\s|$)/g)).toHaveLength(2);
  const { y, height } = await page.locator("[part~=picture]").boundingBox();
  expect(y + height).toBeLessThanOrEqual(viewport.height);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole("link", { name: "Start the course" }).click();
  await page.waitForURL(/page=lessons&lesson=words/);
});

test("a link gets no welcome, and another view takes its room", async () => {
  const linked = await browser.site("word=abab");
  expect(await welcome(linked).count()).toBe(0);
  const page = await browser.site();
  await page.locator("[part~=picture]").press("ArrowRight");
  expect(await welcome(page).count()).toBe(1);
  await page.getByRole("tab", { name: "Steps" }).click();
  expect(await welcome(page).count()).toBe(0);
});
