// Reads the element's picture and works its keys, as a reader would.
import { drawn, hooks } from "./fixture.js";

export async function caption(page) {
  await drawn(page);
  return (await page.locator(".told").textContent()).replace(/\s+/g, " ").trim();
}

/** A row of the table, as far as it is in view. */
export async function row(page, name) {
  await drawn(page);
  return (await page.locator(`[data-row="${name}"] text`).allTextContents()).join(" ");
}

export async function factors(page) {
  await drawn(page);
  return (await hooks(page, "[data-factor]")).map((bar) => bar.factor);
}

/** What the cells show, sentinels included. */
export async function cells(page) {
  await drawn(page);
  return page.locator("[data-position] text:first-of-type").allTextContents();
}

export function boxOf(page, selector) {
  return page.locator(selector).evaluate((mark) => mark.getBoundingClientRect().toJSON());
}

export async function press(page, ...keys) {
  for (const key of keys) await page.locator(".picture").press(key);
  await drawn(page);
}
