import { expect, test } from "vitest";
import { numbered, wrap, write } from "../unit/file-writers.js";
import { axeViolations, property, useBrowser } from "./fixture.js";
import { openFile, paste, randomText, settled } from "./opening.js";

const browser = useBrowser();
const field = (page) => page.getByRole("textbox", { name: "Word" });
const doubt = (page) => page.locator(".doubt");
const source = (page, text) => page.locator(".source", { hasText: text }).waitFor();
const word = (page) => expect.poll(() => property(page, "word"));

async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

test("a widget shows what an offer gives, and changes nothing before the click", async () => {
  const page = await browser.host(
    '<main><h1>Host</h1><inverse-lyndon word="ab"></inverse-lyndon></main>',
  );
  await field(page).fill("𝑤 = (𝑎ℎ)^2");
  expect(await doubt(page).innerText()).toMatch(/mathematical.*label.*powers.*ahah\s+4 symbols/s);
  expect(await property(page, "word")).toBe("𝑤 = (𝑎ℎ)^2");
  expect(await axeViolations(page)).toEqual([]);
  await press(page, "Use this word");
  expect([await property(page, "word"), await doubt(page).count()]).toEqual(["ahah", 0]);

  await field(page).fill("a^{100001}");
  await press(page, "Expand the powers");
  expect(await doubt(page).innerText()).toMatch(/100,001.*100,000/);

  await field(page).fill("<b>\nba\nbb");
  await press(page, "A word from each line");
  expect(await property(page, "word")).toBe("<b>");
  await press(page, "Previous word");
  expect(await property(page, "word")).toBe("bb");

  await field(page).fill("[3, 1, 10, 2]");
  await press(page, "Read as integers");
  expect([await property(page, "word"), await property(page, "symbols")]).toEqual([
    "3 1 10 2",
    "integers",
  ]);

  await field(page).press("Control+z");
  expect([await property(page, "word"), await property(page, "symbols")]).toEqual([
    "[3, 1, 10, 2]",
    "text",
  ]);
  await field(page).fill("abaab");
  await field(page).pressSequentially("^2");
  await press(page, "Expand the powers");
  for (const [key, text] of [
    ["Control+z", "abaab^2"],
    ["Control+z", "abaab"],
    ["Control+Shift+z", "abaab^2"],
    ["Control+y", "abaabb"],
  ]) {
    await field(page).press(key);
    expect([await field(page).inputValue(), await property(page, "word")]).toEqual([text, text]);
  }
});

test("the site takes over where an offer gives many words, or a long one", {
  tags: ["slow"],
}, async () => {
  const page = await browser.site("word=ab");
  await field(page).fill("abaab\nbabab\naabba");
  await press(page, "A word from each line");
  await source(page, "1 of 3 records");
  await press(page, "Next record");
  await word(page).toBe("babab");
  await page.goBack();
  await page.goBack();
  await word(page).toBe("abaab\nbabab\naabba");

  await field(page).fill("w = abaab");
  await press(page, "Drop the label");
  await field(page).press("Control+z");
  await word(page).toBe("w = abaab");

  await field(page).fill("A⁷⁰⁰⁰⁰");
  await press(page, "Expand the powers");
  await source(page, "70,000 symbols");
});

test.each([52, 30_000])(
  "a file of %i wrapped bases is joined, and back",
  { tags: ["slow"] },
  async (length) => {
    const page = await browser.site();
    const lines = wrap(randomText(length), 24);
    const [joined, written] = [length, lines.join("\n").length].map(
      (n) => `${n.toLocaleString("en")} symbols`,
    );
    await openFile(page, "bases.txt", lines.join("\n"));
    await source(page, written);
    expect(await doubt(page).innerText()).toContain(joined);
    expect(await axeViolations(page)).toEqual([]);
    await press(page, "Join the lines");
    await source(page, "Joined the lines");
    expect(await page.locator(".source .title").innerText()).toBe(`bases.txt ${joined}`);
    expect(await doubt(page).count()).toBe(0);
    await page.getByRole("switch", { name: "As written" }).click();
    await source(page, written);
  },
);

test("pastes: integers are offered, flat files and blocks read, other formats named", {
  tags: ["slow"],
}, async () => {
  const page = await browser.site("word=");
  const pasted = async (text) => {
    await field(page).selectText();
    await paste(page, text);
  };
  const integers = Array.from({ length: 6000 }, (_, i) => (i * 7) % 100);
  await pasted(`[${integers.join(", ")}]`);
  expect(await doubt(page).innerText()).toContain("6,000 integers");
  await press(page, "Read as integers");
  await word(page).toBe(integers.join(" "));

  const bases = randomText(70);
  await pasted(write("GenBank", [{ name: "DEMO1", word: bases }]));
  await source(page, /GenBank, 70 symbols\s*DEMO1/);
  await word(page).toBe(bases);
  await pasted(numbered(bases.slice(5).toLowerCase()).join("\n"));
  await word(page).toBe(bases.slice(5));
  await pasted("# STOCKHOLM 1.0\nt1 GATT-CAGAT\n//");
  expect(await page.getByRole("alert").innerText()).toMatch(/Stockholm.*Convert it to FASTA/);
});
