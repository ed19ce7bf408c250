// The main flow in a second browser. Playwright cannot drive a stock Firefox; Puppeteer can.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { findFirefox } from "../../scripts/tools.js";
import { dist, serve } from "../browser/harness.js";
import {
  expectPicture,
  expectProperty,
  expectStrictHostToSetTheme,
  tag,
} from "../browser/hosting/picture.js";
import { emptyFolder } from "./project.js";

const SITE = pathToFileURL(join(dist, "site")).href;
let firefox;
let server;
let page;
let faults;

beforeAll(async () => {
  firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1280, height: 720 },
    timeout: 180_000,
  });
  server = await serve();
});
beforeEach(async () => {
  faults = [];
  page = await firefox.newPage();
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});
afterAll(async () => {
  await firefox?.close();
  server?.close();
});

async function open(address) {
  await page.goto(address);
  return page.waitForSelector("inverse-lyndon");
}

const inside = (selector) => page.waitForSelector(`inverse-lyndon >>> ${selector}`);
const waitForText = (text) =>
  page.waitForFunction((wanted) => document.body.textContent.includes(wanted), {}, text);

async function typeWord(word) {
  await (await inside("textarea")).evaluate((field) => {
    field.focus();
    field.select();
  });
  await page.keyboard.type(word);
}

test.each(["index.html", "inverse-lyndon-offline.html"])(
  "%s by double-click: type, point, step, play, and come back by the link",
  async (file) => {
    const element = await open(`${SITE}/${file}`);
    await typeWord("bababab");
    await expectPicture(element, "bababab");
    await (await inside('[data-position="4"]')).hover();
    await expectProperty(element, "select", 4);

    await (await inside('[role="tab"]:nth-of-type(2)')).click();
    await expectProperty(element, "view", "steps");
    await (await inside("[part=picture]")).focus();
    await page.keyboard.press(" ");
    await page.waitForFunction((own) => own.step >= 2, {}, element);
    await page.keyboard.press("Home");
    await expectProperty(element, "step", 0);
    await page.keyboard.press("ArrowRight");
    await expectProperty(element, "step", 1);

    await page.waitForFunction(() => /step=1(&|$)/.test(location.hash));
    const link = await page.evaluate(() => location.href);
    await page.goto("about:blank");
    const again = await open(link);
    await expectProperty(again, "word", "bababab");
    await expectProperty(again, "step", 1);
  },
);

test("a gzipped file opens: a short record in the element, a long one in the explorer", async () => {
  const element = await open(`${SITE}/index.html`);
  const choose = async (name, ...members) => {
    const path = join(emptyFolder(), name);
    writeFileSync(path, Buffer.concat(members.map((text) => gzipSync(text))));
    await (await page.$('input[type="file"]')).uploadFile(path);
  };
  await choose("short.fa.gz", ">a\nGA", "TTACA");
  await expectPicture(element, "GATTACA");
  await choose("long.fa.gz", `>many\n${"GATTACAGGC\n".repeat(20_000)}`);
  await waitForText("200,000 symbols");
  await page.type(".place", "100002\n");
  const cell = await page.waitForSelector('[aria-busy="false"] [data-position="100002"]');
  expect(await cell.evaluate((mark) => mark.textContent)).toContain("G");

  // A download is made in a worker, and must outlive it.
  await page.evaluate(() => {
    window.saved = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(fetch(this.href).then((response) => response.text()));
      };
    });
  });
  await page.click(".downloads .opener");
  await page.click(".downloads .sheet button");
  expect(await page.evaluate(async () => (await window.saved).split("\n").length)).toBe(200_004);
});

test("the widget under a strict policy follows its host's theme", async () => {
  await expectStrictHostToSetTheme(server, page, open);
});

test("in a scaled slide the pointer hits the right cell, and the host hears no typing", async () => {
  server.pages.set("/slide.html", {
    body: `<!doctype html><section style="transform: scale(0.6)">${tag()}</section>
      <script>heard = 0; addEventListener("keydown", () => heard++)</script>
      <script src="inverse-lyndon.js"></script>`,
  });
  const element = await open(`${server.url}/slide.html`);
  await typeWord("banana");
  await expectPicture(element, "banana");
  for (const position of [1, 4, 8]) {
    await (await inside(`[data-position="${position}"]`)).hover();
    await expectProperty(element, "select", position);
  }
  expect(await page.evaluate("heard")).toBe(0);
});

test("embed.html draws its fragment", async () => {
  await expectPicture(await open(`${SITE}/embed.html#word=banana`), "banana");
});
