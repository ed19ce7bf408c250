import { describe, expect, test } from "vitest";
import { drawn, useBrowser } from "../fixture.js";
import { expectPicture, expectProperty, tag } from "./picture.js";

const browser = useBrowser();

/** As slide decks and documentation themes do. */
const LISTEN = `<script>
  heard = [];
  for (const type of ["keydown", "keypress", "keyup"])
    addEventListener(type, (event) => heard.push(type + " " + event.key));
</script>`;

async function pressAll(page, keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await drawn(page);
  }
}

async function keysHeard(page) {
  const heard = await page.evaluate("heard.splice(0)");
  return heard.flatMap((entry) => entry.match(/^keydown (.*)/)?.[1] ?? []);
}

describe("keys", () => {
  test("without the focus they are the host's, even under the pointer", async () => {
    const page = await browser.host(LISTEN + tag('view="steps" step="5"'));
    await page.locator("[part=picture]").hover();
    await pressAll(page, ["ArrowRight", "End", "n"]);
    expect(await keysHeard(page)).toEqual(["ArrowRight", "End", "n"]);
    await expectProperty(page.locator("inverse-lyndon"), "step", 5);
  });

  test("with the focus, stepping and typing reach one widget and not the host", async () => {
    const page = await browser.host(LISTEN + tag('view="steps"').repeat(2));
    const [first, second] = await page.locator("inverse-lyndon").all();
    await second.locator("[part=picture]").focus();
    await pressAll(page, ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]);
    await expectProperty(second, "step", 2);
    await expectProperty(first, "step", 0);
    await first.getByRole("textbox", { name: "Word" }).fill("");
    await page.keyboard.type("s/f n.p?");
    await pressAll(page, ["ArrowLeft", "Backspace"]);
    await expectProperty(first, "word", "s/f n.?");
    expect(await page.evaluate("heard")).toEqual([]);
  });

  test("a presenter's remote and the host's shortcuts still get through", async () => {
    const page = await browser.host(LISTEN + tag('view="steps"'));
    await page.locator("[part=picture]").focus();
    await pressAll(page, ["PageDown", "PageUp", "Escape", "Control+k"]);
    expect(await keysHeard(page)).toEqual(["PageDown", "PageUp", "Escape", "Control", "k"]);
  });

  test("a click on a still figure does not cost the host its keys", async () => {
    const page = await browser.host(LISTEN + tag('controls="none"'));
    await page.locator("[part=picture]").click();
    await pressAll(page, ["ArrowRight", "s"]);
    expect(await keysHeard(page)).toEqual(["ArrowRight", "s"]);
  });

  test("a looping excerpt keeps only the key that pauses it", async () => {
    const page = await browser.host(LISTEN + tag('view="steps" controls="none" autoplay loop'));
    await page.locator("[part=picture]").focus();
    await pressAll(page, ["ArrowRight", " "]);
    expect(await keysHeard(page)).toEqual(["ArrowRight"]);
  });
});

describe("the host page", () => {
  function readHost() {
    const copy = document.documentElement.cloneNode(true);
    for (const element of copy.querySelectorAll("inverse-lyndon")) element.remove();
    for (const script of copy.querySelectorAll("script")) script.remove();
    return {
      markup: copy.outerHTML,
      address: location.href,
      history: history.length,
      scroll: [scrollX, scrollY],
      sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
      stored: localStorage.length + sessionStorage.length + document.cookie.length,
    };
  }

  test("keeps its address, scroll position, markup and styles", async () => {
    const gap = '<div style="height: 2000px"></div>';
    const long = `<inverse-lyndon word="${"ab".repeat(200)}" view="steps" step="900" autoplay></inverse-lyndon>`;
    const page = await browser.host(gap + tag() + gap + long, {
      script: "",
      viewport: { width: 1280, height: 1000 },
    });
    await page.evaluate(() => {
      location.hash = "word=zzz&view=compare";
      scrollTo(0, 1950);
    });
    const before = await page.evaluate(readHost);
    await page.addScriptTag({ url: "/inverse-lyndon.js" });
    const element = page.locator("inverse-lyndon").first();
    await expectPicture(element);
    expect(await page.evaluate(() => document.activeElement.localName)).toBe("body");

    await element.getByRole("textbox", { name: "Word" }).fill("ab".repeat(100));
    await pressAll(page, ["Enter", "End", "Home"]);
    await element.getByRole("tab", { name: "Steps" }).click();
    await element.locator("[part=picture]").focus();
    await pressAll(page, ["End", "Home", " ", " ", "n", "ArrowRight"]);
    await expectProperty(element, "view", "steps");
    expect(await page.evaluate(readHost)).toEqual(before);
  });

  test.each(["structure", "steps"])("cannot restyle the %s view by accident", async (view) => {
    const hostile = `<style>
      * { box-sizing: content-box; margin: 0; line-height: 3; letter-spacing: 4px; word-spacing: 1em }
      html { font: italic 700 62.5% serif; --ink: red; --paper: red; --next: red; --mono: serif }
      body { color: red; text-align: right; text-transform: uppercase; text-indent: 3em; white-space: pre;
        direction: rtl; text-shadow: 1px 1px red; fill: red; stroke: red; list-style: square; font-size: 40px }
      svg, path, text, p, div, button, textarea, .frame, .picture, .visually-hidden { display: none !important }
    </style>`;
    const shots = [];
    for (const style of ["<style>body { margin: 0 }</style>", hostile]) {
      const page = await browser.host(style + tag(`view="${view}" select="4" step="12"`), {
        reducedMotion: "reduce",
      });
      shots.push(await page.locator("inverse-lyndon").screenshot());
    }
    expect(shots[1].equals(shots[0])).toBe(true);
  });

  test("can restyle it on purpose", async () => {
    const page = await browser.host(
      `<style>body { --inverse-lyndon-next: rgb(1, 2, 3) }</style>${tag()}`,
    );
    const arc = page.locator('[data-edge="next"] path').first();
    expect(await arc.evaluate((path) => getComputedStyle(path).stroke)).toBe("rgb(1, 2, 3)");
  });
});
