import { expect, test } from "vitest";
import { drawn, property, useBrowser } from "../fixture.js";

const browser = useBrowser();
const stepping = (more = "") =>
  `<inverse-lyndon word="dabadabdabdadac" view="steps" ${more}></inverse-lyndon>`;
const call = (page, act, argument) => page.locator("inverse-lyndon").evaluate(act, argument);

test.each([
  ["the finest grain", "", 0],
  ["a coarse grain", "", 2],
  ["a coarse grain in Predict mode", "predict", 2],
])("stepBy goes where the buttons go, at %s", async (_name, flag, grain) => {
  const page = await browser.host(stepping(`step="20" ${flag}`));
  await page.getByLabel("Grain").selectOption({ index: grain });
  const pressed = [];
  for (const name of ["Forward", "Forward", "Forward", "Forward", "Back", "Back"]) {
    await page.getByRole("button", { name, exact: true }).click();
    pressed.push(await property(page, "step"));
  }
  const reported = await call(page, (element) => {
    const steps = [];
    element.addEventListener("change", ({ detail }) => steps.push(detail.step));
    element.step = 20;
    for (const count of [1, 3, 0, -2]) element.stepBy(count);
    return steps;
  });
  expect(reported).toEqual([pressed[0], pressed[3], pressed[5]]);
});

test("stepBy stops at the ends of a range, and says whether it moved", async () => {
  const page = await browser.host(stepping('range="10-14" controls="none"'));
  const results = await call(page, (element) => {
    const moves = [-1, 3, Infinity, 1, NaN, -99].map((count) => [
      element.stepBy(count),
      element.step,
    ]);
    element.view = "structure";
    return [...moves, element.stepBy(1)];
  });
  expect(results).toEqual([
    [false, 10],
    [true, 13],
    [true, 14],
    [false, 14],
    [false, 14],
    [true, 10],
    false,
  ]);
});

test("calls made before the engine has loaded take effect in order", async () => {
  const page = await browser.host(stepping(), {
    script: `<script src="/inverse-lyndon.js"></script><script>
      const early = document.querySelector("inverse-lyndon");
      early.stepBy(-1); early.stepBy(5); early.stepBy(-2); early.focus();
      early.ready.then(() => { window.seen = [early.step, early.shadowRoot.activeElement.part.value]; });
    </script>`,
  });
  expect(await page.evaluate(() => window.seen)).toEqual([3, "picture"]);
});

test("play and pause may be called twice", async () => {
  const page = await browser.host(stepping());
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await call(page, (element) => [element.play(), element.play()]);
  expect(await property(page, "step")).toBe(1);
  await page.clock.runFor(1200);
  expect(await property(page, "step")).toBe(2);
  await call(page, (element) => [element.pause(), element.pause()]);
  await page.clock.runFor(5000);
  expect(await property(page, "step")).toBe(2);
  expect(await page.getByRole("button", { name: "Play", exact: true }).count()).toBe(1);
});

test("focus hands the keys to the picture, and selectWord to the word", async () => {
  const page = await browser.host(stepping());
  await call(page, (element) => element.focus());
  await page.keyboard.press("ArrowRight");
  expect(await property(page, "step")).toBe(1);
  await call(page, (element) => element.selectWord());
  await page.keyboard.type("ab");
  await drawn(page);
  expect(await property(page, "word")).toBe("ab");
});
