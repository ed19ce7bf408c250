import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { findMkdocs, findSphinx } from "../../scripts/tools.js";
import { useBrowser } from "../browser/fixture.js";
import {
  expectPicture,
  expectPointerToHit,
  expectProperty,
  expectTheme,
} from "../browser/hosting/picture.js";
import { addPackage, copyProject, runIn, serveFolder } from "./project.js";

const browser = useBrowser();
const SCRIPT = "dist/inverse-lyndon.js";

async function open(address, options) {
  const page = await browser.newPage(options);
  await page.goto(address);
  return { page, element: page.locator("inverse-lyndon").first() };
}

test("MkDocs Material: search keys, the palette switch and instant navigation", async () => {
  const folder = copyProject("tests/hosts/projects/mkdocs", { "docs/inverse-lyndon.js": SCRIPT });
  await runIn(folder, findMkdocs(), "build", "--strict", "--site-dir", "notes");
  const address = `${await serveFolder(folder)}/notes/`;
  const { page, element } = await open(address, { colorScheme: "dark" });
  await expectPicture(element);
  await expectTheme(element, "light");
  await page.locator('label[title="Dark"]').click();
  await expectTheme(element, "dark");

  // In this theme S, F and / open the search, and N and P turn the page.
  const isSearching = () => page.locator("#__search").isChecked();
  await element.getByRole("textbox", { name: "Word" }).fill("");
  await page.keyboard.type("snf/p.");
  await expectPicture(element, "snf/p.");
  expect([await isSearching(), page.url()]).toEqual([false, address]);
  await page.locator("h1").click();
  await page.keyboard.press("s");
  await expect.poll(isSearching, { timeout: 20_000 }).toBe(true);
  await page.keyboard.press("Escape");

  await page.evaluate("window.isSameDocument = true");
  await page.getByRole("link", { name: "watch the algorithm" }).click();
  await expectProperty(element, "view", "steps");
  await expectTheme(element, "dark");
  await element.getByRole("button", { name: "Forward" }).click();
  await expectProperty(element, "step", 1);
  await page.goBack();
  await expectPicture(element);
  expect(await page.evaluate("window.isSameDocument")).toBe(true);
});

test("Sphinx, opened by double-click: arrow keys select, and turn the page only from outside", async () => {
  const folder = copyProject("tests/hosts/projects/sphinx", {
    "_static/inverse-lyndon.js": SCRIPT,
  });
  await runIn(folder, findSphinx(), "-W", "-q", ".", "_build");
  const address = pathToFileURL(join(folder, "_build/index.html")).href;
  const { page, element } = await open(address);
  await expectPicture(element);
  await element.locator("[part=picture]").press("ArrowRight");
  await expectProperty(element, "select", 5);
  expect(page.url()).toBe(address);
  await page.getByRole("heading", { name: "Arcs" }).click();
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/further\.html$/);
});

test("reveal.js: scaled slides, their backgrounds, and who gets the keys", async () => {
  const folder = copyProject("tests/hosts/projects/reveal", {
    "inverse-lyndon.js": SCRIPT,
    reveal: "node_modules/reveal.js/dist",
  });
  const { page } = await open(pathToFileURL(join(folder, "index.html")).href, {
    viewport: { width: 800, height: 500 },
  });
  const [arcs, steps] = await page.locator("inverse-lyndon").all();
  const slide = () => page.evaluate("Reveal.getIndices().h");
  const turn = async (key, to) => {
    await page.keyboard.press(key);
    await page.waitForFunction(
      (h) =>
        window.Reveal.getIndices().h === h &&
        window.Reveal.getCurrentSlide().getAnimations().length === 0,
      to,
    );
  };
  await page.waitForFunction("Reveal.isReady()");
  expect(await page.evaluate("Reveal.getScale()")).toBeLessThan(0.8);

  await turn("ArrowRight", 1);
  await expectPicture(arcs);
  await expectTheme(arcs, "light");
  await expectPointerToHit(page, arcs, [1, 5, 10]);
  await arcs.getByRole("textbox", { name: "Word" }).fill("");
  await page.keyboard.type("n b.lo");
  await expectPicture(arcs, "n b.lo");
  expect(await page.evaluate("Reveal.isPaused() || Reveal.isOverview()")).toBe(false);
  expect(await slide()).toBe(1);

  await turn("PageDown", 2);
  await expectTheme(steps, "dark");
  const { y, height } = await steps.boundingBox();
  expect(y + height).toBeLessThan(500);
  await steps.getByRole("button", { name: "Forward" }).click();
  await expectProperty(steps, "step", 1);
  await page.keyboard.press("ArrowRight");
  await expectProperty(steps, "step", 2);
  expect(await slide()).toBe(2);
  // The widget of a slide that has gone must not keep the keys.
  await turn("PageDown", 3);
  await turn("ArrowLeft", 2);
  await expectProperty(steps, "step", 2);
});

test.each(["built", "served in development"])("a Vite app, %s", async (how) => {
  const folder = addPackage(copyProject("tests/hosts/projects/vite"));
  const config = { root: folder, configFile: false, logLevel: "warn", base: "./" };
  let address;
  if (how === "built") {
    await build(config);
    address = `${await serveFolder(folder)}/dist/`;
  } else {
    const server = await createServer({ ...config, server: { host: "127.0.0.1", port: 0 } });
    onTestFinished(() => server.close());
    address = (await server.listen()).resolvedUrls.local[0];
  }
  const { page, element } = await open(address);
  await expectPicture(element);
  await element.getByRole("textbox", { name: "Word" }).fill("dabadabdabdadac");
  await page.locator("output", { hasText: "daba · dabdab · dadac" }).waitFor();
});

test("an iframe grows to its content", async () => {
  const folder = copyProject("tests/hosts/projects/iframe", { site: "dist/site" });
  const { page } = await open(pathToFileURL(join(folder, "index.html")).href);
  const element = page.frameLocator("iframe").locator("inverse-lyndon");
  await expectPicture(element);
  const hidden = () => element.evaluate((own) => Math.abs(own.offsetHeight - innerHeight));
  await expect.poll(hidden, { timeout: 20_000 }).toBeLessThan(2);
});
