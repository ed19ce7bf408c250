// Prints real PDFs into build/print, where they stay to be looked at, and reads them back with Poppler.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/shell.js";
import { fibonacci } from "../unit/fibonacci.js";
import { useBrowser } from "./fixture.js";
import { cells } from "./reading.js";

const browser = useBrowser();
const CONTROLS =
  /Examples|Options|Share|Present|Predict|Next reuse|Each comparison|Download|Lessons/;

async function print(page, name, options) {
  const path = join(root, "build/print", `${name}.pdf`);
  await page.pdf({ path, format: "A4", ...options });
  const poppler = (tool, ...rest) => execFileSync(tool, rest, { maxBuffer: 2 ** 26 });
  const text = poppler("pdftotext", "-layout", path, "-").toString();
  // A line of cells: perhaps its legend, then nothing but single symbols.
  const symbols = (text.match(/^\s*[xw]?( +[#$ab]){5,} *$/gm) ?? [])
    .join("")
    .replace(/[\sxw]/g, "");
  const grey = poppler("pdftoppm", "-gray", "-r", "100", "-singlefile", path).subarray(20);
  const share = (isCounted) => grey.filter(isCounted).length / grey.length;
  return {
    text,
    symbols,
    grey,
    ink: share((level) => level < 70),
    paper: share((level) => level > 230),
  };
}

describe("print", { tags: ["slow"] }, () => {
  test.each([1920, 1280, 390])("from a window of %i, the widget prints whole", async (width) => {
    const page = await browser.host(
      '<inverse-lyndon word="bababab" view="steps" step="12"></inverse-lyndon>',
      { viewport: { width, height: 900 } },
    );
    const { text } = await print(page, `widget-${width}`);
    expect(text).toMatch(/#\s+b\s+a\s+b\s+a\s+b\s+a\s+b\s+\$/);
    expect(text).toContain("Step 12 of");
    expect(text).not.toMatch(CONTROLS);
  });

  test.each(["structure", "steps", "factors", "runs"])(
    "the site wraps the %s view to the paper, and then scrolls again",
    async (view) => {
      const word = fibonacci(120);
      const page = await browser.site({ word, view, step: 600, select: 80 });
      const onScreen = await cells(page);
      const { text, symbols } = await print(page, view, { format: "A5" });
      expect(symbols).toBe(view === "factors" ? word : `#${word}$`);
      expect(text).not.toMatch(CONTROLS);
      await expect.poll(() => cells(page)).toEqual(onScreen);
    },
  );

  test("a mark that slides into place on the screen is printed in its place", async () => {
    const pages = [];
    for (const reducedMotion of ["reduce", "no-preference"]) {
      const moment = { word: fibonacci(40), view: "steps", step: 314 };
      pages.push((await print(await browser.site(moment, { reducedMotion }), "still")).grey);
    }
    expect(pages[1].equals(pages[0])).toBe(true);
  });

  test("a dark page prints dark on white, with or without its backgrounds", async () => {
    const dark = { colorScheme: "dark" };
    const site = await browser.site("word=bababab&view=steps&step=12", dark);
    const host = await browser.host(
      `<inverse-lyndon word="bababab" theme="dark" style="--inverse-lyndon-ink: white"></inverse-lyndon>`,
    );
    for (const [name, page] of Object.entries({ site, host })) {
      for (const printBackground of [false, true]) {
        const { ink, paper } = await print(page, `dark-${name}`, { printBackground });
        expect(ink).toBeGreaterThan(0.001);
        expect(paper).toBeGreaterThan(0.9);
      }
    }
  });

  test("500 symbols print whole; of more, the part in view prints and says so", async () => {
    const whole = await print(await browser.site({ word: fibonacci(500) }), "500");
    expect(whole.symbols).toHaveLength(502);
    expect(whole.text).not.toContain("Only the part in view");
    const page = await browser.site({ word: fibonacci(501), select: 400 });
    const inView = await cells(page);
    const { text, symbols } = await print(page, "501");
    expect(symbols).toBe(inView.join(""));
    expect(text).toMatch(/Only the part in view is printed, positions 3\d\d to 4\d\d/);
  });

  test("a long wrapped picture prints the lines in view, and keeps its place", async () => {
    const page = await browser.site({ word: fibonacci(3000), wrap: "" });
    await page.evaluate(() => scrollTo(0, 20_000));
    const { text, symbols } = await print(page, "wrapped");
    const [, first, last] = text.replaceAll(",", "").match(/positions (\d+) to (\d+)/);
    expect(Number(first)).toBeGreaterThan(1000);
    expect(symbols).toHaveLength(last - first + 1);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(20_000);
  });

  test.each([
    "",
    "page=lessons&lesson=smart-lce",
    "page=lessons&lesson=words",
    "page=practice",
    "page=deck",
    "page=experiments",
    "page=embed",
    "generate=fibonacci&length=100000",
  ])("#%s prints no control", async (fragment) => {
    const page = await browser.site(fragment, { colorScheme: "dark" });
    await page.locator("main svg, main h2").first().waitFor({ state: "attached" });
    const { ink, paper } = await print(page, `page-${fragment.replace(/\W+/g, "-")}`);
    expect(ink).toBeGreaterThan(0.001);
    expect(paper).toBeGreaterThan(0.8);
    await page.emulateMedia({ media: "print" });
    const controls = page.locator(
      ":is(button, select, input, textarea, .button):not(.printed, h2 *):visible",
    );
    expect(await controls.evaluateAll((all) => all.map((own) => own.outerHTML))).toEqual([]);
  });
});
