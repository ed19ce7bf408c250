import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { drawn, useBrowser } from "../fixture.js";
import { dist } from "../harness.js";
import { expectPicture, expectProperty, STRICT_POLICY, tag } from "./picture.js";

const browser = useBrowser();
const script = readFileSync(join(dist, "inverse-lyndon.js"), "utf8");
const TWO_LINES = `<script src="inverse-lyndon.js"></script>\n${tag('select="2"')}`;
const strict = { "content-security-policy": STRICT_POLICY };

describe("where the page is", () => {
  test.each(["utf-8", "windows-1252"])("two lines work from file://, in %s", async (charset) => {
    const folder = mkdtempSync(join(tmpdir(), "two lines "));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(join(dist, "inverse-lyndon.js"), join(folder, "inverse-lyndon.js"));
    writeFileSync(join(folder, "page.html"), `<meta charset="${charset}">${TWO_LINES}`);
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, "page.html")).href);
    await expectPicture(page.locator("inverse-lyndon"));
    expect(await page.locator("[part=caption]").innerText()).toContain("λ⁻¹[2]");
  });

  test("under a sub-path, the script is the only request", async () => {
    browser.server.pages.set("/a/b/index.html", { body: TWO_LINES });
    browser.server.pages.set("/a/b/inverse-lyndon.js", { body: script });
    const page = await browser.newPage();
    const requests = [];
    page.on("request", (request) => requests.push(request.url().replace(browser.server.url, "")));
    await page.goto(`${browser.server.url}/a/b/`);
    await expectPicture(page.locator("inverse-lyndon"));
    for (const name of ["Steps", "Factors", "Compare"])
      await page.getByRole("tab", { name }).click();
    await drawn(page);
    expect(requests.filter((path) => path !== "/favicon.ico")).toEqual([
      "/a/b/",
      "/a/b/inverse-lyndon.js",
    ]);
  });
});

describe("under a strict Content Security Policy", () => {
  test("every view is styled and works, with a clean console", async () => {
    const page = await browser.host("", { headers: strict });
    const messages = [];
    page.on("console", (message) => messages.push(message.text()));
    await page.reload();
    await page.evaluate(() => document.body.append(document.createElement("inverse-lyndon")));
    const element = page.locator("inverse-lyndon");
    await page.getByRole("textbox", { name: "Word" }).fill("bababab");
    await expectPicture(element, "bababab");
    for (const menu of [".examples", ".options"]) await page.locator(`${menu} .opener`).click();
    for (const name of ["Steps", "Factors"]) {
      await page.getByRole("tab", { name }).click();
      await page.getByRole("button", { name: "First step" }).dispatchEvent("click");
      await page.getByRole("button", { name: "Forward" }).click();
      await expectProperty(element, "step", 1);
    }
    await page.getByRole("tab", { name: "Compare" }).click();
    await drawn(page);
    expect(messages).toEqual([]);
  });

  test("where WebAssembly is forbidden, it says so and keeps the fallback", async () => {
    const page = await browser.host(tag("", "<p>A still picture</p>"), {
      headers: { "content-security-policy": "default-src 'self'" },
    });
    expect(await page.getByRole("alert").innerText()).toContain("'wasm-unsafe-eval'");
    expect(await page.getByText("A still picture").isVisible()).toBe(true);
    page.faults.length = 0;
  });
});

describe("before the script loads", () => {
  test("the children show, and the picture then replaces them", async () => {
    const page = await browser.host(tag("", "<p>A still picture</p>"), { script: "" });
    expect(await page.getByText("A still picture").isVisible()).toBe(true);
    await page.addScriptTag({ url: "/inverse-lyndon.js" });
    await expectPicture(page.locator("inverse-lyndon"));
    expect(await page.getByText("A still picture").isVisible()).toBe(false);
  });

  test("properties that were set still apply, and stay live", async () => {
    const page = await browser.host('<inverse-lyndon word="ab"></inverse-lyndon>', { script: "" });
    const element = page.locator("inverse-lyndon");
    await element.evaluate((own) => Object.assign(own, { word: "bababab", select: 3, loop: true }));
    await page.addScriptTag({ url: "/inverse-lyndon.js" });
    await expectPicture(element, "bababab");
    expect(await element.getAttribute("select")).toBe("3");
    expect(await element.getAttribute("loop")).toBe("");
    await element.evaluate((own) => Object.assign(own, { word: "cab" }));
    await expectPicture(element, "cab");
  });

  test("so do those of an element that joins the page only afterwards", async () => {
    const page = await browser.host("", { script: "" });
    const early = await page.evaluateHandle(() =>
      Object.assign(document.createElement("inverse-lyndon"), { word: "bababab" }),
    );
    await page.addScriptTag({ url: "/inverse-lyndon.js" });
    await early.evaluate((own) => document.body.append(own));
    await expectPicture(page.locator("inverse-lyndon"), "bababab");
  });
});

describe("in company", () => {
  const SCRIPT = '<script src="/inverse-lyndon.js"></script>';
  const COUNT_INSTANCES = `<script>
    instances = 0;
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = (...args) => (instances++, instantiate(...args));
  </script>`;

  test("twenty share one WebAssembly instance, and neither ids nor state", async () => {
    const words = Array.from({ length: 20 }, (_, k) => (37 * k + 70).toString(3));
    const tags = words.map((word) => `<inverse-lyndon word="${word}"></inverse-lyndon>`);
    const page = await browser.host(COUNT_INSTANCES + SCRIPT + tags.join(""));
    const elements = await page.locator("inverse-lyndon").all();
    await elements[3].getByRole("textbox", { name: "Word" }).fill("banana");
    words[3] = "banana";
    for (const [k, element] of elements.entries()) await expectPicture(element, words[k]);
    expect(await page.evaluate("instances")).toBe(1);
    expect(await page.locator("[id]").count()).toBe(0);
  });

  test("arrowheads stay when the first of twenty is hidden, then removed", async () => {
    const page = await browser.host(tag('controls="none"').repeat(20));
    const last = page.locator("inverse-lyndon").last();
    await page.addStyleTag({ content: "inverse-lyndon { position: fixed; top: 0; left: 0 }" });
    const alone = await browser.host(tag('controls="none"'));
    await alone.addStyleTag({ content: "inverse-lyndon { position: fixed; top: 0; left: 0 }" });
    for (const own of [page, alone]) await own.evaluate(() => new Promise(requestAnimationFrame));
    const picture = (element) => element.locator("[part=picture]").screenshot();
    const expected = await picture(alone.locator("inverse-lyndon"));
    for (const act of [(first) => first.setAttribute("hidden", ""), (first) => first.remove()]) {
      await page.locator("inverse-lyndon").first().evaluate(act);
      expect((await picture(last)).equals(expected)).toBe(true);
    }
  });

  test("the script may be included twice", async () => {
    const page = await browser.host(COUNT_INSTANCES + SCRIPT + tag() + SCRIPT + tag());
    for (const element of await page.locator("inverse-lyndon").all()) await expectPicture(element);
    expect(await page.evaluate("instances")).toBe(1);
  });

  test.each([
    ["a script tag", SCRIPT],
    ["RequireJS itself", '<script>require(["/inverse-lyndon.js"])</script>'],
  ])("beside RequireJS, loaded by %s", async (_name, loader) => {
    const body = readFileSync(createRequire(import.meta.url).resolve("requirejs/require.js"));
    browser.server.pages.set("/require.js", { body });
    const page = await browser.host(`<script src="/require.js"></script>${tag()}`, {
      script: loader,
    });
    await expectPicture(page.locator("inverse-lyndon"));
    // A stray anonymous define() would make the host's next require() throw.
    const answer = await page.evaluate(() => {
      window.define("answer", () => 42);
      return new Promise((resolve) => window.require(["answer"], resolve));
    });
    expect(answer).toBe(42);
  });
});
