import { expect, test } from "vitest";
import * as oracle from "../unit/oracle.js";
import { hooks, property, useBrowser } from "./fixture.js";
import { boxOf, caption, factors, press, row } from "./reading.js";

const browser = useBrowser();

async function arcs(page, edge) {
  const found = await hooks(page, `[data-edge="${edge}"]`);
  return found.map(({ from, to }) => [Number(from), Number(to)]).sort(([a], [b]) => a - b);
}

test("the site opens on the teaching word with a position selected", async () => {
  const page = await browser.site();
  expect(await page.getByLabel("Word", { exact: true }).inputValue()).toBe("dabadabdabdadac");
  expect(await caption(page)).toContain("λ⁻¹[6] = (9 − 6) + 5 = 8");
});

test("aababbaa has the arcs of the paper's figure, and its table", async () => {
  const page = await browser.site({ word: "aababbaa" });
  const from2 = (...targets) => targets.map((to, k) => [k + 2, to]);
  expect(await arcs(page, "next")).toEqual(from2(3, 4, 6, 6, 10, 10, 9, 10));
  expect(await arcs(page, "prev")).toEqual(from2(1, 1, 1, 4, 1, 6, 7, 7, 1));
  expect(await row(page, "λ⁻¹")).toBe("10 2 1 3 1 4 3 2 1 1");
  expect(await row(page, "next")).toBe("11 3 4 6 6 10 10 9 10 11");
  expect(await row(page, "prev")).toBe("0 1 1 1 4 1 6 7 7 1");
  expect(await row(page, "border")).toBe("0 1 0 1 0 0 0 1 0 0");
  expect(await factors(page)).toEqual(["aa", "ba", "bbaa"]);

  const cell = await boxOf(page, '[data-position="4"]');
  const above = await boxOf(page, '[data-edge="next"][data-from="4"]');
  const below = await boxOf(page, '[data-edge="prev"][data-from="4"]');
  expect(above.y).toBeLessThan(cell.y);
  expect(below.y + below.height).toBeGreaterThan(cell.y + cell.height);
});

test("hover, arrow keys and a tap each select a position", async () => {
  const page = await browser.site({ word: "bababab" }, { hasTouch: true });
  await page.locator('[data-position="2"]').hover();
  expect(await caption(page)).toMatch(/λ⁻¹\[2\] = \(4 − 2\) \+ 5 = 7.*babab is its border/);
  await press(page, "ArrowRight", "ArrowRight");
  expect(await caption(page)).toContain("λ⁻¹[4] = (6 − 4) + 3 = 5");
  await page.locator('[data-position="7"]').tap();
  expect(await property(page, "select")).toBe(7);
  await press(page, "End", "ArrowRight");
  expect(await property(page, "select")).toBe(9);
});

test("the two occurrences of an overlapping border lie apart, under their own columns", async () => {
  const page = await browser.site({ word: "bababab", select: 2 });
  const [prefix, suffix] = await Promise.all(
    ["prefix", "border"].map((name) => boxOf(page, `[data-bar="${name}"]`)),
  );
  expect(suffix.y + suffix.height).toBeLessThanOrEqual(prefix.y);
  for (const [bar, first, last] of [
    [prefix, 2, 6],
    [suffix, 4, 8],
  ]) {
    const [left, right] = await Promise.all(
      [first, last].map((i) => boxOf(page, `[data-position="${i}"]`)),
    );
    expect(Math.abs(bar.x - left.x)).toBeLessThan(3);
    expect(Math.abs(bar.x + bar.width - right.x - right.width)).toBeLessThan(3);
  }
  expect(await page.locator(".picture").textContent()).toContain("$ > a");
});

test("mode, alphabet order and numbering", async () => {
  const page = await browser.site({ word: "aababbaa", select: 4 });
  await page.getByRole("button", { name: "Standard" }).click();
  expect(await row(page, "λ")).toBe("10 6 5 1 3 1 1 1 1 1");
  expect(await factors(page)).toEqual(["aababb", "a", "a"]);
  expect(await page.locator(".picture").textContent()).toMatch(/NSS.*PSS.*CFL/);

  await page.locator(".options .opener").click();
  await page.getByRole("button", { name: "Reverse the order" }).click();
  expect(await row(page, "λ")).toBe(oracle.analyze("bbabaabb", "standard").lambda.join(" "));

  await page.getByRole("button", { name: "0", exact: true }).click();
  expect(await row(page, "prev")).toBe(oracle.analyze("bbabaabb", "standard").prev.join(" "));
  expect((await hooks(page, "[data-sentinel]")).map((cell) => cell.position)).toEqual(["0", "9"]);
  expect(await property(page, "select")).toBe(3);
});

test("examples and generators replace the word", async () => {
  const page = await browser.site();
  await page.locator(".examples .opener").click();
  await page.getByRole("button", { name: /baaba.*stand apart/ }).click();
  expect(await caption(page)).toContain("λ⁻¹[2] = (5 − 2) + 2 = 5");

  const generate = async (family, length) => {
    await page.locator(".examples .opener").click();
    await page.getByLabel("Generate a word").selectOption(family);
    await page.locator(".generator").getByLabel("Length").fill(length);
    await page.getByRole("button", { name: "Generate" }).click();
  };
  await generate("Fibonacci", "13");
  expect(await property(page, "word")).toBe("abaababaabaab");
  await generate("Thue–Morse", "-4");
  expect(await page.getByRole("alert").textContent()).toMatch(/Length must be.*-4/);
  expect(await property(page, "word")).toBe("abaababaabaab");
});

test("a long word scrolls, and only what is in view is drawn", async () => {
  const page = await browser.site({ word: "dabac".repeat(1000) });
  const positions = async () => (await hooks(page, "[data-position]")).map((h) => +h.position);
  expect((await positions()).length).toBeLessThan(50);
  await page.locator(".picture").evaluate((picture) => picture.scrollTo(1e9, 0));
  await expect.poll(positions).toContain(5002);
  await press(page, "Home");
  expect(await positions()).toContain(1);
});

test("a still figure keeps no room for a selection that cannot come", async () => {
  const page = await browser.host(`
    <inverse-lyndon word="bab" controls="none"></inverse-lyndon>
    <inverse-lyndon word="bab" controls="none" select="2"></inverse-lyndon>`);
  const [still, selected] = await Promise.all(
    (await page.locator(".picture").all()).map((picture) => picture.boundingBox()),
  );
  expect(still.height).toBeLessThan(selected.height - 40);
});

test("Compare lines both settings up", async () => {
  const page = await browser.site({ word: "aababbaa", view: "compare" });
  expect(await row(page, "λ")).toBe("10 6 5 1 3 1 1 1 1 1");
  expect(await row(page, "λ⁻¹")).toBe("10 2 1 3 1 4 3 2 1 1");
  expect(await caption(page)).toContain("alone is wrong at 3 positions");
  expect((await hooks(page, "[data-ring]")).map((ring) => ring.at)).toEqual(["2", "4", "8"]);
  const [upper, lower] = await Promise.all(
    ["standard", "inverse"].map((mode) => boxOf(page, `[data-mode="${mode}"][data-position="5"]`)),
  );
  expect(upper.x).toBe(lower.x);
});
