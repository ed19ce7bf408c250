import { describe, expect, test } from "vitest";
import { fibonacci } from "../../unit/fibonacci.js";
import { axeViolations, property, useBrowser } from "../fixture.js";
import { fieldsOf, follow, headline, onScreen, PATIENTLY, PLACES, placeOf } from "./course.js";
import { inspect, isPresenting, press, settled } from "./slides.js";

const browser = useBrowser();

async function present(fields, options) {
  const page = await browser.site(fields, options);
  await page.getByRole("button", { name: "Present" }).waitFor();
  await press(page, "p");
  return page;
}

describe.each([
  [1920, 1080, ["slow"]],
  [1024, 768, []],
])("at %i × %i", (width, height, tags) => {
  const options = { viewport: { width, height }, reducedMotion: "reduce" };
  /** A sentence is at least a fiftieth of the screen high. */
  async function expectReadable(page, name) {
    const { cutOff, smallest } = await inspect(page);
    expect(cutOff, name).toEqual([]);
    expect(smallest, name).toBeGreaterThanOrEqual(0.02);
  }

  test("every screen is whole and readable, at its first and last step and with its full text", {
    tags: ["slow"],
    timeout: 400_000,
  }, async () => {
    const page = await present(PLACES[0], options);
    for (const { screen } of PLACES) {
      await onScreen(page, screen);
      await expectReadable(page, screen);
      await follow(page, placeOf(screen, { stage: "99" }));
      await press(page, "End");
      await expectReadable(page, `${screen}, at its end`);
      await press(page, "t");
      expect((await inspect(page)).cutOff, `${screen}, in full`).toEqual([]);
      await page.keyboard.press("t");
      await press(page, "Shift+PageDown");
    }
  });

  test("every view and exercise is whole and readable, and so is the list of keys", {
    tags,
    timeout: 300_000,
  }, async () => {
    const page = await present("", options);
    const word = "dabadabdabdadac";
    const views = ["structure", "steps", "factors", "compare", "runs"].flatMap((view) =>
      ["inverse", "standard"].map((mode) => ({ word, view, mode, step: 42, select: 6 })),
    );
    for (const fields of [...views, { word, view: "steps", step: 59, predict: "" }]) {
      await follow(page, fields);
      await settled(page);
      await expectReadable(page, JSON.stringify(fields));
    }
    for (const key of ["c", "?"]) {
      await press(page, key);
      expect((await inspect(page)).cutOff, key).toEqual([]);
    }
    await press(page, "?");
    for (const task of ["array", "icfl"]) {
      await follow(page, { page: "practice", task, level: "hard" });
      await settled(page);
      await expectReadable(page, task);
      await press(page, "PageDown");
      expect(await page.locator(".solution").isVisible()).toBe(true);
      await expectReadable(page, `${task}, solved`);
    }
  });
});

describe("with wrap", { tags: ["slow"] }, () => {
  const rootSize = (page) =>
    page.evaluate(() => Number.parseFloat(document.documentElement.style.fontSize));

  test("a word that fits one line is as large as without", async () => {
    const fields = { word: fibonacci(40), view: "steps", step: 314 };
    const [plain, wrapped] = [await present(fields), await present({ ...fields, wrap: "" })];
    await settled(wrapped);
    expect(await rootSize(wrapped)).toBeCloseTo(await rootSize(plain), 0);
    expect((await inspect(wrapped)).cutOff).toEqual([]);
  });

  test("a long word stays readable, and the slide scrolls to the step", async () => {
    const page = await present({ word: fibonacci(300), view: "steps", step: 1499, wrap: "" });
    await press(page, "PageDown");
    const [cell, player, sentence] = await Promise.all(
      ['[data-position="169"]', ".player", ".sentence"].map((s) => page.locator(s).boundingBox()),
    );
    expect(cell.width).toBeGreaterThan(24);
    expect(cell.y).toBeGreaterThan(0);
    expect(cell.y + cell.height).toBeLessThan(player.y);
    expect(sentence.y + sentence.height).toBeLessThanOrEqual(720);
  });
});

test("an enlarged position stays inside its box in the alignment", { tags: ["slow"] }, async () => {
  const page = await present({ word: fibonacci(40), view: "steps", step: 315 });
  const box = await page.locator('[data-mismatch][data-aligned="16"] rect').boundingBox();
  const label = await page.locator('[data-layer="alignment"] text:text-is("16")').boundingBox();
  expect(label.x + label.width).toBeLessThan(box.x + box.width - 2);
});

test("F5 straight after Esc resumes, though full screen has yet to end", async () => {
  const page = await present("");
  await page.waitForFunction(() => document.fullscreenElement);
  await settled(page);
  await page.evaluate(async () => {
    const ended = new Promise((done) => document.addEventListener("fullscreenchange", done));
    for (const key of ["Escape", "F5"]) dispatchEvent(new KeyboardEvent("keydown", { key }));
    await ended;
  });
  await settled(page);
  expect(await isPresenting(page)).toBe(true);
});

test("the button goes full-screen, ? lists the keys, and Esc closes the list and then leaves", async () => {
  const page = await browser.site();
  await page.getByRole("button", { name: "Present" }).click();
  await page.waitForFunction(() => document.fullscreenElement);
  expect(await page.locator("body > header nav").isVisible()).toBe(false);
  await press(page, "?");
  expect(await page.getByRole("dialog").innerText()).toMatch(/PageDown.*Esc.*Space/s);
  expect(await axeViolations(page)).toEqual([]);
  await press(page, "Escape");
  expect([await page.getByRole("dialog").count(), await isPresenting(page)]).toEqual([0, true]);
  await press(page, "Escape");
  await page.waitForFunction(() => !document.fullscreenElement);
  expect(await isPresenting(page)).toBe(false);
  expect(await page.evaluate(() => document.documentElement.style.fontSize)).toBe("");

  await press(page, "p");
  await page.waitForFunction(() => document.fullscreenElement);
  await page.evaluate(() => document.exitFullscreen());
  await expect.poll(() => isPresenting(page), PATIENTLY).toBe(false);
});

test("the clicker goes through a question, its answer, then screens and lessons, and back", async () => {
  const page = await present(placeOf("sesquipowers", { stage: "9" }));
  const said = () => page.locator(":is(.prompt, .headline):visible").innerText();
  const seen = [await said()];
  for (const key of [...Array(4).fill("PageDown"), ...Array(4).fill("PageUp")]) {
    await press(page, key);
    seen.push(await said());
  }
  const forward = [
    "cabcabca is inverse Lyndon, with the root cab",
    expect.stringContaining("Repeat, new root or break?"),
    "cabcabcac is not inverse Lyndon",
    expect.stringContaining("longest Lyndon word that starts at 1?"),
  ];
  expect(seen).toEqual([...forward, "λ[1] = 6", ...forward.toReversed()]);

  await follow(page, placeOf("reuse"));
  await press(page, "PageDown", "PageDown", "PageDown");
  expect(await headline(page)).toBe("Reuse");
  await press(page, "PageDown");
  await expect.poll(() => fieldsOf(page), PATIENTLY).toEqual(placeOf("resume"));
  await follow(page, placeOf("outcomes"));
  await press(page, "PageUp");
  expect(await headline(page)).toBe("Resumed scan");
});

test("on Explore the clicker goes through positions, steps and views, at the chosen grain", async () => {
  const page = await present("word=ba&select=2");
  await press(page, "PageDown");
  expect(await property(page, "select")).toBe(3);
  await press(page, "PageDown", "PageDown");
  expect([await property(page, "view"), await property(page, "step")]).toEqual(["steps", 1]);
  await press(page, "g", "g", "PageDown");
  expect(await headline(page)).toBe("prev[2] = 1");
  await press(page, "End", "PageDown");
  await expect.poll(() => fieldsOf(page).view, PATIENTLY).toBe("factors");
  await press(page, "PageUp");
  expect(await property(page, "step")).toBe(await property(page, "stepCount"));
});

test.each([
  ["Explore", "word=ab&select=2", "λ⁻¹[2] = (4 − 2) + 1 = 3"],
  ["a lesson", placeOf("inverse-array"), "λ⁻¹[1] = 3"],
])(
  "on %s the word is changed on the spot, in letters that are also keys",
  async (_, fields, told) => {
    const page = await present(fields);
    await press(page, "w");
    await page.keyboard.type("tctwp?");
    await press(page, "Enter");
    // A lesson puts its question again about the new word.
    if (fields.lesson) await press(page, "PageDown");
    expect(await headline(page)).toBe(told);
    expect(await isPresenting(page)).toBe(true);
    await expect.poll(() => fieldsOf(page).word, PATIENTLY).toBe("tctwp?");
  },
);

test.each([
  ["ArrowRight", "ArrowLeft"],
  ["Space", "ArrowUp"],
  ["ArrowDown", "PageUp"],
])("a clicker that sends %s and %s does the same, even after a click", async (on, back) => {
  const page = await present("word=ba&select=2");
  await page.getByRole("tab", { name: "Structure" }).click();
  await press(page, on, on, on);
  expect([await property(page, "view"), await property(page, "step")]).toEqual(["steps", 1]);
  await press(page, back, back);
  expect([await property(page, "view"), await property(page, "select")]).toEqual(["structure", 3]);
});

test("F5 starts and resumes, and a blank screen comes back on the same step", async () => {
  const page = await browser.site("word=banana&view=steps&step=3");
  await page.evaluate(() => addEventListener("keydown", (event) => (window.last = event), true));
  const isBlank = () =>
    page.evaluate(() => document.elementFromPoint(640, 360) === document.documentElement);
  await press(page, "F5", "Escape", "Shift+F5");
  expect(await page.evaluate(() => window.last.defaultPrevented)).toBe(true);
  expect([await isPresenting(page), await isBlank()]).toEqual([true, false]);
  const seen = [];
  for (const key of ["b", ".", ".", "PageDown", "PageDown"]) {
    await press(page, key);
    seen.push(`${await isBlank()} ${await property(page, "step")}`);
  }
  expect(seen).toEqual(["true 3", "false 3", "true 3", "false 3", "false 4"]);
});

test("letter keys work under Caps Lock and on a Cyrillic layout", async () => {
  const page = await browser.site();
  const modesAfter = (key, code) =>
    page.evaluate(
      (init) => {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { ...init, bubbles: true }));
        return ["present", "blank"].filter((mode) => mode in document.documentElement.dataset);
      },
      { key, code },
    );
  expect(await modesAfter("з", "KeyP")).toEqual(["present"]);
  expect(await modesAfter("И", "KeyB")).toEqual(["present", "blank"]);
  expect(await modesAfter("ю", "Period")).toEqual(["present"]);
  expect(await modesAfter("P", "KeyP")).toEqual([]);
});

test("a long word still leaves the slide whole", async () => {
  const page = await present(placeOf("order", { word: "abc".repeat(20) }), {
    viewport: { width: 1024, height: 768 },
  });
  expect((await inspect(page)).cutOff).toEqual([]);
});

test("a page that cannot be presented ends the presentation, and ignores the key", async () => {
  const page = await present(placeOf("order"));
  await follow(page, "#page=lessons");
  await expect.poll(() => isPresenting(page), PATIENTLY).toBe(false);
  await press(page, "p");
  expect(await isPresenting(page)).toBe(false);

  await follow(page, { generate: "fibonacci", length: 20_000 });
  await page.locator(".explorer").waitFor();
  await press(page, "p");
  expect(await isPresenting(page)).toBe(false);
});

test.each(["light", "dark"])(
  "in the %s theme every colour has a contrast of 7",
  async (colorScheme) => {
    const page = await present(placeOf("reuse"), { colorScheme });
    const luminance = async (tone) => {
      const hex = await page
        .locator(".frame")
        .evaluate((frame, name) => getComputedStyle(frame).getPropertyValue(name), `--${tone}`);
      const digits = hex.slice(1).replace(/^(.)(.)(.)$/, "$1$1$2$2$3$3");
      const [r, g, b] = digits.match(/../g).map((pair) => {
        const value = Number.parseInt(pair, 16) / 255;
        return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
      });
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    for (const ground of ["paper", "shade"])
      for (const tone of [
        "ink",
        "muted",
        "next",
        "prev",
        "border",
        "factor",
        "window",
        "scan",
        "reuse",
      ]) {
        const ratio = (await luminance(tone)) / (await luminance(ground));
        expect(Math.max(ratio, 1 / ratio), `${tone} on ${ground}`).toBeGreaterThanOrEqual(7);
      }
    expect(await axeViolations(page)).toEqual([]);
  },
);
