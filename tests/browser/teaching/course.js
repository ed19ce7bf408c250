import { SCREENS } from "../../unit/course-screens.js";
import { drawn } from "../fixture.js";

export const PLACES = Object.entries(SCREENS).flatMap(([lesson, screens]) =>
  screens.map((screen) => ({ page: "lessons", lesson, screen })),
);

export function placeOf(name, more = {}) {
  return { ...PLACES.find(({ screen }) => screen === name), ...more };
}

/** Waits until the screen of that name is on show, with its picture drawn. */
export async function onScreen(page, name) {
  await page.locator(`[data-screen="${name}"]`).waitFor();
  await drawn(page);
}

/** Follows a link within the open page, and waits until the page has dealt with it. */
export async function follow(page, fields) {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        if (location.hash === hash) resolve();
        addEventListener("hashchange", () => setTimeout(resolve), { once: true });
        location.hash = hash;
      }),
    typeof fields === "string" ? fields : `#${new URLSearchParams(fields)}`,
  );
  await drawn(page);
}

/** Of the element or of an illustration. */
export const headline = (page) => page.locator(".headline").innerText();

export const fieldsOf = (page) =>
  Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

export const PATIENTLY = { timeout: 20_000 };
