import { test } from "vitest";
import { useBrowser } from "../fixture.js";
import { expectTheme, tag } from "./picture.js";

const browser = useBrowser();
const OPPOSITE = { light: "dark", dark: "light" };

test("a page that says nothing gets the system's theme, live", async () => {
  const page = await browser.host(tag());
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expectTheme(page.locator("inverse-lyndon"), colorScheme);
  }
});

const COLOURS = "body { background: white } body.night { background: #123 }";

test.each([
  ["data-theme", "", (theme) => document.documentElement.setAttribute("data-theme", theme)],
  ["data-bs-theme", "", (theme) => document.documentElement.setAttribute("data-bs-theme", theme)],
  ["a class", "", (theme) => document.documentElement.setAttribute("class", `js ${theme}`)],
  [
    "color-scheme",
    "",
    (theme) => document.documentElement.style.setProperty("color-scheme", theme),
  ],
  [
    "a class of its own",
    `<style>${COLOURS}</style>`,
    (theme) => document.body.classList.toggle("night", theme === "dark"),
  ],
  [
    "a fading background",
    `<style>${COLOURS} body { transition: background 0.2s }</style>`,
    (theme) => document.body.classList.toggle("night", theme === "dark"),
  ],
  [
    "an oklch background",
    "",
    (theme) =>
      document.body.style.setProperty(
        "background",
        `oklch(${theme === "dark" ? 0.2 : 0.97} 0.02 250)`,
      ),
  ],
  [
    "a style sheet that it swaps",
    "",
    (theme) => {
      const style = document.querySelector("style") ?? document.createElement("style");
      style.textContent = `body { background: ${theme === "dark" ? "black" : "white"} }`;
      document.head.append(style);
    },
  ],
  [
    "a checkbox and CSS alone",
    "<style>body { background: white } body:has(:checked) { background: black }</style><input type=checkbox>",
    (theme) => {
      const box = document.querySelector("input");
      if (box.checked !== (theme === "dark")) box.click();
    },
  ],
])("it follows a host that switches by %s, against the system", async (_name, head, choose) => {
  for (const system of ["light", "dark"]) {
    const page = await browser.host(head + tag(), { colorScheme: system });
    for (const theme of [OPPOSITE[system], system, OPPOSITE[system]]) {
      await page.evaluate(choose, theme);
      await expectTheme(page.locator("inverse-lyndon"), theme);
    }
  }
});

test("the nearest surroundings decide, across a host's own shadow roots", async () => {
  const page = await browser.host(`<div data-theme="light"><section>
    <template shadowrootmode="open"><div style="background: #111"><slot></slot>${tag()}</div></template>
    ${tag()}
  </section></div>`);
  for (const element of await page.locator("inverse-lyndon").all())
    await expectTheme(element, "dark");
});

test("a theme that the author names holds, until it is auto again", async () => {
  const page = await browser.host(`<main data-theme="dark">${tag('theme="light"')}</main>`);
  const element = page.locator("inverse-lyndon");
  await expectTheme(element, "light");
  await element.evaluate((own) => own.setAttribute("theme", "auto"));
  await expectTheme(element, "dark");
});
