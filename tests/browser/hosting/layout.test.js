import { expect, test } from "vitest";
import { useBrowser } from "../fixture.js";
import { expectPicture, expectPointerToHit, tag } from "./picture.js";

const browser = useBrowser();
const LONG = "abaababaab".repeat(30);

/** How far the drawing is from filling its box, in pixels. */
function slack(element) {
  return element.locator("[part=picture]").evaluate((picture) => {
    const drawing = picture.querySelector("svg").getBoundingClientRect();
    return Math.abs(picture.getBoundingClientRect().width - drawing.width);
  });
}

async function expectToFit(element) {
  await expect.poll(() => slack(element), { timeout: 20_000 }).toBeLessThan(3);
}

test.each([
  ["a hidden tab", "<div hidden>", (box) => box.removeAttribute("hidden")],
  ["a closed <details>", "<details><summary>More</summary>", (box) => box.setAttribute("open", "")],
  ["a slide not yet shown", '<div style="display: none">', (box) => box.removeAttribute("style")],
  [
    "a collapsed panel",
    '<div style="width: 0; overflow: hidden">',
    (box) => box.removeAttribute("style"),
  ],
  [
    "a section that is not rendered",
    '<div style="content-visibility: hidden">',
    (box) => box.removeAttribute("style"),
  ],
])("started inside %s, it fits once shown", async (_name, opening, show) => {
  const page = await browser.host(`<main style="width: 640px">${opening}${tag()}`);
  await page.locator("main > *").evaluate(show);
  const element = page.locator("inverse-lyndon");
  await expectToFit(element);
  await expectPicture(element);
  await expectPointerToHit(page, element, [2, 9]);
});

test("a long word shows its selection whenever its tab comes back", async () => {
  const page = await browser.host(
    `<main hidden><inverse-lyndon word="${LONG}" select="200"></inverse-lyndon></main>`,
  );
  for (const hidden of [false, true, false]) {
    await page
      .locator("main")
      .evaluate((main, value) => main.toggleAttribute("hidden", value), hidden);
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    if (hidden) continue;
    const cell = await page.locator('[data-position="200"]').boundingBox();
    expect(cell.x).toBeGreaterThan(0);
    expect(cell.x + cell.width).toBeLessThan(1280);
    expect(await page.locator("[part=picture]").evaluate((own) => own.scrollLeft)).toBeGreaterThan(
      0,
    );
  }
});

test("it follows its box down and up, and never widens the page", async () => {
  const page = await browser.host(`<inverse-lyndon word="${LONG}"></inverse-lyndon>`);
  for (const width of [360, 1400, 700]) {
    await page.setViewportSize({ width, height: 720 });
    await expectToFit(page.locator("inverse-lyndon"));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});

test.each([
  "display: flex",
  "display: grid",
  "display: grid; place-items: center",
  "display: flex; flex-direction: column; align-items: center",
])("it fills a parent with %s", async (style) => {
  const page = await browser.host(`<main style="width: 600px; ${style}">${tag()}</main>`);
  expect((await page.locator("inverse-lyndon").boundingBox()).width).toBe(600);
  await expectToFit(page.locator("inverse-lyndon"));
});

test.each(["transform: scale(0.55)", "transform: scale(1.4)", "zoom: 0.6", "zoom: 1.4"])(
  "in a slide with %s, the pointer hits the right cell",
  async (style) => {
    const page = await browser.host(
      `<section style="width: 800px; margin-left: 40px; transform-origin: 0 0; ${style}">${tag()}</section>`,
    );
    const element = page.locator("inverse-lyndon");
    await expectToFit(element);
    await expectPointerToHit(page, element, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  },
);
