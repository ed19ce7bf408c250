import { expect, test } from "vitest";
import { drawn, hooks, property, useBrowser } from "./fixture.js";
import { boxOf, caption, press } from "./reading.js";

const browser = useBrowser();

async function layersOn(page) {
  await drawn(page);
  return [...new Set((await hooks(page, "[data-layer]")).map(({ layer }) => layer))].sort();
}

test("Options ticks layers off, the link keeps them, and the Embed page goes on from there", async () => {
  const page = await browser.site({
    word: "bababab",
    select: 2,
    layers: "next-arcs lambda border",
  });
  expect(await layersOn(page)).toEqual(["border", "lambda", "next-arcs"]);
  expect(await caption(page)).toContain("border");
  await page.getByRole("button", { name: /^Options/ }).click();
  await page.getByRole("checkbox", { name: "Borders" }).uncheck();
  expect(await layersOn(page)).toEqual(["lambda", "next-arcs"]);
  expect(await caption(page)).not.toContain("border");
  await page.waitForURL(/layers=next-arcs%20lambda(&|$)/);
  await page.keyboard.press("Escape");

  await page.getByRole("link", { name: "Embed" }).click();
  await page.getByRole("button", { name: "Layers and wrap" }).click();
  await page.getByRole("checkbox", { name: "λ row" }).uncheck();
  await page.getByRole("checkbox", { name: /^Wrap/ }).check();
  expect(await layersOn(page)).toEqual(["next-arcs"]);
  expect(await page.locator("pre").first().textContent()).toContain('layers="next-arcs" wrap>');

  await page.evaluate(() =>
    document.querySelector("inverse-lyndon").setAttribute("layers", "arks"),
  );
  expect(await layersOn(page)).toContain("prev-arcs");
  expect(await page.getByRole("alert").textContent()).toMatch(/next-arcs, prev-arcs.*"arks"/s);
});

test("in the Runs view, a bar or an arrow key selects a run", async () => {
  const page = await browser.site({ word: "mississippi" });
  await page.getByRole("tab", { name: "Runs" }).click();
  expect(await caption(page)).toContain("4 runs");
  // Under position 4, which by itself would select ss.
  const bar = await boxOf(page, '[data-period="3"]');
  await page.mouse.click(bar.x + bar.width * 0.25, bar.y + bar.height / 2);
  expect(await caption(page)).toContain("ississi, from 3 to 9, repeats iss");
  expect(await hooks(page, "[data-edge]")).toMatchObject([{ from: "3", to: "6" }]);
  expect(await property(page, "select")).toBe(6);
  await press(page, "ArrowLeft");
  expect(await hooks(page, "[data-selected]")).toMatchObject([{ first: "4", last: "5" }]);
});
