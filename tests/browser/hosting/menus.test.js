import { expect, test } from "vitest";
import { useBrowser } from "../fixture.js";
import { expectProperty, tag } from "./picture.js";

const browser = useBrowser();
const openSheets = (page) => page.locator(".sheet:popover-open");

/** The boxes of the Options button and of its sheet, once it is open. */
async function openOptions(page) {
  const fold = page.getByRole("button", { name: "More controls", expanded: false });
  if (await fold.isVisible()) await fold.click();
  await page.locator(".options .opener").click();
  return Promise.all(
    [page.locator(".options .opener"), openSheets(page)].map((own) => own.boundingBox()),
  );
}

test("a menu closes on its button, on a press outside, on Esc and when the focus leaves", async () => {
  const page = await browser.host(`<main tabindex="-1">${tag()}</main><p>Outside</p>`);
  await page.evaluate(() => {
    window.escapes = 0;
    addEventListener("keydown", ({ key }) => key === "Escape" && window.escapes++);
  });
  const opener = page.locator(".options .opener");
  const closings = [
    () => opener.click(),
    () => page.getByText("Outside").click({ position: { x: 5, y: 5 } }),
    () => page.keyboard.press("Shift+Tab"),
    () => page.getByLabel("Alphabet").press("Escape"),
  ];
  for (const close of closings) {
    await opener.click();
    await openSheets(page).click({ position: { x: 6, y: 30 } });
    expect(await openSheets(page).count()).toBe(1);
    await opener.focus();
    await close();
    expect(await openSheets(page).count()).toBe(0);
  }
  expect(await opener.evaluate((own) => own.matches(":focus"))).toBe(true);
  await page.keyboard.press("Escape");
  expect(await page.evaluate(() => window.escapes)).toBe(1);
});

test.each([
  ["transform: scale(0.55)", 0.55],
  ["transform: scale(1.4)", 1.4],
  ["zoom: 0.6", 0.6],
  ["overflow: hidden; height: 80px", 1],
])("in a box with %s, a menu hangs whole from its button, to scale", async (style, scale) => {
  const inBox = (own) =>
    browser.host(
      `<section style="width: 800px; margin: 40px; transform-origin: 0 0; ${own}">${tag()}</section>`,
    );
  const [, plain] = await openOptions(await inBox(""));
  const page = await inBox(style);
  const [button, sheet] = await openOptions(page);
  expect(sheet.width / plain.width).toBeCloseTo(scale, 1);
  expect(Math.abs(sheet.x + sheet.width - button.x - button.width)).toBeLessThan(1.5);
  expect(Math.abs(sheet.y - button.y - button.height - 5)).toBeLessThan(1.5);
  await page.getByRole("button", { name: "Dark" }).click();
  await expectProperty(page.locator("inverse-lyndon"), "theme", "dark");
});

test.each([
  ["low on a page", '<div style="height: 560px"></div>', { width: 1280, height: 720 }],
  [
    "on a page that cannot scroll",
    "<style>body { overflow: hidden }</style>",
    { width: 280, height: 240 },
  ],
])("%s, a menu stays in the window", async (_name, before, viewport) => {
  const [, sheet] = await openOptions(await browser.host(before + tag(), { viewport }));
  expect(Math.min(sheet.x, sheet.y)).toBeGreaterThanOrEqual(0);
  expect(sheet.x + sheet.width).toBeLessThanOrEqual(viewport.width);
  expect(sheet.y + sheet.height).toBeLessThanOrEqual(viewport.height);
});

test("in a full-screen box that scrolls, a menu follows its button", async () => {
  const page = await browser.host(
    `<main style="overflow: auto"><p style="height: 200px" onclick="this.parentNode.requestFullscreen()">Enlarge</p>${tag()}<div style="height: 2000px"></div></main>`,
  );
  await page.getByText("Enlarge").click();
  await page.waitForFunction(() => document.fullscreenElement);
  const [, sheet] = await openOptions(page);
  await page.locator("main").evaluate((main) => main.scrollBy(0, 100));
  await expect
    .poll(async () => (await openSheets(page).boundingBox()).y)
    .toBeCloseTo(sheet.y - 100, 0);
  await page.getByRole("button", { name: "Dark" }).click();
  await expectProperty(page.locator("inverse-lyndon"), "theme", "dark");
});

test("the menu event gives an open menu's box, and null once it has closed", async () => {
  const page = await browser.host(tag());
  await page.locator("inverse-lyndon").evaluate((element) => {
    window.bottoms = [];
    element.addEventListener("menu", ({ detail }) => window.bottoms.push(detail?.bottom ?? detail));
  });
  const [, sheet] = await openOptions(page);
  const bottoms = () => page.evaluate(() => window.bottoms);
  await expect.poll(bottoms).toEqual([expect.closeTo(sheet.y + sheet.height, 1)]);
  await page.keyboard.press("Escape");
  await expect.poll(bottoms).toEqual([expect.any(Number), null]);
});

test("a refused alphabet stays in its field until Natural order empties it", async () => {
  const page = await browser.host(tag());
  await openOptions(page);
  const field = page.getByLabel("Alphabet");
  await field.pressSequentially("bb");
  await page.getByRole("alert").waitFor();
  expect(await field.inputValue()).toBe("bb");
  await page.getByRole("button", { name: "Natural order", exact: true }).click();
  expect(await field.inputValue()).toBe("");
  await expectProperty(page.locator("inverse-lyndon"), "alphabet", "");
});
