// Presses carry the `key` and `code` that browsers report for each layout.
import { describe, expect, test } from "vitest";
import { drawn, property, useBrowser } from "./fixture.js";
import { settled } from "./opening.js";

const browser = useBrowser();
const word = "dabadabdabdadac";
const [ALT, CONTROL, SHIFT] = [1, 2, 8];

async function strike(page, key, code, modifiers = 0) {
  const session = await page.context().newCDPSession(page);
  for (const type of ["rawKeyDown", "keyUp"])
    await session.send("Input.dispatchKeyEvent", { type, key, code, modifiers });
  await drawn(page);
}

/** A page that lists the keys which reach it. */
const host = () =>
  browser.host(`<inverse-lyndon word="${word}" view="steps"></inverse-lyndon>
    <script>window.heard = []; addEventListener("keydown", ({ key }) => heard.push(key))</script>`);
const heard = (page) => page.evaluate(() => window.heard.filter((key) => key !== "Control"));

describe("keys", { tags: ["slow"] }, () => {
  test.each([
    ["with Caps Lock", "N", "n", "Q"],
    ["on a Russian layout", "т", "Т", "й"],
  ])("%s, N goes forward, Shift+N back, and Q asks", async (_name, n, shifted, q) => {
    const page = await host();
    await page.locator(".picture").press("n");
    const firstReuse = await property(page, "step");
    await strike(page, n, "KeyN");
    expect(await property(page, "step")).toBeGreaterThan(firstReuse);
    await strike(page, shifted, "KeyN", SHIFT);
    expect(await property(page, "step")).toBe(firstReuse);
    await strike(page, q, "KeyQ");
    expect(await property(page, "predict")).toBe(true);
    expect(await heard(page)).toEqual([]);
  });

  test("in a long word, [ and ] work with Option, with AltGr and on a Russian layout", async () => {
    const page = await browser.site("generate=fibonacci&length=30000");
    const viewer = page.locator(".viewer");
    const selection = async () => {
      await settled(page);
      return page.locator(".headline").innerText();
    };
    await viewer.press("]");
    const first = await selection();
    await viewer.press("]");
    const second = await selection();
    expect(second).not.toBe(first);
    await strike(page, "[", "Digit5", ALT);
    expect(await selection()).toBe(first);
    await strike(page, "]", "Digit9", ALT | CONTROL);
    expect(await selection()).toBe(second);
    await strike(page, "х", "BracketLeft");
    expect(await selection()).toBe(first);
  });

  test("from the word's field, Ctrl+K reaches the host, and typing and editing do not", async () => {
    const page = await host();
    for (const key of ["k", "/", "Control+a", "Control+z", "Control+k"])
      await page.getByRole("textbox", { name: "Word" }).press(key);
    await strike(page, "@", "KeyQ", ALT | CONTROL);
    expect(await heard(page)).toEqual(["k"]);
  });

  test("a clicked control gets the keys, even where a click gives no focus", async () => {
    const page = await host();
    // As Safari does.
    await page.evaluate(() =>
      addEventListener("mousedown", (event) => {
        event.preventDefault();
        document.activeElement.blur();
      }),
    );
    for (const name of ["Play", "Last step", "Next reuse", "Work"]) {
      await page.getByRole("button", { name, exact: true }).click();
      await page.keyboard.press("Home");
      await page.keyboard.press("ArrowRight");
      expect(await property(page, "step")).toBe(1);
    }
    expect(await heard(page)).toEqual([]);
  });
});
