// Step numbers are those pinned in tests/unit/trace.test.js.
import { describe, expect, test } from "vitest";
import * as oracle from "../unit/oracle.js";
import { drawn, hooks, property, useBrowser } from "./fixture.js";
import { caption, factors, press, row } from "./reading.js";

const browser = useBrowser();
const word = "dabadabdabdadac";
const atStep = (step, more) => browser.site({ word, view: "steps", step, ...more });
const step = (page) => property(page, "step");
const litLines = (page) => page.locator(".code .current").allTextContents();

async function stepsAfter(page, ...keys) {
  const steps = [];
  for (const key of keys) {
    await press(page, key);
    steps.push(await step(page));
  }
  return steps;
}

describe("the player", () => {
  test("by button", async () => {
    const page = await atStep(10);
    const steps = [];
    for (const name of ["Forward", "Back", "Next reuse", "Last step", "First step"]) {
      await page.getByRole("button", { name }).click();
      steps.push(await step(page));
    }
    expect(steps).toEqual([11, 10, 43, 156, 0]);
    expect(await property(page, "stepCount")).toBe(156);
  });

  test("by key, at each grain", async () => {
    const page = await atStep(31);
    const [right, left] = ["ArrowRight", "ArrowLeft"];
    expect(await stepsAfter(page, right, right, left)).toEqual([32, 33, 32]);
    expect(await stepsAfter(page, "g", right, right, left)).toEqual([32, 37, 43, 37]);
    expect(await stepsAfter(page, "g", right, right, right)).toEqual([37, 40, 44, 53]);
    expect(await stepsAfter(page, "n", "Shift+N", "End", right, "Home", left)).toEqual([
      72, 52, 156, 156, 0, 0,
    ]);
  });

  test("plays at the chosen speed, pauses, and stops at the end", async () => {
    const page = await atStep(100);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await press(page, "Space");
    await page.clock.runFor(2300);
    expect(await step(page)).toBe(103);
    await press(page, "Space");
    await page.clock.runFor(5000);
    expect(await step(page)).toBe(103);
    await page.getByLabel("Speed").selectOption("16×");
    await page.getByRole("button", { name: "Play" }).click();
    await page.clock.runFor(5000);
    expect(await step(page)).toBe(156);
    expect(await page.getByRole("button", { name: "Play" }).count()).toBe(1);
  });

  test("the scrubber marks each reuse and jumps", async () => {
    const page = await atStep(0);
    expect((await page.locator(".rail path").getAttribute("d")).match(/M/g)).toHaveLength(9);
    await page.getByRole("slider").fill("90");
    expect(await caption(page)).toContain("Resumed scan");
    await page.getByRole("slider").press("ArrowRight");
    expect(await step(page)).toBe(91);
  });

  test.each([
    ["steps", word, 89],
    ["steps", word.repeat(20), 1500],
    ["factors", word.repeat(20), 500],
  ])("a step of %s is the same picture however it was reached", async (view, text, wanted) => {
    const page = await browser.site(
      { word: text, view, step: wanted },
      { reducedMotion: "reduce" },
    );
    const picture = () =>
      page
        .locator(".picture svg *")
        .evaluateAll((nodes) =>
          nodes.map((node) => [
            node.tagName,
            node.childElementCount || node.textContent,
            ...[...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
          ]),
        );
    const direct = [await picture(), await caption(page)];
    for (const [from, key] of [
      [wanted + 1, "ArrowLeft"],
      [wanted - 1, "ArrowRight"],
    ]) {
      await press(page, key === "ArrowLeft" ? "End" : "Home");
      await page.getByRole("slider").fill(String(from));
      await press(page, key);
      expect([await picture(), await caption(page)]).toEqual(direct);
    }
  });
});

describe("the Steps view", () => {
  test.each([
    [34, "scan", /Fresh scan.*x\[3\] = a matches x\[7\] = a/, /while x/],
    [43, "reuse", /Reuse.*lce\(6, 7\) = 0, and no symbol is read/, /return s/],
    [90, "resume", /Resumed scan.*2 symbols can be skipped/, /m ← rhs − r/],
  ])("step %i is a %s", async (index, query, sentence, line) => {
    const page = await atStep(index);
    expect(await hooks(page, "[data-query]")).toMatchObject([{ query }]);
    expect(await caption(page)).toMatch(sentence);
    expect((await litLines(page)).join()).toMatch(line);
  });

  test("a look-up shows ℓ, r, rhs and the mirrored edge", async () => {
    const page = await atStep(89);
    expect(await hooks(page, "[data-pointer]")).toEqual([
      { pointer: "ℓ", at: "9" },
      { pointer: "r", at: "12" },
    ]);
    expect(await hooks(page, "[data-rhs]")).toMatchObject([{ rhs: "14" }]);
    expect(await hooks(page, "[data-ring]")).toMatchObject([{ ring: "nlce", at: "6" }]);
    expect(await caption(page)).toMatch(/mirrors the edge \(6, 9\).*nlce\[6\] = 5/);
  });

  test.each([
    [13, 1],
    [39, 2],
    [133, 3],
  ])("step %i names case %i of the lemma", async (index, lemmaCase) => {
    expect(await caption(await atStep(index))).toContain(`lemma, case ${lemmaCase}`);
  });

  test("arcs, cells and counters fill in", async () => {
    const page = await browser.site({ word: "aababbaa", view: "steps" });
    const counters = () => page.locator("[data-counter]").allTextContents();
    expect(await page.locator("[data-edge]").count()).toBe(0);
    expect(await counters()).toEqual(["0", "0", "0", "0"]);
    await press(page, "End");
    expect(await page.locator("[data-edge]").count()).toBe(17);
    expect(await row(page, "λ⁻¹")).toBe("10 2 1 3 1 4 3 2 1 1");
    expect(await counters()).toEqual(["17", "0", "17", "13"]);
  });

  test("the standard mode has its own pseudocode", async () => {
    const code = async (mode) => (await atStep(0, { mode })).locator(".code").first().textContent();
    expect(await code("inverse")).toMatch(/LCE-NGS.*x\[ℓ\+m\] < x\[r\+m\].*nlce/s);
    expect(await code("standard")).toMatch(/LCE-NSS.*x\[ℓ\+m\] > x\[r\+m\]/s);
  });

  test("each step is announced", async () => {
    const page = await atStep(42);
    await press(page, "ArrowRight");
    expect(await page.locator('.told[aria-live="polite"]').textContent()).toMatch(
      /Step 43.*Reuse/s,
    );
  });
});

test("the Factors view follows the paper's chain", async () => {
  const page = await browser.site({ word: "aababbaa", view: "factors", step: 15 });
  expect(await row(page, "R")).toBe("2 2 5 4 8 8 8 8");
  expect(await caption(page)).toContain("L[5] = min {3, 5} = 3");
  expect((await hooks(page, "[data-covers]")).map((bar) => bar.interval)).toEqual(["3", "5"]);
  await press(page, "n");
  expect(await row(page, "L")).toBe("1 1 3 3 3 5 5 5");
  expect(await factors(page)).toEqual(["bbaa"]);
  await press(page, "n", "n", "ArrowRight");
  expect(await factors(page)).toEqual(["aa", "ba", "bbaa"]);
  expect(await caption(page)).toMatch(/aa ≪ ba.*no border starts the right one/);
});

test("a view is found at the step where it was left, until the word changes", async () => {
  const page = await atStep(30);
  const stepIn = async (name) => {
    await page.getByRole("tab", { name }).click();
    return step(page);
  };
  expect([await stepIn("Factors"), await stepIn("Structure"), await stepIn("Steps")]).toEqual([
    0, 0, 30,
  ]);
  await stepIn("Structure");
  await page.getByLabel("Word", { exact: true }).fill("mississippi");
  expect(await stepIn("Steps")).toBe(0);
});

test("a longer word keeps the step, and another word starts afresh", async () => {
  const page = await atStep(30);
  await page.getByLabel("Word", { exact: true }).fill(`${word}a`);
  expect(await step(page)).toBe(30);
  await page.getByLabel("Word", { exact: true }).fill("mississippi");
  expect(await step(page)).toBe(0);
});

describe("the address", () => {
  test("Back returns to a typed word that an example replaced", async () => {
    const page = await browser.site();
    await page.getByLabel("Word", { exact: true }).fill("mississippi");
    await page.locator(".examples .opener").click();
    await page.getByRole("button", { name: /^bababab/ }).click();
    await page.goBack();
    await expect.poll(() => property(page, "word")).toBe("mississippi");
  });

  test("a chosen theme outlasts a reload on a page whose link has none", async () => {
    const page = await browser.site();
    await page.locator(".options .opener").click();
    await page.getByRole("button", { name: "Dark" }).click();
    await page.getByRole("link", { name: "Lessons" }).click();
    await page.reload();
    expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
    await page.getByRole("link", { name: "Explore", exact: true }).click();
    expect(await property(page, "theme")).toBe("dark");
  });

  test("a reload or a copied link restores the moment, and the history does not grow", {
    tags: ["slow"],
  }, async () => {
    const page = await browser.site({ word: "b" });
    const entries = await page.evaluate(() => history.length);
    await page.getByLabel("Word", { exact: true }).fill("b&b #%+😀");
    await page.getByRole("tab", { name: "Steps" }).click();
    await press(page, ...Array(12).fill("ArrowRight"));
    await page.waitForURL(/step=12/);
    expect(await page.evaluate(() => history.length)).toBe(entries);

    const before = await caption(page);
    expect(await caption(await browser.site(new URL(page.url()).hash.slice(1)))).toBe(before);
    await page.reload();
    expect(await caption(page)).toBe(before);
    expect(await property(page, "word")).toBe("b&b #%+😀");
  });

  test("a new fragment is shown, and Back returns", async () => {
    const page = await atStep(43);
    await page.evaluate(() => location.assign("#word=baaba"));
    await expect.poll(() => row(page, "λ⁻¹")).toBe(oracle.analyze("baaba").lambda.join(" "));
    await page.goBack();
    await expect.poll(() => step(page)).toBe(43);
  });
});

test("a change event reports the reader's changes, and only those", async () => {
  const page = await browser.host('<inverse-lyndon word="ab" view="steps"></inverse-lyndon>');
  await page.evaluate(() => {
    window.changes = [];
    document.addEventListener("change", (event) => window.changes.push(event.detail));
    document.querySelector("inverse-lyndon").step = 3;
  });
  await drawn(page);
  await press(page, "ArrowRight");
  await page.getByLabel("Speed").selectOption("2×");
  await page.getByLabel("Word", { exact: true }).fill("abc");
  expect(await page.evaluate(() => window.changes)).toEqual([{ step: 4 }, { word: "abc" }]);
});
