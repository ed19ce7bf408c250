import { expect, test } from "vitest";
import * as oracle from "../unit/oracle.js";
import { hooks, property, useBrowser } from "./fixture.js";
import { boxOf, caption, cells, factors, row } from "./reading.js";

const browser = useBrowser();
const field = (page) => page.getByLabel("Word", { exact: true });

async function typed(word, fragment = { word: "" }) {
  const page = await browser.site(fragment);
  await field(page).fill(word);
  return page;
}

test("the picture follows each keystroke, and the caret stays", async () => {
  const page = await browser.site({ word: "" });
  let word = "";
  for (const letter of "banana") {
    await field(page).press(letter);
    word += letter;
    expect(await row(page, "λ⁻¹")).toBe(oracle.analyze(word).lambda.join(" "));
  }
  await field(page).press("Home");
  await page.keyboard.type("ca");
  expect(await factors(page)).toEqual(oracle.icfl("cabanana"));
});

test.each([
  ["😀a🎉", ["😀", "a", "🎉"]],
  ["a b\tc\nd", ["a", "␣", "b", "⇥", "c", "↵", "d"]],
  ["\u0301a\u0007\u200b\u202e", ["◌\u0301", "a", "0007", "200B", "202E"]],
  ["<b>x</b>", [..."<b>x</b>"]],
])("%j has one visible cell a symbol", async (word, shown) => {
  const page = await typed(word);
  expect(await cells(page)).toEqual(["#", ...shown, "$"]);
  expect((await factors(page)).join("")).toBe(word);
  expect(await page.locator("inverse-lyndon b").count()).toBe(0);
});

test("right-to-left letters keep their columns", async () => {
  const page = await typed("שלום");
  expect(await cells(page)).toEqual([..."#שלום$"]);
  const [first, second] = await Promise.all(
    [2, 3].map((i) => boxOf(page, `[data-position="${i}"]`)),
  );
  expect(first.x).toBeLessThan(second.x);
});

test("a typed frame is two symbols, and one click drops it", async () => {
  const page = await typed("#aababbaa$");
  expect((await cells(page)).join("")).toBe("##aababbaa$$");
  expect((await hooks(page, "[data-sentinel]")).map((cell) => cell.position)).toEqual(["1", "12"]);
  const look = (i) => page.locator(`[data-position="${i}"] rect`).getAttribute("stroke-dasharray");
  expect(await look(1)).not.toBe(await look(2));
  await page.getByRole("button", { name: "Drop the frame" }).click();
  expect(await field(page).inputValue()).toBe("aababbaa");
});

test.each(["structure", "steps", "factors", "compare", "runs"])(
  "the empty word shows #$ and a prompt in the %s view",
  async (view) => {
    const page = await typed("", { word: "abc", view });
    expect((await cells(page)).join("")).toMatch(/^(#\$)+$/);
    expect(await caption(page)).toContain("Type a word");
  },
);

test("a symbol outside the alphabet is named; the text and the picture stay", async () => {
  const page = await typed("GATN", { word: "GAT", alphabet: "TGCA" });
  expect(await page.getByRole("alert").textContent()).toMatch(/lacks "N".*symbol 4/);
  expect(await field(page).inputValue()).toBe("GATN");
  expect((await cells(page)).join("")).toBe("#GAT$");
  await page.getByRole("tab", { name: "Factors" }).click();
  expect((await cells(page)).join("")).toBe("GAT");
  await page.getByRole("tab", { name: "Structure" }).click();
  await page.getByRole("button", { name: "Use the natural order" }).click();
  expect((await cells(page)).join("")).toBe("#GATN$");
});

test("a word too long to step through names the limit, and still has a structure", async () => {
  const page = await browser.host('<inverse-lyndon word="ab" view="steps"></inverse-lyndon>');
  await field(page).fill("a".repeat(10_001));
  expect(await page.getByRole("alert").textContent()).toMatch(/10,001.*10,000/);
  expect((await cells(page)).join("")).toBe("#ab$");
  await page.getByRole("button", { name: "Show its structure" }).click();
  expect(await row(page, "λ⁻¹")).toMatch(/^10003 10001 10000/);
});

test("integers are read on request, and a bad one is named", async () => {
  const page = await typed("3, 1 4 15 9", { word: "1", symbols: "integers" });
  expect(await cells(page)).toEqual("# 3 1 4 15 9 $".split(" "));
  expect(await factors(page)).toEqual(["3 1", "4", "15 9"]);
  await field(page).fill("3 alphabet");
  expect(await page.getByRole("alert").textContent()).toMatch(
    /Item 2.*"alphabet".*Read it as text/s,
  );
});

test.each([
  ["word=abc&view=graph", /"view" must be.*"graph"/],
  ["word=abc&select=9", /"select" is 9.*1 to 5/],
  ["word=abc&mode=%E0%A4", /link is damaged.*"mode"/],
  ["word=abc&def", /field "def"/],
  ["word=abc&page=nowhere", /page "nowhere"/],
])("#%s says what is wrong and shows the word", async (fragment, message) => {
  const page = await browser.site(fragment);
  expect((await page.getByRole("alert").allTextContents()).join()).toMatch(message);
  expect((await cells(page)).join("")).toBe("#abc$");
});

test("without WebAssembly the page says so", async () => {
  const page = await browser.newPage();
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(`${browser.server.url}/site/index.html#word=abc`);
  expect(await page.getByRole("alert").textContent()).toContain("WebAssembly could not start");
  expect(await property(page, "word")).toBe("abc");
});
