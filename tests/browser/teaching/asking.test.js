// A lesson's presses: questions, text that waits, terms that light their marks, and the reader's word.
import { expect, test } from "vitest";
import { axeViolations, drawn, useBrowser } from "../fixture.js";
import { fieldsOf, follow, headline, onScreen, PATIENTLY, PLACES, placeOf } from "./course.js";

const browser = useBrowser();

async function open(name, more, options) {
  const page = await browser.site(placeOf(name, more), options);
  await onScreen(page, name);
  return page;
}

const textOf = (page, selector) => page.locator(selector).innerText();
const button = (page, name) => page.getByRole("button", { name, exact: true });

test("a wrong answer is told why, a right one reveals, and the reader's word comes along", async () => {
  const page = await open("shortfall");
  const answer = page.locator('[data-row="λ⁻¹"], .headline').filter({ visible: true });
  expect(await answer.count()).toBe(0);
  expect(await textOf(page, ".text")).not.toContain("Not always");
  await button(page, "2").click();
  expect(await textOf(page, ".fault")).toBe(
    "✗ 2: ba stops too soon: the longer bab is an inverse Lyndon word.",
  );
  expect(await axeViolations(page)).toEqual([]);

  // The factor bab ends at position 6.
  await page.locator('[data-position="6"]').last().click();
  expect(await textOf(page, ".verdict")).toBe("✓ Right: 3.");
  expect(await answer.count()).toBe(2);
  expect(await textOf(page, ".text")).toContain("Not always");
  await expect.poll(() => fieldsOf(page), PATIENTLY).toEqual(placeOf("shortfall", { stage: "1" }));

  // The keyboard is on Continue, and then on the way to the next screen.
  await page.getByLabel("Word", { exact: true }).fill("dcdcd");
  await button(page, "Continue").press("Enter");
  await page.keyboard.press("Enter");
  await onScreen(page, "root");
  expect(await textOf(page, ".prompt")).toContain("is dcdcd, with the root dc");
  await button(page, "Skip and show me").click();
  expect(await textOf(page, ".verdict")).toBe("Answer: 4.");
  await page.keyboard.press("ArrowLeft");
  await button(page, "Back to the example").click();
  expect(await textOf(page, ".prompt")).toContain("with the root cab");
  await button(page, "Use my word").click();
  await page.keyboard.press("ArrowRight");
  expect(await headline(page)).toBe("next[2] = 4, one root later");
  await button(page, "Ask me again").click();
  expect(await textOf(page, ".prompt")).toContain("with the root dc");
});

test(
  "every term in a text lights a mark, by pointer or by focus",
  { tags: ["slow"] },
  async () => {
    const page = await open("order");
    const lit = () => page.locator("[data-lit]").count();
    for (const place of PLACES) {
      const dark = new Set();
      const seen = new Set();
      await follow(page, place);
      do {
        await drawn(page);
        for (const term of await page.locator("[data-mark]").filter({ visible: true }).all()) {
          const name = await term.getAttribute("data-mark");
          if (seen.has(name)) continue;
          await term.focus();
          if (await lit()) seen.add(name);
          else dark.add(name);
        }
      } while (await pressOn(page));
      expect(
        [...dark].filter((name) => !seen.has(name)),
        place.screen,
      ).toEqual([]);
    }
    await follow(page, placeOf("next"));
    await page.locator('[data-mark="towers"]').hover();
    expect(await page.locator("[data-lit][data-tower]").count()).toBe(10);
    await page.locator(".screen h2").hover();
    expect(await lit()).toBe(0);
  },
  300_000,
);

/** False after the last press. */
function pressOn(page) {
  return page.evaluate(() => {
    const next = document.querySelector(".skip, .onward button.primary");
    next?.click();
    return next !== null;
  });
}

test("on a phone the idea, the picture and the sentence come before the pseudocode", async () => {
  const page = await open("round", { step: "90" }, { viewport: { width: 390, height: 800 } });
  const tops = [];
  for (const part of [".idea", ".picture", ".sentence", ".code"])
    tops.push((await page.locator(part).boundingBox()).y);
  expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  const { y, height } = await page.locator(".onward").boundingBox();
  expect(y + height).toBeLessThanOrEqual(800);
});

test("a question stays open while a word is typed letter by letter", async () => {
  const page = await open("next");
  const field = page.getByLabel("Word", { exact: true });
  await field.fill("");
  await field.pressSequentially("babc");
  expect(await page.locator(".ask").count()).toBe(1);
  expect(await page.locator(".verdict").count()).toBe(0);

  // Typed over. Here the first letter has nothing to ask, and nor has any word's first step.
  await follow(page, placeOf("prev"));
  await field.selectText();
  await field.pressSequentially("babc");
  expect(await page.locator(".ask").count()).toBe(1);
});

test("the reason for a wrong answer comes into view", { tags: ["slow"] }, async () => {
  const page = await open("linear", {}, { viewport: { width: 1280, height: 720 } });
  await button(page, "4").click();
  const { y, height } = await page.locator(".fault").boundingBox();
  expect(y + height).toBeLessThanOrEqual(720);
});
