import { describe, expect, test } from "vitest";
import { axeViolations, drawn, property, useBrowser } from "../fixture.js";
import { expectPicture, tag } from "./picture.js";

const browser = useBrowser();

/** A page whose clock moves only when the test says so. */
async function stoppedPage(attributes, options) {
  const page = await browser.host("", options);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.evaluate(
    (markup) => {
      window.changes = 0;
      addEventListener("change", () => window.changes++);
      document.body.innerHTML = markup;
    },
    tag(`view="steps" ${attributes}`),
  );
  await drawn(page);
  return page;
}

/** The steps shown in ten seconds, each once for as long as it stays. */
async function stepsShown(page) {
  const steps = [];
  for (let k = 0; k < 20; k++) {
    const step = await property(page, "step");
    if (step !== steps.at(-1)) steps.push(step);
    await page.clock.runFor(500);
  }
  return steps;
}

describe("controls", () => {
  test.each([
    ["full", { word: 1, tabs: 5, play: 1 }],
    ["player", { word: 0, tabs: 0, play: 1 }],
    ["none", { word: 0, tabs: 0, play: 0 }],
  ])("%s shows %o", async (controls, expected) => {
    const page = await browser.host(
      `<main><h1>Notes</h1>${tag(`view="steps" step="12" controls="${controls}"`)}</main>`,
    );
    expect({
      word: await page.getByRole("textbox", { name: "Word" }).count(),
      tabs: await page.getByRole("tab").count(),
      play: await page.getByRole("button", { name: "Play", exact: true }).count(),
    }).toEqual(expected);
    expect(await axeViolations(page)).toEqual([]);
  });

  test("none is a still figure, whatever the reader does", async () => {
    const page = await browser.host(tag('controls="none" select="4"'));
    await expectPicture(page.locator("inverse-lyndon"));
    await page.locator('[data-position="7"]').click();
    await page.keyboard.press("ArrowRight");
    expect(await property(page, "select")).toBe(4);
    // It only explains, and shows only under the pointer or with the focus.
    expect(
      await page.getByRole("button").evaluateAll((all) => all.map((b) => b.ariaLabel)),
    ).toEqual(["Explain a term of the picture"]);
  });
});

describe("autoplay, loop and range", () => {
  test("nothing moves by itself without autoplay", async () => {
    expect(await stepsShown(await stoppedPage('loop range="10-13"'))).toEqual([10]);
  });

  test("autoplay runs through the range once, and reports no change", async () => {
    const page = await stoppedPage('autoplay range="10-13"');
    expect(await stepsShown(page)).toEqual([10, 11, 12, 13]);
    expect(await page.evaluate("changes")).toBe(0);
  });

  test("with loop it starts over, from the step given", async () => {
    const page = await stoppedPage('autoplay loop range="10-12" step="11" controls="none"');
    expect((await stepsShown(page)).slice(0, 6)).toEqual([11, 12, 10, 11, 12, 10]);
  });

  test("without a range the loop covers the whole run", async () => {
    const page = await stoppedPage('autoplay loop step="9999"');
    const last = await property(page, "stepCount");
    expect((await stepsShown(page)).slice(0, 3)).toEqual([last, 0, 1]);
  });

  test("a reader can pause an excerpt that has no controls, and resume it", async () => {
    const page = await stoppedPage('autoplay loop range="10-12" controls="none"');
    await page.locator("[part=picture]").press(" ");
    expect(await stepsShown(page)).toEqual([10]);
    await page.locator("[part=picture]").press(" ");
    expect(new Set(await stepsShown(page))).toEqual(new Set([10, 11, 12]));
  });

  test("taking autoplay away stops it", async () => {
    const page = await stoppedPage("autoplay");
    await page.locator("inverse-lyndon").evaluate((own) => own.removeAttribute("autoplay"));
    expect(await stepsShown(page)).toEqual([0]);
  });

  test("the player stays inside the range", async () => {
    const page = await stoppedPage('range="10-13" controls="player"');
    const steps = [];
    for (const key of ["ArrowLeft", "End", "ArrowRight", "Home"]) {
      await page.locator("[part=picture]").press(key);
      steps.push(await property(page, "step"));
    }
    expect(steps).toEqual([10, 13, 13, 10]);
  });

  test("a bad range is named, and the whole run plays", async () => {
    const page = await stoppedPage('autoplay range="40-10"');
    expect(await page.getByRole("alert").innerText()).toMatch(/range.*40-10/);
    expect((await stepsShown(page)).slice(0, 2)).toEqual([0, 1]);
  });
});
