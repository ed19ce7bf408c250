// `npm run dev` in a fresh copy of the sources: each kind of edit reaches an open page by itself.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { useBrowser } from "../browser/fixture.js";
import { fasta, randomText } from "../browser/opening.js";
import { freshSources } from "./fresh-sources.js";

const browser = useBrowser();
const COMPILING = { timeout: 600_000 };
let sources;
let server;
let address;

beforeAll(async () => {
  sources = freshSources();
  server = spawn("npm", ["run", "dev"], {
    cwd: sources,
    env: { ...process.env, PORT: "0", NODE_ENV: undefined, npm_config_prefer_offline: "true" },
    // In a group of its own, so that npm's children end with it.
    detached: true,
  });
  address = await new Promise((resolve, reject) => {
    let output = "";
    server.stderr.on("data", (data) => (output += data));
    server.stdout.on("data", (data) => {
      output += data;
      const url = output.match(/is at (\S+) /)?.[1];
      if (url) resolve(url);
    });
    server.on("exit", () => reject(new Error(output)));
  });
});

afterAll(() => {
  if (server.exitCode === null) process.kill(-server.pid);
});

async function open(path) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(address + path);
  return page;
}

/** @returns a function that undoes the edit */
function edit(file, change) {
  const path = join(sources, file);
  const text = readFileSync(path, "utf8");
  writeFileSync(path, change(text));
  return () => writeFileSync(path, text);
}

async function withPicture(path = "") {
  const page = await open(`${path}#word=bababab`);
  await page.locator("inverse-lyndon [data-position]").first().waitFor();
  return page;
}

test("the site and embed.html draw, on loopback", async () => {
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  await withPicture();
  await withPicture("embed.html");
});

test("a file opens in the worker", async () => {
  const page = await withPicture();
  await page.evaluate(() => {
    window.answers = 0;
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", () => window.answers++);
      }
    };
  });
  const buffer = Buffer.from(fasta("genome", randomText(20_000)));
  await page.setInputFiles("input[type=file]", { name: "a.fa", mimeType: "text/plain", buffer });
  await page.getByText("20,000").first().waitFor();
  expect(await page.evaluate(() => window.answers)).toBeGreaterThan(0);
});

test("the Embed page hands out a script that draws", async () => {
  const page = await open("#page=embed&word=bababab");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download the script" }).click(),
  ]);
  browser.server.pages.set("/handed-out.js", { body: readFileSync(await download.path()) });
  const host = await browser.host('<inverse-lyndon word="bababab"></inverse-lyndon>', {
    script: '<script src="/handed-out.js"></script>',
  });
  expect(await host.locator("[data-position]").count()).toBeGreaterThan(0);
});

const hasStyle = (selector) => {
  const element = document.querySelector(selector);
  return element && getComputedStyle(element).getPropertyValue("--edited") === "1";
};

test.each([
  ["TypeScript", "web/state/state.ts", "globalThis.edited = true;", () => window.edited],
  ["the site's CSS", "web/site/shell/site.css", "header { --edited: 1 }", hasStyle, "header"],
  [
    "the element's CSS",
    "web/element/styles/frame.css",
    ":host { --edited: 1 }",
    hasStyle,
    "inverse-lyndon",
  ],
  ["HTML", "public/index.html", '<p id="edited"></p>', () => document.querySelector("#edited")],
])("an edit to %s shows", async (_kind, file, addition, shows, selector) => {
  const page = await withPicture();
  edit(file, (text) => text + addition);
  await page.waitForFunction(shows, selector);
  await page.locator("inverse-lyndon [data-position]").first().waitFor();
  expect(page.url()).toContain("word=bababab");
});

test("a lesson shows when it is edited or added, and goes when it is removed", async () => {
  const folder = "web/site/pages/lessons/content";
  const file = join(folder, readdirSync(join(sources, folder))[0]);
  const titled = (title) => (text) => text.replace(/^# .*/, `# ${title}`);
  const page = await open("#page=lessons");
  await page.getByText("Lyndon and inverse Lyndon words").first().waitFor();
  edit(file, titled("An edited lesson"));
  await page.getByText("An edited lesson").first().waitFor();

  const added = join(sources, folder, "99-added.md");
  writeFileSync(added, titled("An added lesson")(readFileSync(join(sources, file), "utf8")));
  await page.getByText("An added lesson").first().waitFor();
  rmSync(added);
  await page.getByText("An added lesson").first().waitFor({ state: "detached" });
});

test("an error in the C++ shows over the page, and the mended C++ runs", async () => {
  const page = await withPicture();
  const undo = edit("wasm/include/inverse_lyndon/word.hpp", (text) => `#error Not yet\n${text}`);
  await page.locator("vite-error-overlay").getByText("Not yet").first().waitFor(COMPILING);

  const greeted = page.waitForEvent("console", {
    predicate: (message) => message.text() === "Edited C++",
    ...COMPILING,
  });
  const greeting = `#include <emscripten/html5.h>
    EMSCRIPTEN_BINDINGS(edited) { emscripten_console_log("Edited C++"); }`;
  undo();
  edit("wasm/bindings.cpp", (text) => text + greeting);
  await greeted;
  await page.locator("inverse-lyndon [data-position]").first().waitFor();
  expect(await page.locator("vite-error-overlay").count()).toBe(0);
});
