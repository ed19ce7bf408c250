import { expect, test } from "vitest";
import { axeViolations, useBrowser } from "./fixture.js";
import { boxOf, press } from "./reading.js";

const browser = useBrowser();
const word = "dabadabdabdadac";
const MOMENTS = [
  { view: "structure", select: 6 },
  { view: "steps", step: 89 },
  { view: "steps", step: 88, predict: "" },
  { view: "factors", step: 30 },
  { view: "compare", select: 6 },
  { view: "graph" },
];

test.each(["light", "dark"])(
  "axe-core finds nothing in the %s theme",
  { tags: ["slow"] },
  async (colorScheme) => {
    for (const moment of MOMENTS) {
      const page = await browser.site({ word, ...moment }, { colorScheme });
      expect(await axeViolations(page)).toEqual([]);
      if (moment.view !== "structure") continue;
      for (const menu of ["examples", "options"]) {
        await page.locator(`.${menu} .opener`).click();
        expect(await axeViolations(page)).toEqual([]);
        await page.keyboard.press("Escape");
      }
    }
  },
);

test.each(["steps", "factors"])(
  "at 1280×720 all of the %s view fits, and nothing jumps between steps",
  async (view) => {
    const page = await browser.site({ word, view });
    const bottoms = await page.locator("inverse-lyndon").evaluate(async (element) => {
      const seen = new Set();
      for (let step = 0; step <= element.stepCount; step++) {
        element.step = step;
        await element.ready;
        seen.add(element.getBoundingClientRect().bottom);
      }
      return [...seen];
    });
    expect(bottoms).toHaveLength(1);
    expect(bottoms[0]).toBeLessThanOrEqual(720);
  },
);

test.each(MOMENTS)("on a phone, $view does not push the page sideways", async (moment) => {
  const page = await browser.site({ word, ...moment }, { viewport: { width: 320, height: 640 } });
  for (const fold of await page.locator(".fold").all()) await fold.click();
  for (const menu of ["examples", "options"]) {
    await page.locator(`.${menu} .opener`).press("Enter");
    expect(await page.locator(`.${menu} .sheet`).isVisible()).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      320,
    );
  }
});

test("Tab alone reaches every control of the player", async () => {
  const page = await browser.site({ word, view: "steps", step: 5 });
  await press(page, "ArrowRight");
  const controls = await page.locator(".player :is(button, input, select):visible").all();
  expect(controls).toHaveLength(10);
  for (const control of controls) {
    await page.keyboard.press("Tab");
    expect(await control.evaluate((node) => node.matches(":focus-visible"))).toBe(true);
  }
});

test("the copy slides onto the window, unless the reader wants no motion", async () => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    const page = await browser.site({ word, view: "steps", step: 88 }, { reducedMotion });
    const moving = await page.locator("inverse-lyndon").evaluate(async (element) => {
      element.step = 89;
      await element.ready;
      return element.shadowRoot.getAnimations().length;
    });
    expect(moving).toBe(reducedMotion === "reduce" ? 0 : 1);
    expect((await boxOf(page, '[data-bar="window"]')).width).toBeGreaterThan(0);
  }
});
