import { expect, test } from "vitest";
import * as oracle from "../../unit/oracle.js";
import { axeViolations, drawn, property, useBrowser } from "../fixture.js";
import { fieldsOf, follow, headline, onScreen, PATIENTLY, PLACES, placeOf } from "./course.js";

const browser = useBrowser();

async function open(name, more, options) {
  const page = await browser.site(placeOf(name, more), options);
  await onScreen(page, name);
  return page;
}

const wordField = (page) => page.getByLabel("Word", { exact: true });

test("the table of contents links to every screen by its lasting name", async () => {
  const page = await browser.site("page=lessons");
  await page.getByText("Start the course").waitFor();
  const links = await page
    .locator(".contents ul a")
    .evaluateAll((all) => all.map(({ hash }) => hash));
  expect(links).toEqual(
    expect.arrayContaining(PLACES.map((place) => `#${new URLSearchParams(place)}`)),
  );
  expect(await axeViolations(page)).toEqual([]);
});

test("a changed word and step are in the link, and the example leaves with its word", async () => {
  const page = await open("inverse", { step: "0" });
  expect(await page.locator(".example").innerText()).toContain("dabda");
  await wordField(page).fill("babba");
  await page.keyboard.press("Enter");
  for (const key of ["Home", "ArrowRight"]) await page.keyboard.press(key);
  expect(await headline(page)).toBe(
    "babba is not an inverse Lyndon word: the suffix from 3 is greater",
  );
  expect(await page.locator(".example").count()).toBe(0);
  await expect
    .poll(() => fieldsOf(page), PATIENTLY)
    .toEqual(placeOf("inverse", { word: "babba", step: "1" }));

  await page.reload();
  await onScreen(page, "inverse");
  expect(await page.locator(".sentence").innerText()).toMatch(/^The suffix bba /);
  await page.getByText("Back to the example").click();
  expect(await headline(page)).toBe("dabda is an inverse Lyndon word");
  expect(await page.locator(".example").count()).toBe(1);
});

test("the element's step and selection are in the link too", async () => {
  const page = await open("reuse", { step: "63" });
  await page.getByRole("button", { name: "Last step" }).click();
  const step = String(await property(page, "step"));
  await expect.poll(() => fieldsOf(page), PATIENTLY).toEqual(placeOf("reuse", { step }));
  await page.reload();
  await onScreen(page, "reuse");
  expect(await headline(page)).toBe("Reuse");

  await follow(page, placeOf("lce", { select: "2" }));
  await page.locator('[data-position="4"]').click();
  await expect.poll(() => fieldsOf(page), PATIENTLY).toEqual(placeOf("lce", { select: "4" }));
  await page.getByText("Open in Explore").click();
  await expect.poll(() => fieldsOf(page), PATIENTLY).toEqual({ word: "bababab", select: "4" });
});

test("a screen's run plays to the end of its range, and Predict stays on from step to step", async () => {
  const page = await open("reuse", { step: "63" });
  await page.getByRole("application").press("Space");
  await expect.poll(() => headline(page), PATIENTLY).toBe("Reuse");
  for (const key of ["q", "Home"]) await page.keyboard.press(key);
  expect(await headline(page)).toBe("Will this call scan, reuse or resume?");
});

test("a click on a row goes to its step", async () => {
  const page = await open("inverse-array", { step: "0" });
  await page.locator('[data-step="4"]').click();
  expect(await headline(page)).toBe(`λ⁻¹[5] = ${oracle.inverseLyndonArray("aababbaa")[4]}`);
});

test("a screen about one kind of step finds it in another word, or says there is none", async () => {
  const page = await open("reuse", { word: "dabadabdabdadac", step: "9999" });
  expect(await headline(page)).toBe("Reuse");
  await wordField(page).fill("aababbaa");
  expect(await page.getByRole("status").innerText()).toContain("has no reuse");
  await follow(page, placeOf("lce", { word: "abcbacbacc", stage: "2" }));
  expect(await headline(page)).toBe("λ⁻¹[4] = (7 − 4) + 4 = 7");
});

test(
  "every screen has something sensible to say about any word",
  { tags: ["slow"] },
  async () => {
    const page = await open("order");
    for (const place of PLACES) {
      await follow(page, place);
      for (const word of ["", "z", "<b>#$&😀", "ba".repeat(40)]) {
        await wordField(page).fill(word);
        await drawn(page);
        const told = await page.locator(".ask, .told").filter({ visible: true }).innerText();
        expect(told, `${place.screen} ${word}`).toMatch(/\w{3}/);
        expect(told).not.toMatch(/undefined|NaN/);
        expect(await page.locator(".problem, .example").count()).toBe(0);
      }
    }
  },
  300_000,
);

test("a word that is too long is cut or refused aloud, and the reader's text stays", async () => {
  const page = await open("borders", { word: "ab".repeat(15) });
  expect(await page.getByRole("status").innerText()).toContain("first 24 of your 30");
  await follow(page, placeOf("window", { stage: "1" }));
  const before = await headline(page);
  await wordField(page).fill("a".repeat(10_001));
  expect(await page.getByRole("alert").innerText()).toContain("the limit for stepping is 10,000");
  expect(await wordField(page).inputValue()).toHaveLength(10_001);
  expect(await headline(page)).toBe(before);
});

test.each([
  ["lesson=runs", 'no lesson named "runs"', ".contents"],
  ["lesson=words&screen=tree", 'no screen named "tree"', '[data-screen="order"]'],
  ["lesson=words&screen=lyndon&step=x", '"step" must be a whole number', '[data-screen="lyndon"]'],
])("the link %s is explained, and the nearest thing opens", async (link, problem, shown) => {
  const page = await browser.site(`page=lessons&${link}`);
  expect(await page.getByRole("alert").innerText()).toContain(problem);
  expect(await page.locator(shown).count()).toBe(1);
});

test("formulas ask for no maths font, and their scripts sit above and below the line", async () => {
  const page = await open("root", { stage: "1" });
  const letters = await page
    .locator("mi")
    .evaluateAll((all) =>
      all
        .filter((mi) => /^\p{L}$/u.test(mi.textContent))
        .map((mi) => `${getComputedStyle(mi).textTransform} ${getComputedStyle(mi).fontStyle}`),
    );
  expect([...new Set(letters)]).toEqual(["none italic"]);
  const drop = (tag) =>
    page
      .locator(tag)
      .first()
      .evaluate((script) => {
        const [base, small] = [...script.children].map((part) => part.getBoundingClientRect());
        return (small.bottom - base.bottom) / Number.parseFloat(getComputedStyle(script).fontSize);
      });
  expect(await drop("msub")).toBeGreaterThan(0.1);
  await follow(page, placeOf("correction", { stage: "1" }));
  expect(await drop("msup")).toBeLessThan(-0.25);
});

test("on a phone in the dark, no screen or legend is cut off", { tags: ["slow"] }, async () => {
  const page = await open(
    "order",
    {},
    { viewport: { width: 390, height: 800 }, colorScheme: "dark" },
  );
  for (const place of PLACES.flatMap((first) => [first, { ...first, stage: "99" }])) {
    await follow(page, place);
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth),
      place.screen,
    ).toBeLessThanOrEqual(390);
    const clipped = await page.locator(".picture > div > svg > g text").evaluateAll((legends) => {
      const left = (node) => node.getBoundingClientRect().left;
      return legends
        .filter((legend) => left(legend) < left(legend.ownerSVGElement) - 1)
        .map((legend) => legend.textContent);
    });
    expect(clipped, place.screen).toEqual([]);
  }
  await follow(page, placeOf("triple"));
  expect(await axeViolations(page)).toEqual([]);
});
