// What a lecturer with a Mac does, over HTTP and by double-click.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { dist, serve } from "../browser/harness.js";
import {
  expectPicture,
  expectProperty,
  expectStrictHostToSetTheme,
  WORD,
} from "../browser/hosting/picture.js";
import { fasta } from "../browser/opening.js";
import { copyProject, emptyFolder } from "./project.js";
import { launchWebKit, PATIENTLY } from "./webkit.js";

let page;
let server;

const eventually = (run, ...args) => expect.poll(() => page.evaluate(run, ...args), PATIENTLY);

async function open(address) {
  await page.goto(address);
  return page.find("inverse-lyndon");
}

async function chooseFile(name, content) {
  const path = join(emptyFolder(), name);
  writeFileSync(path, content);
  await (await page.find('input[type="file"]')).chooseFile(path);
  return path;
}

/** The browser would ask where to save, so the file is caught at the link and read back. */
async function saved(act) {
  await page.evaluate(() => {
    window.saved = undefined;
    HTMLAnchorElement.prototype.click = async function () {
      window.saved = await (await fetch(this.href)).text();
    };
  });
  await act();
  await eventually(() => window.saved !== undefined).toBe(true);
  return page.evaluate(() => window.saved);
}

/** Acts in a field of the test's own, which stands for another program. */
async function inOtherField(text, act) {
  await page.evaluate((value) => {
    const field = Object.assign(document.createElement("textarea"), { id: "other", value });
    field.onpaste = ({ clipboardData: data }) => {
      window.pasted = { text: data.getData("text/plain") };
    };
    window.pasted = undefined;
    document.body.append(field);
    field.focus();
    field.select();
  }, text);
  await act();
  await page.evaluate(() => document.querySelector("#other").remove());
}

async function clipboardText() {
  await inOtherField("", async () => {
    await page.press("Control", "v");
    await eventually(() => window.pasted !== undefined).toBe(true);
  });
  return page.evaluate(() => window.pasted.text);
}

describe.runIf(process.platform === "linux")("WebKit", () => {
  beforeAll(async () => {
    server = await serve();
    page = await launchWebKit();
  });
  afterEach(async () => expect(await page.evaluate(() => window.faults)).toEqual([]));
  afterAll(async () => {
    server.close();
    await page?.close();
  });

  const onDisk = (file) => pathToFileURL(join(dist, "site", file)).href;

  describe.each([
    ["the site over HTTP", () => `${server.url}/site/index.html`],
    ["the site by double-click", () => onDisk("index.html")],
    ["the offline file", () => onDisk("inverse-lyndon-offline.html")],
  ])("%s", (_name, site) => {
    test("type, point, step, and come back by the link", async () => {
      const element = await open(site());
      await page.click("textarea");
      await page.press("Control", "a");
      await page.type("bababab");
      await expectPicture(element, "bababab");
      await (await page.find('[data-position="4"]')).hover();
      await expectProperty(element, "select", 4);

      await page.click('[role="tab"]', "Steps");
      await page.click("button", "Forward");
      await expectProperty(element, "step", 1);
      await eventually(() => location.hash).toMatch(/step=1(&|$)/);
      const again = await open(await page.evaluate(() => location.href));
      await expectProperty(again, "word", "bababab");
      await expectProperty(again, "step", 1);
    });

    test("a lesson turns its screens, and Present steps by the keys", async () => {
      const screen = () => document.querySelector("[data-screen]")?.dataset.screen;
      await page.goto(`${site()}#page=lessons`);
      await page.click("a", "Start the course");
      await page.find("[data-screen] svg text");
      const first = await page.evaluate(screen);
      await page.click('[rel="next"]');
      await eventually(screen).not.toBe(first);

      const element = await open(`${site()}#word=bababab&view=steps`);
      await page.click("button", "Present");
      await eventually(() => "present" in document.documentElement.dataset).toBe(true);
      await page.press("ArrowRight");
      await expectProperty(element, "step", 1);
      await page.click("button", "Leave");
      await eventually(() => "present" in document.documentElement.dataset).toBe(false);
    });

    test("a gzipped file and a pasted record open", async () => {
      const element = await open(site());
      await chooseFile("short.fa.gz", gzipSync(">a\nGATTACA\n"));
      await expectPicture(element, "GATTACA");
      await inOtherField(">pasted\nCATTAG\nGA\n", () => page.press("Control", "c"));
      await page.press("Control", "v");
      await expectPicture(element, "CATTAGGA");
    });

    test("a file of several pieces opens in the worker, and its factors download", async () => {
      // Each block is an inverse Lyndon word, and below the next one.
      const factors = [..."ACGT"].map((letter, k) => letter.repeat(250_000 * (k + 1)));
      const word = factors.join("");
      await open(site());
      await chooseFile("long.fa", fasta("long", word));
      await page.find("main", "2,500,000 symbols");
      await page.click(".downloads .opener");
      const bed = await saved(() => page.click(".downloads button", "factors, as BED"));
      const rows = bed
        .trimEnd()
        .split("\n")
        .map((line) => line.split("\t"));
      expect(rows.map(([, from, to]) => to - from)).toEqual(factors.map(({ length }) => length));
    });

    test("a table of many pieces downloads whole", async () => {
      await page.goto(`${site()}#generate=fibonacci&length=60000`);
      await page.click(".downloads .opener");
      const csv = await saved(() => page.click(".downloads button", "Arrays, as CSV"));
      // The heading, and a row for each symbol and sentinel.
      expect(csv.trimEnd().split("\n")).toHaveLength(1 + 60_002);
    });

    test("a figure saves, and a link, a figure and a picture reach the clipboard", async () => {
      await open(`${site()}#word=${WORD}`);
      const share = async (label) => {
        if (!(await page.evaluate(() => !!document.querySelector(".share :popover-open"))))
          await page.click(".share .opener");
        await page.click(".share button", label);
      };
      const svg = await saved(() => share("Save SVG"));
      expect(svg).toMatch(/<svg[\s\S]*>bbaa</);
      await share("Copy link");
      await page.find(".share", "Copied");
      expect(await clipboardText()).toContain(`word=${WORD}`);
      await share("Copy SVG");
      await page.find(".share", "Copied the SVG");
      expect(await clipboardText()).toBe(svg);
      await share("Copy PNG");
      await page.find(".share", "Copied the PNG");
    });
  });

  test("by double-click, a file that is really gone is still named as the cause", async () => {
    const element = await open(onDisk("index.html"));
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (job) {
        window.release = () => postMessage.call(this, job);
      };
    });
    rmSync(await chooseFile("gone.fa", ">a\nGATTACA\n"));
    await eventually(() => "release" in window).toBe(true);
    await page.evaluate(() => window.release());
    await page.find('[role="alert"]', "gone.fa");
    expect(await element.evaluate((own) => own.word)).not.toBe("GATTACA");
  });

  test("after a click on Play in a slide, the arrow keys step and do not turn the slide", async () => {
    const folder = copyProject("tests/hosts/projects/reveal", {
      "inverse-lyndon.js": "dist/inverse-lyndon.js",
      reveal: "node_modules/reveal.js/dist",
    });
    await page.goto(`${pathToFileURL(join(folder, "index.html")).href}#/2`);
    const element = await page.find('.present inverse-lyndon[view="steps"]');
    await element.evaluate((own) => {
      // Safari leaves a clicked button without the focus, where WebKitGTK gives it.
      own.shadowRoot.addEventListener("mousedown", (event) => {
        if (event.target.closest("button")) event.preventDefault();
      });
    });
    await page.click("button", "Play");
    await expect.poll(() => element.evaluate((own) => own.step), PATIENTLY).toBeGreaterThan(0);
    await page.press("Home");
    await expectProperty(element, "step", 0);
    await page.press("ArrowRight");
    await expectProperty(element, "step", 1);
    expect(await page.evaluate(() => window.Reveal.getIndices().h)).toBe(2);
  });

  test("the widget under a strict policy follows its host's theme", async () => {
    await expectStrictHostToSetTheme(server, page, open);
  });

  test("embed.html draws its fragment", async () => {
    await expectPicture(await open(`${onDisk("embed.html")}#word=banana`), "banana");
  });
});
