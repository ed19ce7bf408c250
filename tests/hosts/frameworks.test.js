// Hosts that render with React or Vue, and turn their pages without loading one.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/shell.js";
import { useBrowser } from "../browser/fixture.js";
import { expectPicture, expectProperty, expectTheme } from "../browser/hosting/picture.js";
import { addPackage, copyProject, installLocked, runIn, serveFolder } from "./project.js";

const browser = useBrowser();

async function installed(name, files) {
  return addPackage(await installLocked(copyProject(`tests/hosts/projects/${name}`, files)));
}

const runTool = (folder, tool, ...args) =>
  runIn(folder, join(folder, "node_modules/.bin", tool), ...args);

/** `hasStarted` runs in the page, and tells that the framework has taken over from its static HTML. */
async function expectDocsToWork(folder, { hasStarted, themeSwitch }) {
  const page = await browser.newPage();
  const element = page.locator("inverse-lyndon");
  const go = (name) => page.locator("aside").getByRole("link", { name }).first().click();
  await page.goto(`${await serveFolder(folder)}/notes/`);
  await page.waitForFunction(hasStarted);
  await page.evaluate("window.isSameDocument = true");
  await go("Arcs");
  await expectPicture(element);
  await expectProperty(element, "select", 4);
  await expectTheme(element, "light");
  await page.locator(themeSwitch).first().click();
  await expectTheme(element, "dark");
  await element.getByRole("textbox", { name: "Word" }).fill("");
  await page.keyboard.type("ban/ana");
  await expectPicture(element, "ban/ana");
  await go("Start");
  await element.waitFor({ state: "detached" });
  await page.goBack();
  await expectPicture(element);
  expect(await page.evaluate("window.isSameDocument")).toBe(true);
  return page;
}

describe("Docusaurus", () => {
  let folder;
  beforeAll(async () => {
    const script = { "static/inverse-lyndon.js": "dist/inverse-lyndon.js" };
    folder = await installed("docusaurus", script);
  });

  test.each([
    ["the script", "docusaurus.config.js"],
    ["the package", "with-package.config.js"],
  ])("with %s: from the sidebar, and on a page loaded directly", async (_way, config) => {
    const options = ["--config", config, "--out-dir", "notes", "--no-minify"];
    await runTool(folder, "docusaurus", "build", ...options);
    const hasStarted = "document.documentElement.dataset.hasHydrated === 'true'";
    const page = await expectDocsToWork(folder, {
      hasStarted,
      themeSwitch: 'button[aria-label*="dark and light"]',
    });
    await page.goto(new URL("/notes/arcs/", page.url()).href);
    await page.waitForFunction(hasStarted);
    await expectPicture(page.locator("inverse-lyndon"));
  });
});

test("VitePress: from the sidebar, and on a page loaded directly", async () => {
  const folder = await installed("vitepress");
  await runTool(folder, "vitepress", "build", "--outDir", "notes");
  const hasStarted = "document.querySelector('#app').__vue_app__ !== undefined";
  const page = await expectDocsToWork(folder, { hasStarted, themeSwitch: ".VPSwitchAppearance" });
  await page.reload();
  await page.waitForFunction(hasStarted);
  await expectPicture(page.locator("inverse-lyndon"));
});

test.each(["18", "19"])("React %s: the tag type-checks, draws, and is heard", async (version) => {
  const folder = copyProject("tests/hosts/projects/react");
  cpSync(join(folder, version), folder, { recursive: true });
  addPackage(await installLocked(folder));
  expect(await runIn(folder, join(root, "node_modules/.bin/tsc"))).toBe("");

  await build({ root: folder, configFile: false, logLevel: "error", base: "./" });
  const page = await browser.newPage();
  await page.goto(`${await serveFolder(folder)}/dist/`);
  const element = page.locator("inverse-lyndon");
  await expectPicture(element);
  await expectProperty(element, "loop", false);
  await element.getByRole("textbox", { name: "Word" }).fill("banana");
  await page.locator("main > output", { hasText: "banana" }).waitFor();
  await expectPicture(element, "banana");

  // A program may have React without its types, and must not be blamed for ours.
  rmSync(join(folder, "node_modules/@types"), { recursive: true });
  writeFileSync(join(folder, "main.tsx"), 'import "inverse-lyndon/element";');
  expect(await runIn(folder, join(root, "node_modules/.bin/tsc"))).toBe("");
});
