import { expect, test } from "vitest";
import * as oracle from "../../unit/oracle.js";
import { axeViolations, useBrowser } from "../fixture.js";
import { fieldsOf, follow, PATIENTLY } from "./course.js";

const browser = useBrowser();

async function open(fields, options) {
  const page = await browser.site({ page: "practice", ...fields }, options);
  await page.locator(".worksheet").waitFor();
  return page;
}

const wordOn = (page) =>
  page
    .locator(".worksheet .cell")
    .evaluateAll((cells) => cells.map((cell) => cell.lastChild.textContent).join(""));
const feedback = (page) => page.locator(".feedback").innerText();

test("the array is filled in by keyboard, and a missed border is named", async () => {
  const page = await open({ task: "array", level: "easy", seed: "1" });
  const word = await wordOn(page);
  expect(word).toBe("babbabbba");
  const lambda = oracle.inverseLyndonArray(word);
  const root = oracle.analyze(word).next[1] - 1;

  await page.getByLabel("Length at position 1,").focus();
  for (const entry of [root, ...lambda.slice(1)]) {
    await page.keyboard.type(String(entry));
    await page.keyboard.press("ArrowRight");
  }
  await page.keyboard.press("Enter");
  expect(await feedback(page)).toMatch(
    /^8 of 9 right\.\s+Position 1\. Too short: you left out the border\./,
  );
  expect(await page.locator("[aria-invalid]").count()).toBe(1);
  expect(await axeViolations(page)).toEqual([]);

  await page.getByLabel("Length at position 1,").fill(String(lambda[0]));
  expect(await page.locator(".feedback").count()).toBe(0);
  await page.keyboard.press("Enter");
  expect(await feedback(page)).toBe("All 9 are right.");
});

test("digits typed in a row flow from box to box", async () => {
  const page = await open({ task: "array", level: "easy", seed: "1" });
  await page.getByLabel("Length at position 1,").focus();
  await page.keyboard.type(oracle.inverseLyndonArray(await wordOn(page)).join(""));
  await page.keyboard.press("Enter");
  expect(await feedback(page)).toBe("All 9 are right.");
});

test("the word is cut by keyboard, and a wrong cut gets its rule", async () => {
  const page = await open({ task: "icfl", level: "medium", seed: "2" }, { colorScheme: "dark" });
  const factors = oracle.icfl(await wordOn(page));
  await page.getByText("Check").press("Enter");
  expect(await feedback(page)).toContain(`${factors.join("")} is not an inverse Lyndon word`);
  let cut = 0;
  for (const { length } of factors.slice(0, -1)) {
    cut += length;
    await page.getByLabel(`Cut after position ${cut}`, { exact: true }).press("Space");
  }
  expect(await page.locator("output").innerText()).toBe(`(${factors.join(", ")})`);
  await page.getByText("Check").press("Enter");
  expect(await feedback(page)).toMatch(/^Right/);

  expect(await page.locator(".solution").isVisible()).toBe(false);
  await page.getByRole("button", { name: "Solution" }).click();
  expect(await page.locator(".solution").innerText()).toContain(`ICFL = (${factors.join(", ")})`);
  expect(await axeViolations(page)).toEqual([]);
});

test("the next exercise starts blank, and the answers to the last are kept", async () => {
  const page = await open({});
  const first = page.getByLabel("Length at position 1,");
  await first.fill("7");
  await page.getByText("Next exercise").click();
  await page.getByText("Exercise 2,").first().waitFor();
  expect(fieldsOf(page)).toEqual({ page: "practice", task: "array", level: "easy", seed: "2" });
  expect(await first.inputValue()).toBe("");
  await page.goBack();
  await expect.poll(() => first.inputValue(), PATIENTLY).toBe("7");

  await follow(page, { page: "practice", task: "icfl" });
  await page.getByLabel("Cut after position 1").check();
  await follow(page, { page: "practice", task: "icfl", seed: "2" });
  expect(await page.locator(".gap:checked").count()).toBe(0);
});

test("the copied link spells out the exercise, and a bad link is explained", async () => {
  const page = await open({ seed: "many" }, { permissions: ["clipboard-read", "clipboard-write"] });
  expect(await page.getByRole("alert").innerText()).toContain('"seed" must be a whole number');
  await page.getByText("Copy link").click();
  await page.getByText("Copied the link.").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /index\.html#page=practice&task=array&level=easy&seed=1$/,
  );
});

test.each(["array", "icfl"])(
  "%s prints as a blank worksheet and a page of solution",
  async (task) => {
    const page = await open({ task, level: "hard" }, { colorScheme: "dark" });
    const input = page.locator(".worksheet input").first();
    const blank = async () => {
      await page.emulateMedia({ media: "print" });
      expect(await page.locator("input:visible").count()).toBe(0);
      const sheet = await page.locator(".printed-sheet:visible").innerHTML();
      await page.emulateMedia({ media: "screen" });
      return sheet;
    };
    const untouched = await blank();
    await (task === "array" ? input.fill("9") : input.check());
    await page.getByText("Check").click();
    expect(await blank()).toBe(untouched);

    await page.emulateMedia({ media: "print" });
    expect(await page.locator(":is(header, footer, nav, button, a):visible").count()).toBe(0);
    expect(
      await page.locator(".solutions").evaluate((part) => getComputedStyle(part).breakBefore),
    ).toBe("page");
    expect(await page.locator("body").evaluate((body) => getComputedStyle(body).color)).toBe(
      "rgb(0, 0, 0)",
    );
    const word = await wordOn(page);
    const column = (k) => page.locator(`.solutions tbody td:nth-child(${k})`).allInnerTexts();
    expect(await column(2)).toEqual(
      task === "array" ? oracle.inverseLyndonArray(word).map(String) : oracle.icfl(word).reverse(),
    );
    for (const format of ["A4", "Letter"]) {
      const pdf = await page.pdf({ format });
      expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
    }
  },
);

test("a sheet has different words, the lecturer's own first, and their solutions apart", async () => {
  const page = await open({ task: "array", level: "easy", seed: "1" });
  await page.getByLabel("Own word").fill("mississippi");
  await page.getByLabel("Exercises on the sheet").selectOption("Sheet of 12");
  await page.getByLabel("Own word").fill("mississippi river");
  expect(await page.getByRole("alert").innerText()).toContain("has a blank in it");
  expect(await wordOn(page)).toBe("mississippi");
  await expect
    .poll(() => fieldsOf(page), PATIENTLY)
    .toMatchObject({ word: "mississippi", count: "12" });

  const rows = (selector, part) =>
    page
      .locator(`${selector} > section`)
      .evaluateAll(
        (sections, part) =>
          sections.map((section) =>
            [...section.querySelectorAll(part)].map((cell) => cell.lastChild?.textContent ?? ""),
          ),
        part,
      );
  const words = (await rows(".printed-sheet", ".cell")).map((letters) => letters.join(""));
  expect([new Set(words).size, ...words.slice(0, 2)]).toEqual([12, "mississippi", "babbabbba"]);
  expect((await rows(".printed-sheet", ".entry")).flat().join("")).toBe("");
  expect(await rows(".solutions", ".entry")).toEqual(
    words.map((word) => oracle.inverseLyndonArray(word).map(String)),
  );
});

test("an own word that is not in plain letters comes with its order", async () => {
  const page = await open({ task: "icfl", word: "b1Ab" });
  expect(await page.locator(".worksheet .symbol-order").innerText()).toContain("1 < A < b");
  await follow(page, { page: "practice", word: "ab".repeat(11) });
  expect(await page.getByRole("alert").innerText()).toContain("room for 20 symbols");
});
