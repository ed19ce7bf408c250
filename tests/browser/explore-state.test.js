// The address, the picture, the source bar and the downloads all come from one state.
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../web/word/generators.js";
import { cflLengths, rowOf } from "../unit/long-word.js";
import { property, useBrowser } from "./fixture.js";
import { fasta, holdJobs, openFile, paste, pick, randomText, save, settled } from "./opening.js";

const fixture = useBrowser();
const button = (page, name) => page.getByRole("button", { name, exact: true });
const length = (page) => page.locator("[data-fact=n]").innerText();
const column = ({ lines }, k) => lines.slice(2, -1).map((line) => line.split(",")[k]);

/** The address is written at the latest when the window loses the focus. */
async function address(page) {
  const hash = await page.evaluate(() => dispatchEvent(new Event("blur")) && location.hash);
  return Object.fromEntries(new URLSearchParams(hash.slice(1)));
}

async function inOptions(page, act) {
  await page.locator(".options .opener").click();
  await act(page.locator(".options"));
  await settled(page);
  await page.keyboard.press("Escape");
}

const choose = (page, name) => inOptions(page, (options) => button(options, name).click());

async function goTo(page, place) {
  await page.locator(".place").fill(place);
  await page.keyboard.press("Enter");
  await settled(page);
}

async function back(page) {
  await page.goBack();
  await settled(page);
}

test("Options › Integers reads the open file again, for the picture, the switch and the CSV", async () => {
  const page = await fixture.site();
  await openFile(page, "list.txt", "3 1 4 15 9");
  await choose(page, "Integers");
  expect(await property(page, "symbols")).toBe("integers");
  expect(await page.getByRole("switch", { name: "Integers" }).isChecked()).toBe(true);
  expect(column(await save(page, "Arrays, as CSV"), 1)).toEqual(["3", "1", "4", "15", "9"]);
  await choose(page, "Text");
  expect(await page.getByRole("switch", { name: "Integers" }).isChecked()).toBe(false);
  expect(column(await save(page, "Arrays, as CSV"), 1)).toHaveLength(10);
});

test("Back tells two pastes apart, also where their links are the same", async () => {
  const page = await fixture.site("", { reducedMotion: "reduce" });
  await paste(page, randomText(20_000));
  await goTo(page, "1000-2000");
  await page.locator(".viewer").focus();
  await paste(page, randomText(30_000, "ACGT", 2));
  await paste(page, randomText(40_000, "ACGT", 3));
  await back(page);
  expect(await length(page)).toBe("30,000");
  await back(page);
  expect(await length(page)).toBe("20,000");
  expect(await page.locator(".in-view").innerText()).toContain("1,000–2,000");
  expect(await address(page)).toEqual({ file: "Pasted text", window: "1000-2000" });
});

test("a link that is cancelled, fails or is wrong gives the address back to the picture", async () => {
  const page = await fixture.site("word=banana");
  const follow = (hash) => page.evaluate((value) => location.assign(value), hash);
  await holdJobs(page);
  await follow("#generate=fibonacci&length=1000000");
  await button(page, "Cancel").click();
  await page.evaluate(() => window.release());
  await expect.poll(() => address(page)).toEqual({ word: "banana" });
  for (const [hash, cause] of [
    ["#generate=fibonacci&length=20000&alphabet=a", 'lacks "b"'],
    ["#generate=fibonacci&length=many", '"many"'],
  ]) {
    await follow(hash);
    await page.getByRole("alert").getByText(cause).waitFor();
    expect([await address(page), await property(page, "word")]).toEqual([
      { word: "banana" },
      "banana",
    ]);
  }
});

test("a file that a link asks for opens at the link's record and window", async () => {
  const page = await fixture.site("file=two.fa&record=2&window=100-200");
  await openFile(page, "two.fa", fasta("a", "ACGT") + fasta("b", randomText(11_000)));
  expect(await length(page)).toBe("11,000");
  expect(await page.locator(".in-view").innerText()).toContain("100–200");
});

test("a download that is asked for during another replaces nothing", async () => {
  const page = await fixture.site();
  await openFile(page, "word.txt", randomText(11_000));
  const names = [];
  page.on("download", (file) => names.push(file.suggestedFilename()));
  await holdJobs(page);
  for (const label of ["Arrays, as CSV", "factors, as BED"]) {
    await page.locator(".downloads .opener").click();
    await page.getByText(label).click();
  }
  await page.evaluate(() => window.release());
  await expect
    .poll(() => names.toSorted(), { timeout: 20_000 })
    .toEqual(["word.arrays.csv", "word.icfl.bed"]);
});

test("a download beyond ASCII starts with one byte-order mark", async () => {
  const page = await fixture.site();
  await openFile(page, "greek.txt", "αβα");
  expect((await save(page, "Arrays, as CSV")).lines[0]).toMatch(/^\ufeffposition,/);
  await openFile(page, "latin.txt", "aba");
  expect((await save(page, "Arrays, as CSV")).lines[0]).toMatch(/^position,/);
});

describe.each([40, 11_000])("a custom alphabet, at %i symbols", (n) => {
  test("stays while it fits the file, and its going is said", async () => {
    const page = await fixture.site("word=GATC&alphabet=TGCA");
    await openFile(page, "dna.txt", randomText(n));
    expect((await address(page)).alphabet).toBe("TGCA");
    await openFile(page, "rna.txt", randomText(n, "ACGU"));
    expect((await address(page)).alphabet).toBeUndefined();
    expect(await page.locator("main").innerText()).toContain('The alphabet "TGCA" does not fit');
  });

  test("that was refused leaves its field on Natural order", async () => {
    const page = await fixture.site();
    await openFile(page, "dna.txt", randomText(n));
    await page.locator(".options .opener").click();
    await page.locator(".alphabet").fill("AC");
    await page.keyboard.press("Enter");
    await page.getByRole("alert").getByText("lacks").waitFor();
    expect(await page.locator(".alphabet").inputValue()).toBe("AC");
    await button(page, "Natural order").click();
    expect(await page.locator(".alphabet").inputValue()).toBe("");
    await expect.poll(() => page.getByRole("alert").count()).toBe(0);
  });
});

describe("after any sequence of open, edit, option, Cancel and Back", () => {
  /** Each takes the history that a reader would expect, whose last entry is on show, and adds to it. */
  const ACTIONS = {
    async open(page, history, below) {
      const isLong = below(2) === 0;
      const word = `ACGT${randomText((isLong ? 10_000 : 5) + below(40), "ACGT", 1 + below(999))}`;
      await openFile(page, "same name.txt", word);
      history.push({ ...history.at(-1), word, isLong, isFile: true, window: undefined });
    },
    async edit(page, history, below) {
      const now = history.at(-1);
      if (now.isLong) {
        const first = 100 + below(5000);
        now.window = [first, first + 500];
        await goTo(page, now.window.map((i) => i + now.base).join("-"));
      } else {
        Object.assign(now, { word: now.word + "ACGT"[below(4)], isFile: false });
        await page.getByRole("textbox", { name: "Word" }).fill(now.word);
      }
    },
    async option(page, history, below) {
      const now = history.at(-1);
      const name = ["base", "alphabet", "mode"][below(3)];
      if (name === "base") {
        now.base = 1 - now.base;
        await choose(page, String(now.base));
      } else if (name === "alphabet") {
        now.alphabet = now.alphabet ? undefined : "TGCA";
        await choose(page, now.alphabet ? "Reverse the order" : "Natural order");
      } else {
        now.mode = now.mode ? undefined : "standard";
        const label = now.mode ? "Standard λ" : "Inverse λ⁻¹";
        await (now.isLong ? choose(page, label) : button(page, label).click());
      }
    },
    async cancel(page, history, below) {
      await holdJobs(page);
      if (below(2) === 0) await pick(page, "same name.txt", randomText(12_000));
      else {
        await page.evaluate(() => location.assign("#generate=unary&length=20000"));
        history.push({ ...history.at(-1) });
      }
      await button(page, "Cancel").click();
      await page.evaluate(() => window.release());
    },
    async back(page, history) {
      if (history.length === 1) return;
      history.pop();
      await back(page);
    },
  };

  async function expectShown(page, { word, isLong, isFile, window, base, mode, alphabet }) {
    expect(await address(page)).toEqual({
      ...(isLong
        ? { file: "same name.txt", window: window?.map((i) => i + base).join("-") }
        : { word }),
      base: base ? undefined : "0",
      mode,
      alphabet,
    });
    const complement = (letter) => "TGCA"["ACGT".indexOf(letter)];
    const ranked = alphabet ? word.replace(/./g, complement) : word;
    if (isLong) {
      const numbers = async (selector) =>
        (await page.locator(selector).innerText()).replaceAll(",", "").match(/\d+/g)?.map(Number);
      expect(await numbers("tr[data-factorization=CFL] .lengths")).toEqual(cflLengths(ranked));
      expect(await numbers(".in-view")).toEqual(window?.map((i) => i + base));
      expect(await page.locator("[data-profile=λ]").count()).toBe(mode ? 1 : 0);
    } else {
      const drawn = await Promise.all(
        ["word", "mode", "alphabet", "base"].map((name) => property(page, name)),
      );
      expect(drawn).toEqual([word, mode ?? "inverse", alphabet ?? "", base]);
    }
    expect(await page.locator(".downloads").count()).toBe(isFile ? 1 : 0);
    if (!isFile) return;
    const csv = await save(page, "Arrays, as CSV");
    expect([column(csv, 0)[0], column(csv, 1).join("")]).toEqual([String(base + 1), word]);
    const first = mode ? cflLengths(ranked)[0] : rowOf(ranked, 1).lambda;
    expect(column(csv, 2)[0]).toBe(String(first));
  }

  test.each([1, 2, 3])(
    "address, picture and download agree (seed %i)",
    { tags: ["slow"] },
    async (seed) => {
      const random = seededRandom(seed);
      const below = (count) => Math.floor(random() * count);
      const page = await fixture.site("word=ACGT", { reducedMotion: "reduce" });
      const history = [{ word: "ACGT", base: 1 }];
      const names = ["open", "open", "edit", "option", "option", "cancel", "back", "back"];
      for (let turn = 0; turn < 16; turn++) {
        await ACTIONS[turn === 0 ? "open" : names[below(names.length)]](page, history, below);
        await settled(page);
        await expectShown(page, history.at(-1));
      }
    },
  );
});
