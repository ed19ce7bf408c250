// The downloaded file, alone in a folder, with the network off.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { axeViolations, drawn, useBrowser } from "../fixture.js";
import { fieldsOf, follow, headline, onScreen, PLACES } from "./course.js";

const browser = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "offline-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A request for any other file counts as a fault. */
async function downloadAndOpen() {
  const site = await browser.site();
  const [download] = await Promise.all([
    site.waitForEvent("download"),
    site.getByText("Download this site as one file").click(),
  ]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);

  const { href } = pathToFileURL(path);
  const page = await browser.newPage({ offline: true });
  page.on("request", (request) => {
    if (!request.url().startsWith(href) && !/^(data|blob):/.test(request.url()))
      page.faults.push(request.url());
  });
  await page.goto(href);
  await drawn(page);
  return page;
}

async function tabTo(page, locator, key = "Tab") {
  for (let presses = 0; presses < 40; presses++) {
    if (await locator.evaluate((node) => node.matches(":focus"))) return;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} does not reach ${locator}.`);
}

test("the file computes, presents, and opens every page", async () => {
  const page = await downloadAndOpen();
  expect(await page.evaluate(() => navigator.onLine)).toBe(false);
  await page.getByLabel("Word", { exact: true }).fill("aababbaa");
  await page.locator('[data-position="4"]').click();
  expect(await headline(page)).toBe("λ⁻¹[4] = (6 − 4) + 1 = 3");
  expect(await page.locator("footer").innerText()).toContain("This is the offline copy");
  await page.getByRole("button", { name: "Present" }).click();
  await page.getByRole("button", { name: "Leave" }).click();

  for (const link of await page.locator("header nav a").all()) {
    await link.click();
    await link.and(page.locator("[aria-current]")).waitFor();
    await page.locator("#page :is(button, .button):visible").first().waitFor();
    expect(await page.locator(".problem").allInnerTexts()).toEqual([]);
  }
});

test("the file explores a long word in its worker", async () => {
  const page = await downloadAndOpen();
  await Promise.all([
    page.waitForEvent("worker"),
    follow(page, { generate: "fibonacci", length: 100_000 }),
  ]);
  await page.locator(".explorer").waitFor();
  expect(await page.locator(".problem").allInnerTexts()).toEqual([]);
});

test("the whole course is walked by keyboard, with no violation", { tags: ["slow"] }, async () => {
  const page = await downloadAndOpen();
  await tabTo(page, page.getByRole("link", { name: "Lessons" }));
  await page.keyboard.press("Enter");
  await tabTo(page, page.getByText("Start the course"));
  await page.keyboard.press("Enter");

  const visited = [];
  const next = page.locator('[rel="next"]');
  while (fieldsOf(page).page !== "practice") {
    await page.waitForURL(/screen=/);
    const { lesson, screen } = fieldsOf(page);
    await onScreen(page, screen);
    visited.push({ page: "lessons", lesson, screen });

    if (await page.locator(".ask").count()) {
      expect(await axeViolations(page), `${screen}, asking`).toEqual([]);
      await tabTo(page, page.getByText("Skip and show me"));
      await page.keyboard.press("Enter");
      await drawn(page);
      await tabTo(page, page.getByRole("application"), "Shift+Tab");
    } else await tabTo(page, page.getByRole("application"));
    const told = new Set();
    for (const key of ["Home", "End"]) {
      await page.keyboard.press(key);
      await drawn(page);
      told.add(await page.locator(".told").innerText());
    }
    const hasOneStep = (await page.locator(".illustration:not(:has(.player))").count()) > 0;
    expect(told.size, screen).toBe(hasOneStep ? 1 : 2);
    expect(await axeViolations(page), screen).toEqual([]);

    await tabTo(page, next, "Shift+Tab");
    await page.keyboard.press("Enter");
    await page.waitForURL((url) => new URLSearchParams(url.hash).get("screen") !== screen);
  }
  expect(visited).toEqual(expect.arrayContaining(PLACES));
  await page.locator(".worksheet").waitFor();
  expect(await axeViolations(page)).toEqual([]);
});
