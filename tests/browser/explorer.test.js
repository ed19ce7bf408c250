import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BORDER, cflLengths, FACTORS, rowOf, WORD } from "../unit/long-word.js";
import { axeViolations, hooks, property, useBrowser } from "./fixture.js";
import { openFile, save, settled } from "./opening.js";

const fixture = useBrowser();
const button = (page, name) => page.getByRole("button", { name, exact: true });
const numbers = (text) =>
  text.match(/\d[\d,]*/g).map((digits) => Number(digits.replaceAll(",", "")));
const headline = (page) => page.locator(".explorer .headline").innerText();

async function explore(options = { reducedMotion: "reduce" }) {
  const page = await fixture.site("", options);
  await openFile(page, "known word.txt", WORD);
  return page;
}

/** The first and last position in view. */
async function inView(page) {
  await settled(page);
  const text = await page.locator(".in-view").innerText();
  return text.includes("whole") ? [1, WORD.length + 2] : numbers(text);
}

async function type(page, field, text) {
  await page.locator(field).fill(String(text));
  await page.keyboard.press("Enter");
  await settled(page);
}

async function drag(page, [x0, x1], y) {
  await page.mouse.move(x0, y);
  await page.mouse.down();
  await page.mouse.move(x1, y, { steps: 4 });
  await page.mouse.up();
}

test("the summary gives n, σ, and ICFL beside CFL", async () => {
  const page = await explore();
  const facts = await page.locator("[data-fact]").allInnerTexts();
  expect(facts.flatMap(numbers)).toEqual([WORD.length, new Set(WORD).size, BORDER.length]);
  for (const [name, lengths] of [
    ["ICFL", FACTORS.map(({ length }) => length)],
    ["CFL", cflLengths(WORD)],
  ]) {
    const row = await page.locator(`tr[data-factorization=${name}]`).innerText();
    const mean = Math.round(WORD.length / lengths.length);
    expect(numbers(row)).toEqual([
      lengths.length,
      Math.min(...lengths),
      mean,
      Math.max(...lengths),
      ...lengths,
    ]);
  }
});

describe("going to", () => {
  test("a position flies down to the cells and arcs of a short word", async () => {
    const page = await explore({});
    const at = WORD.indexOf("W") + 2;
    await type(page, ".place", at);
    const { lambda, next, nlce } = rowOf(WORD, at - 1);
    expect(numbers(await headline(page))).toEqual([at, next + 1, at, nlce, lambda]);
    expect(await page.locator(`[data-position="${at}"]`).textContent()).toContain("W");
    const arcs = await hooks(page, "[data-edge]");
    expect(arcs.length).toBeGreaterThan(30);
    for (const { edge, from, to } of arcs) expect(rowOf(WORD, from - 1)[edge]).toBe(to - 1);
    expect(await hooks(page, "[data-far-end]")).toContainEqual({
      farEnd: String(next + 1),
      layer: "next-arcs",
    });
  });

  test("a factor or the longest border shows all of it", async () => {
    const page = await explore();
    await type(page, "input.factor", 3);
    const [first, last] = await inView(page);
    const start = WORD.indexOf("W") + 2;
    expect([first < start, last > start + 9000, last - first < 10_000]).toEqual([true, true, true]);
    await button(page, "Longest border").click();
    expect(numbers(await headline(page))).toEqual([
      BORDER.at + 2,
      BORDER.at + 1002,
      BORDER.at + 2,
      300,
      1300,
    ]);
    expect((await inView(page))[1]).toBeGreaterThan(BORDER.at + 1302);
  });

  test("a place that does not exist is refused, and the view stays", async () => {
    const page = await explore();
    await type(page, ".place", "1,000-2,000");
    await type(page, ".place", 30_003);
    expect(await page.getByRole("alert").innerText()).toContain("from 1 to 30,002");
    expect(await inView(page)).toEqual([1000, 2000]);
  });
});

test("the wheel zooms about the pointer down to the cells, and a drag pans", async () => {
  const page = await explore();
  const peak = await page.locator("[data-peak=border]").boundingBox();
  const [x, y] = [peak.x + peak.width / 2, peak.y + 30];
  await page.mouse.move(x, y);
  await expect.poll(() => headline(page)).toContain(`[${BORDER.at + 2}]`);
  for (let turn = 0; turn < 8; turn++) await page.mouse.wheel(0, -400);
  await page.waitForSelector("[data-position]");
  await page.mouse.move(x, y + 1);
  await expect.poll(async () => (await inView(page)).reduce((a, b) => b - a)).toBeLessThan(25);
  const [first, last] = await inView(page);
  expect(Math.abs(first - BORDER.at)).toBeLessThan(60);
  await drag(page, [900, 300], y);
  await expect
    .poll(async () => (await inView(page))[0] - first)
    .toBeGreaterThan((last - first) / 3);
});

test("the brush chooses a stretch, drags it, and centres on a click", async () => {
  const page = await explore();
  const { x, y, width } = await page.locator(".brush .overlay").boundingBox();
  const expectView = async (...shares) => {
    const ends = await inView(page);
    for (const k of [0, 1]) expect(ends[k] / WORD.length).toBeCloseTo(shares[k], 2);
  };
  await drag(page, [x + 0.2 * width, x + 0.3 * width], y + 10);
  await expectView(0.2, 0.3);
  await drag(page, [x + 0.25 * width, x + 0.65 * width], y + 10);
  await expectView(0.6, 0.7);
  await page.mouse.click(x + 0.1 * width, y + 10);
  await expectView(0.05, 0.15);

  await type(page, ".place", "100-119");
  const thumb = await page.locator(".brush .selection").boundingBox();
  await drag(page, [thumb.x + thumb.width / 2, x + width + 20], y + 10);
  expect(await inView(page)).toEqual([29_983, 30_002]);
});

test("the keyboard does all that the pointer does", { tags: ["slow"] }, async () => {
  const page = await explore({});
  await page.locator(".viewer").focus();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return inView(page);
  };
  expect(await press("+", "Home")).toEqual([1, 15_001]);
  expect(await press("ArrowRight")).toEqual([3001, 18_001]);
  expect(await press("End")).toEqual([15_002, 30_002]);
  expect(await press("-")).toEqual([1, 30_002]);
  await press("]", "]", "]", "[");
  expect(await headline(page)).toContain(`[${WORD.indexOf("V") + 2}]`);
  const [first, last] = await press("b", "Enter", ...Array(30).fill("ArrowRight"));
  const selected = BORDER.at + 32;
  expect(await headline(page)).toContain(`[${selected}]`);
  expect([first < selected, selected < last, last - first < 30]).toEqual([true, true, true]);
  expect(await press("0")).toEqual([1, 30_002]);
});

test("a stretch opens as a separate word, and Back returns to the same view", async () => {
  const page = await explore();
  await page.getByText("Step through").click();
  await type(page, ".stretch input", "2-10002");
  expect(await page.getByRole("alert").innerText()).toContain("limit for stepping is 10,000");
  await type(page, ".place", "5000-5099");
  await page.getByText("Step through").click();
  await button(page, "Open as its own word").click();
  expect(await property(page, "word")).toBe(WORD.slice(4998, 5098));
  expect(await page.locator(".source").innerText()).toMatch(/5,000–5,099 .* now a separate word/);
  await page.keyboard.press("ArrowRight");
  expect(await property(page, "step")).toBe(1);
  await page.goBack();
  expect(await inView(page)).toEqual([5000, 5099]);
  await page.goForward();
  await button(page, "Back to the whole").click();
  expect(await inView(page)).toEqual([5000, 5099]);
});

test("the arrays download as CSV and the factors as BED", async () => {
  const page = await explore();
  const row = (i) => {
    const { lambda, next, prev, nlce, plce } = rowOf(WORD, i);
    return [i + 1, WORD[i - 1], lambda, next + 1, prev + 1, nlce, plce].join();
  };
  const all = await save(page, "Arrays, as CSV");
  expect([all.name, all.lines.length]).toEqual(["known_word.arrays.csv", WORD.length + 3]);
  for (let i = 1; i <= WORD.length; i += 97) expect(all.lines[i + 1]).toBe(row(i));
  await type(page, ".place", "101-200");
  const part = await save(page, "Arrays in view");
  expect(part.lines.slice(1)).toEqual(all.lines.slice(101, 201));
  const bed = (await save(page, "factors, as BED")).lines.map((line) => line.split("\t"));
  expect(bed.map(([name, start, end]) => [name, WORD.slice(start, end)])).toEqual(
    FACTORS.map((factor) => ["known_word", factor]),
  );
});

test("the order, the mode and the numbering change, and the view stays", async () => {
  const page = await explore();
  await type(page, ".place", "1000-2000");
  await page.locator(".options .opener").click();
  await button(page, "0").click();
  expect(await inView(page)).toEqual([999, 1999]);
  await button(page, "Standard λ").click();
  await page.waitForSelector("[data-profile=λ]");
  await button(page, "Reverse the order").click();
  await settled(page);
  const reversed = [...WORD].map((letter) => -letter.charCodeAt(0));
  const listed = () => page.locator("tr[data-factorization=CFL] .lengths").innerText();
  expect(numbers(await listed())).toEqual(cflLengths(reversed));
  await type(page, ".options input", "ACGT");
  expect(await page.getByRole("alert").innerText()).toContain('lacks "U"');
  expect(numbers(await listed())).toEqual(cflLengths(reversed));
  expect(await inView(page)).toEqual([999, 1999]);
});

describe("links", () => {
  test("say that they cannot hold a file, and open no other word", async () => {
    const page = await explore();
    await button(page, "Copy link").click();
    expect(await page.getByRole("alert").innerText()).toContain("A link cannot hold a file");
    await page.getByRole("link", { name: "Embed" }).click();
    await page.getByRole("link", { name: "Explore" }).first().click();
    await page.waitForSelector("[data-profile]");
    await page.reload();
    expect(await page.locator("main").innerText()).toMatch(/cannot hold a file.*known word\.txt/);
    expect(await page.locator("inverse-lyndon, .viewer").count()).toBe(0);
    expect(await axeViolations(page)).toEqual([]);
  });

  test("hold a long generated word by its recipe, with the view", { tags: ["slow"] }, async () => {
    const page = await fixture.site("", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByText("Examples").click();
    await page.getByLabel("Generate a word").selectOption("unary");
    await page.getByLabel("Length").fill("1000000");
    await button(page, "Generate").click();
    await type(page, ".place", 400_001);
    await button(page, "Copy link").click();
    await page.getByText("Copied the link").waitFor();
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    expect(hash).toMatch(/^#generate=unary&length=1000000&select=400001&window=\d+-\d+$/);
    const other = await fixture.site(hash.slice(1));
    expect(await inView(other)).toEqual(await inView(page));
    expect(await headline(other)).toMatch(/\[400001\].* = 600001$/);
  });

  test("with a short recipe give the word, and with a wrong one the reason", {
    tags: ["slow"],
  }, async () => {
    const page = await fixture.site("generate=fibonacci&length=8&view=factors");
    await settled(page);
    expect([await property(page, "word"), await property(page, "view")]).toEqual([
      "abaababa",
      "factors",
    ]);
    const wrong = await fixture.site("generate=fibonacci&length=50000001");
    expect(await wrong.getByRole("alert").innerText()).toContain("0 to 50,000,000");
    const far = await fixture.site("generate=unary&length=20000&window=5-99999");
    expect(await far.getByRole("alert").innerText()).toContain("from 1 to 20,002");
  });
});

test.each([
  ["light", 1280],
  ["dark", 390],
])(
  "in the %s theme, %i wide, nothing overflows or fails axe",
  { tags: ["slow"] },
  async (colorScheme, width) => {
    const page = await explore({
      colorScheme,
      viewport: { width, height: 720 },
      reducedMotion: "reduce",
    });
    await button(page, "Longest border").click();
    for (const name of ["downloads", "stretch", "options"]) {
      await page.locator(`.${name} .opener`).press("Enter");
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
      await page.keyboard.press("Escape");
    }
  },
);

test("a BED that had to rename its record says so, and offers a FASTA to match", async () => {
  const page = await fixture.site();
  await openFile(page, "t.fa", ">track1 x\nGATTACA\n");
  expect((await save(page, "factors, as BED")).lines[0]).toMatch(/^_track1\t0\t/);
  expect(await page.locator(".message-board").innerText()).toContain('"track1" "_track1"');
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save a FASTA with that name").click(),
  ]);
  expect(readFileSync(await saved.path(), "utf8")).toBe(">_track1\nGATTACA\n");
});
