import { expect, test } from "vitest";
import { hooks, property, useBrowser } from "./fixture.js";
import { caption, press } from "./reading.js";

const browser = useBrowser();
const asking = (step, more) =>
  browser.site({ word: "dabadabdabdadac", view: "steps", predict: "", step, ...more });
const score = (page) => page.locator(".score").textContent();

test("playing stops before a decision and asks", async () => {
  const page = await asking(38);
  await page.getByLabel("Speed").selectOption("16×");
  await page.getByRole("button", { name: "Play" }).click();
  await page.getByRole("button", { name: "Resumed scan" }).waitFor();
  expect(await property(page, "step")).toBe(41);
  expect(await hooks(page, "[data-query]")).toMatchObject([{ query: "open" }]);
  expect(await page.getByRole("button", { name: "Play" }).count()).toBe(1);
});

test("between questions, a button leads to the next", async () => {
  const page = await asking(0);
  await page.getByRole("button", { name: "Next question" }).click();
  expect(await property(page, "step")).toBe(5);
  await press(page, "End");
  expect(await page.locator(".answers").textContent()).toContain("No questions are left");
});

test("a call is answered by key, and a wrong answer gets the reason, drawn", async () => {
  const page = await asking(88);
  await press(page, "2");
  expect(await page.locator(".headline").innerText()).toBe("✗ Not a reuse, but a resumed scan");
  expect(await caption(page)).toMatch(/reaches the frontier/);
  expect(await hooks(page, "[data-query]")).toMatchObject([{ query: "resume" }]);
  expect(await score(page)).toBe("0 of 1 right");
  await page.getByRole("slider").fill("96");
  await page.getByRole("button", { name: "2 Reuse" }).click();
  expect(await score(page)).toBe("1 of 2 right");
});

test("an arc is answered in the picture", async () => {
  // Round r = 4: the suffix bad… is beaten by dab… at 2, but not by aba… at 3.
  const page = await asking(11);
  await page.locator('[data-position="3"]').click();
  expect(await hooks(page, "[data-answer]")).toContainEqual({ answer: "2", layer: "prev-arcs" });
  expect(await caption(page)).toMatch(/x\[3\] = a < x\[4\] = b/);
  expect(await score(page)).toBe("0 of 1 right");
});

test("an arc is answered by key", async () => {
  const page = await asking(11);
  await press(page, "ArrowLeft", "ArrowLeft", "Enter");
  expect(await score(page)).toBe("1 of 1 right");
  await press(page, "Enter");
  expect(await property(page, "step")).toBe(12);
});

test.each([
  ["inverse", 20, 5],
  ["standard", 0, 7],
])("in the %s mode, where the next factor starts", async (mode, step, start) => {
  const page = await asking(step, { word: "aababbaa", view: "factors", mode });
  await page.locator(`[data-position="${start}"]`).click();
  expect(await score(page)).toBe("1 of 1 right");
});

test("the scrubber marks no reuse, which would be the answer", async () => {
  const page = await asking(41);
  const ticks = () => page.locator(".rail path").getAttribute("d");
  expect(await ticks()).toBe("");
  await press(page, "n");
  expect(await property(page, "step")).toBe(41);
  await press(page, "q");
  expect(await ticks()).not.toBe("");
});
