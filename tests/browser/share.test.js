import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";
import { axeViolations, drawn, property, useBrowser } from "./fixture.js";
import { dist } from "./harness.js";

const browser = useBrowser();
const STEP = { word: "bababab", view: "steps", step: "12" };
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

async function openMenu(fields, options) {
  const page = await browser.site(fields, options);
  await page.locator(".share .opener").click();
  return page;
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const said = (page, text) => page.locator(".share .notice", { hasText: text }).waitFor();

async function save(page, label) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, `Save ${label}`)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test("each text format saves what figure() gives for the moment on screen", async () => {
  const page = await browser.site(STEP);
  await page.locator(".picture").press("ArrowRight");
  await page.locator(".share .opener").click();
  for (const [label, format, ending] of [
    ["SVG", "svg", ".svg"],
    ["TikZ", "tikz", ".tex"],
    ["LaTeX", "latex", "-table.tex"],
    ["Markdown", "markdown", ".md"],
    ["CSV", "csv", ".csv"],
    ["JSON", "json", ".json"],
  ]) {
    const { name, bytes } = await save(page, label);
    expect(name).toBe(`bababab-steps-13${ending}`);
    expect(String(bytes)).toBe(await figure({ ...STEP, step: 13, theme: "light" }, format));
  }
});

test("Beamer covers the chosen steps, and a bad range is refused with the fields kept", async () => {
  const page = await openMenu(STEP);
  const [first, last] = ["First step", "Last step"].map((name) =>
    page.getByRole("spinbutton", { name }),
  );
  expect(await first.inputValue()).toBe("12");
  await last.fill("3");
  await press(page, "Save Beamer");
  await said(page, "first and a last step, in order");
  await last.fill("15");
  const { bytes } = await save(page, "Beamer");
  expect(String(bytes).match(/\\frametitle/g)).toHaveLength(4);
  expect(await property(page, "step")).toBe(12);
});

test("the PNG is the SVG at three times the size, light unless Dark is ticked", async () => {
  const page = await openMenu({ word: "aababbaa" }, { colorScheme: "dark" });
  const look = async () =>
    page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, image.width, image.height);
        const inked = data.filter((red, k) => k % 4 === 0 && Math.abs(red - data[0]) > 100).length;
        return { width: image.width, paper: data[0], inked };
      },
      [...(await save(page, "PNG")).bytes],
    );
  const light = await look();
  const [, width] = /width="(\d+)"/.exec(await figure({ word: "aababbaa" }, "svg"));
  expect(light).toMatchObject({ width: 3 * width, paper: 255 });
  expect(light.inked).toBeGreaterThan(10_000);
  await page.getByLabel("Dark", { exact: true }).check();
  expect((await look()).paper).toBeLessThan(40);
});

test("an SVG opened alone is well formed, shows its symbols as text, and cuts nothing off", async () => {
  const page = await browser.newPage();
  const word = "<b>&\"'#$%_{}\\~^|=+]]>";
  for (const [k, options] of [
    { word, select: 3 },
    { word: "a\0\uffff\ud800\n", select: 2 },
    { word: "a", view: "steps", step: 3 },
    { word: "WMWMWW", view: "factors", step: 99 },
    { word: "bababab", view: "compare" },
  ].entries()) {
    browser.server.pages.set(`/${k}.svg`, { body: await figure(options, "svg") });
    await page.goto(`${browser.server.url}/${k}.svg`);
    const { tags, symbols, outside } = await page.evaluate(() => {
      const frame = document.documentElement.getBoundingClientRect();
      const sticksOut = ({ left, top, right, bottom }) =>
        left < frame.left || top < frame.top || right > frame.right || bottom > frame.bottom;
      const select = (selector) => [...document.querySelectorAll(selector)];
      return {
        tags: select("*").map((node) => node.localName),
        symbols: select("[data-position] > text:first-of-type").map((node) => node.textContent),
        outside: select("g > *")
          .filter((node) => sticksOut(node.getBoundingClientRect()))
          .map((node) => node.outerHTML),
      };
    });
    expect(tags.filter((tag) => !/^(svg|title|desc|g|rect|path|text)$/.test(tag))).toEqual([]);
    expect(outside).toEqual([]);
    if (k === 0) expect(symbols.join("")).toBe(`#${word}$`);
  }
});

test("the copied link opens the same moment; text and PNG reach the clipboard", async () => {
  const page = await openMenu({ ...STEP, word: "a&b #a&b" }, CLIPBOARD);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await press(page, "Copy link");
  await said(page, "Copied the link");
  const link = await clipboard();
  await press(page, "Copy Markdown");
  await said(page, "Copied the Markdown");
  expect(await clipboard()).toContain("| x | # | a | &amp; | b | ␣ |");
  await press(page, "Copy PNG");
  await said(page, "Copied the PNG");
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual([
    "image/png",
  ]);

  const other = await browser.newPage();
  await other.goto(link);
  expect([await property(other, "word"), await property(other, "step")]).toEqual(["a&b #a&b", 12]);
});

test("from file://, with no clipboard API, copying and PNG still work", async () => {
  const page = await browser.newPage();
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await page.goto(`${pathToFileURL(`${dist}/site/index.html`)}#word=ab`);
  await drawn(page);
  await page.locator(".share .opener").click();
  expect((await save(page, "PNG")).bytes.toString("latin1", 1, 4)).toBe("PNG");
  await press(page, "Copy PNG");
  await said(page, "Save it instead");
  await press(page, "Copy CSV");
  await said(page, "Copied the CSV");
  await page.goto("data:text/html,<textarea></textarea>");
  const field = page.getByRole("textbox");
  await field.press("ControlOrMeta+v");
  expect(await field.inputValue()).toContain("position,symbol");
});

test("a word too long for a format gets the limit, and the other formats still work", async () => {
  const page = await openMenu({ word: "é".repeat(65) });
  await press(page, "Save TikZ");
  await said(page, "The word has 65 symbols; the limit for a TikZ figure is 64.");
  const { name, bytes } = await save(page, "CSV");
  expect(name).toBe("word-structure.csv");
  expect(String(bytes)).toMatch(/^\ufeffposition/);
});

test("the Embed link carries the state", async () => {
  const page = await openMenu(STEP);
  expect(await page.getByRole("link", { name: "Embed in a page" }).getAttribute("href")).toBe(
    "#page=embed&word=bababab&view=steps&step=12",
  );
});

test.each([
  [1280, "light"],
  [390, "dark"],
])("at %i px, %s, the menu fits, passes axe and works by keyboard", async (width, colorScheme) => {
  const page = await browser.site(STEP, { viewport: { width, height: 720 }, colorScheme });
  const sheet = page.locator(".share .sheet");
  if (width === 390) await page.getByRole("button", { name: "More controls" }).press("Enter");
  await page.locator(".share .opener").press("Enter");
  const box = await sheet.boundingBox();
  expect(box.x).toBeGreaterThanOrEqual(0);
  expect(box.x + box.width).toBeLessThanOrEqual(width);
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Copy link");
  await page.keyboard.press("Escape");
  expect(await sheet.isVisible()).toBe(false);
  await page.keyboard.press("Enter");
  await page.locator("h1").click();
  expect(await sheet.isVisible()).toBe(false);
});

test("a copy is written within its click, as Safari demands", async () => {
  const page = await browser.site("word=bababab", CLIPBOARD);
  await page.evaluate(() => {
    const { write } = navigator.clipboard;
    window.writtenIn = [];
    let isClicking = false;
    addEventListener("click", () => window.writtenIn.push(isClicking));
    navigator.clipboard.write = (items) => {
      isClicking = true;
      setTimeout(() => {
        isClicking = false;
      });
      return write.call(navigator.clipboard, items);
    };
  });
  await page.locator(".share .opener").click();
  for (const format of ["PNG", "TikZ"]) {
    await page.getByRole("button", { name: `Copy ${format}` }).click();
    await page.getByText(`Copied the ${format}.`).waitFor();
  }
  expect(await page.evaluate(() => window.writtenIn)).toEqual([false, true, true]);
});

test("Share chooses the layers of the picture, its link and its files", async () => {
  const page = await openMenu({ word: "bababab" });
  await page.getByText("What to draw").click();
  await page.locator('.share input[name="prev-arcs"]').uncheck();
  await drawn(page);
  expect(await page.locator('[data-edge="prev"]').count()).toBe(0);
  await page.waitForURL(/layers=/);
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save SVG" }).click(),
  ]);
  const svg = readFileSync(await saved.path(), "utf8");
  expect([svg.includes(">NGS<"), svg.includes(">PGS<")]).toEqual([true, false]);
});
