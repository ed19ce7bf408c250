import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { axeViolations, drawn, property, useBrowser } from "../fixture.js";
import { dist } from "../harness.js";
import { expectPicture, expectProperty } from "./picture.js";

const browser = useBrowser();

const card = (page, name) => page.getByRole("region", { name, exact: true });
const snippet = (page, name) => card(page, name).locator("pre").textContent();

async function expectTag(page, attributes) {
  await expect
    .poll(() => snippet(page, "Script"), { timeout: 20_000 })
    .toBe(
      `<script src="inverse-lyndon.js"></script>\n<inverse-lyndon ${attributes}></inverse-lyndon>`,
    );
}

test("it starts from what was being explored, and follows the preview", async () => {
  const page = await browser.site("word=bababab&view=steps&step=11");
  await page.getByRole("button", { name: "Forward" }).click();
  await page.getByRole("link", { name: "Embed" }).click();
  await expectTag(page, 'word="bababab" view="steps" step="12"');
  await page.getByRole("button", { name: "Forward" }).click();
  await expectTag(page, 'word="bababab" view="steps" step="13"');
  await page.waitForURL(/step=13/);
  await page.reload();
  await expectTag(page, 'word="bababab" view="steps" step="13"');
});

test("the choices reach the preview and both snippets; autoplay moves only the preview", async () => {
  const page = await browser.site("page=embed&word=bababab&select=2");
  expect(await page.getByLabel("Autoplay").isDisabled()).toBe(true);
  await page.getByRole("combobox", { name: "View" }).selectOption("steps");
  await page.getByRole("combobox", { name: "Controls" }).selectOption("none");
  await page.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  await page.getByLabel("Range").pressSequentially("10-40");
  await page.getByLabel("Loop").check();
  await page.getByLabel("Autoplay").check();
  await page.waitForFunction(() => document.querySelector("inverse-lyndon").step > 10);
  expect(await property(page, "controls")).toBe("none");
  await expectTag(
    page,
    'word="bababab" view="steps" theme="dark" controls="none" autoplay loop range="10-40"',
  );
  expect(await snippet(page, "Iframe")).toContain(
    `src="${browser.server.url}/site/embed.html#word=bababab&amp;view=steps&amp;theme=dark&amp;controls=none&amp;autoplay=&amp;loop=&amp;range=10-40"`,
  );
  await page.getByRole("combobox", { name: "View" }).selectOption("structure");
  await expectTag(page, 'word="bababab" theme="dark" controls="none"');
});

test("a bad range is explained, and the last good one stays", async () => {
  const page = await browser.site("page=embed&word=bababab&view=steps&range=3-9");
  await page.getByLabel("Range").fill("9-3");
  await page.getByText("Give two steps in order").waitFor();
  expect(await page.getByLabel("Range").inputValue()).toBe("9-3");
  await expectTag(page, 'word="bababab" view="steps" range="3-9"');
});

test.each([`"><b a='&amp;</script>`, "*a*_b_`c`\\{{d}}$[e]|", " a\r\n\tb\u00a0\u0085\u202e😀 "])(
  "both snippets, pasted into a page, bring back %j",
  async (word) => {
    const page = await browser.site({ page: "embed", word });
    const [script, iframe] = [await snippet(page, "Script"), await snippet(page, "Iframe")];
    // Nothing is left that Markdown or a template language would act on.
    expect(script.split("\n")).toEqual([
      expect.any(String),
      expect.not.stringMatching(/[*_`\\{$[|\r\t]/),
    ]);
    const host = await browser.host(script + iframe, { script: "" });
    await expectProperty(host.locator("inverse-lyndon"), "word", word);
    await expectProperty(host.frameLocator("iframe").locator("inverse-lyndon"), "word", word);
  },
);

test("a word that HTML cannot hold is sent to the iframe", async () => {
  const page = await browser.site("page=embed&word=a%00b");
  expect(await card(page, "Script").getByRole("alert").innerText()).toContain("Use the iframe");
});

test("the iframe takes the published address, and is high enough", async () => {
  const page = await browser.site("page=embed&word=bababab&view=steps");
  await page.getByText("only on your computer").waitFor();
  await page.getByLabel("Address of embed.html").fill('/site/embed.html?"#old');
  expect(await page.getByText("only on your computer").count()).toBe(0);
  const { width } = await page.locator("inverse-lyndon").boundingBox();
  const host = await browser.host(
    `<div style="width: ${width}px">${await snippet(page, "Iframe")}</div>`,
  );
  const element = host.frameLocator("iframe").locator("inverse-lyndon");
  await expectProperty(element, "word", "bababab");
  const spare = await element.evaluate((own) =>
    own.ready.then(() => innerHeight - own.offsetHeight),
  );
  expect(spare).toBeGreaterThanOrEqual(0);
  expect(spare).toBeLessThan(20);
});

test("Copy puts each snippet on the clipboard", async () => {
  const page = await browser.site("page=embed", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  for (const name of ["Script", "Iframe"]) {
    await card(page, name).getByRole("button", { name: "Copy" }).press("Enter");
    await card(page, name).getByText("Copied the snippet.").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      await snippet(page, name),
    );
  }
});

test.each([
  ["index.html", "only on your computer"],
  ["inverse-lyndon-offline.html", "has no embed.html"],
])("opened by double-click, %s hands out the very script", async (file, warning) => {
  const page = await browser.newPage();
  await page.goto(`${pathToFileURL(join(dist, "site", file))}#page=embed&word=bababab`);
  await expectPicture(page.locator("inverse-lyndon"), "bababab");
  expect(await card(page, "Iframe").innerText()).toContain(warning);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download the script" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("inverse-lyndon.js");
  const saved = readFileSync(await download.path());
  expect(saved.equals(readFileSync(join(dist, "inverse-lyndon.js")))).toBe(true);
});

test.each([
  ["light", 1280, "structure"],
  ["dark", 390, "steps"],
])("it is accessible and fits, in %s at %i pixels", async (colorScheme, width, view) => {
  const page = await browser.site(`page=embed&word=bababab&view=${view}`, {
    colorScheme,
    viewport: { width, height: 720 },
  });
  await drawn(page);
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    width,
  );
});
