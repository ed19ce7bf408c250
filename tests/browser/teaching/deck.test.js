import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { axeViolations, property, useBrowser } from "../fixture.js";
import { dist } from "../harness.js";
import { fieldsOf, follow, PATIENTLY } from "./course.js";
import { isPresenting, press } from "./slides.js";

const browser = useBrowser();

const FILE = readFileSync(
  new URL("../../unit/fixtures/version-1.deck.json", import.meta.url),
  "utf8",
);
const TITLES = ["Arcs & λ", "Vote", ""];
const SLOW = { tags: ["slow"] };

const titles = (page) =>
  page.locator(".deck input.title").evaluateAll((inputs) => inputs.map(({ value }) => value));
const expectTitles = (page, wanted) => expect.poll(() => titles(page), PATIENTLY).toEqual(wanted);
const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const slideOn = (page) => page.locator(".deck-bar :is(h2, .count)").allInnerTexts();

function drop(page, name, text) {
  return page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [name, text],
  );
}

test("moments become slides, which are titled, ordered, kept and given", async () => {
  const page = await browser.site("word=banana&view=steps&step=7");
  await page.locator(".picture").press("ArrowRight");
  await click(page, "+ Slide");
  await follow(page, { page: "lessons", lesson: "words", screen: "borders", word: "abab" });
  await click(page, "+ Slide");
  await follow(page, { page: "practice", task: "icfl" });
  await click(page, "+ Slide");
  await page.getByText("Added as slide 3").getByRole("link").click();
  await expectTitles(page, ["Steps of banana, step 8", "Borders", "Cut the word into its ICFL"]);

  await page.getByLabel("Title of slide 1").fill("<b>Go</b>");
  await page.getByLabel("Question on slide 1").fill("And now?");
  await page.getByLabel("Steps on slide 1").fill("1");
  await page.getByLabel("Move slide 3 up").click();
  await page.keyboard.press("Enter");
  await click(page, "Remove slide 2");
  await click(page, "Undo");
  await click(page, "Remove slide 3");
  await expect.poll(() => fieldsOf(page).slides, PATIENTLY).toBe("2");
  await page.reload();
  await expectTitles(page, ["Cut the word into its ICFL", "<b>Go</b>"]);

  await press(page, "F5");
  await page.locator(".worksheet").waitFor();
  await press(page, "PageDown");
  expect(await page.locator(".solution").isVisible()).toBe(true);
  await press(page, "PageDown");
  expect(await page.locator(".deck-bar :is(h2, p)").allInnerTexts()).toEqual([
    "<b>Go</b>",
    "And now?",
  ]);
  await press(page, "PageDown", "PageDown");
  expect([await property(page, "step"), await isPresenting(page)]).toEqual([9, true]);
  await expect.poll(() => fieldsOf(page).step, PATIENTLY).toBe("9");
  await page.reload();
  expect([await property(page, "step"), ...(await slideOn(page))]).toEqual([
    9,
    "<b>Go</b>",
    "2 / 2",
  ]);
  await press(page, "PageDown");
  expect(await property(page, "step"), "its one press is still used up").toBe(9);
});

test(
  "the offline file opens a deck by drop and by Open, saves it, and hands it on as a link",
  SLOW,
  async () => {
    const page = await browser.newPage({ offline: true });
    const { href } = pathToFileURL(join(dist, "site/inverse-lyndon-offline.html"));
    await page.goto(href);
    await drop(page, "talk.json", FILE);
    await expectTitles(page, TITLES);
    const [saved] = await Promise.all([page.waitForEvent("download"), click(page, "Save file")]);
    expect(readFileSync(await saved.path(), "utf8")).toBe(FILE);

    await click(page, "Clear");
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), click(page, "Open…")]);
    await chooser.setFiles(await saved.path());
    await expectTitles(page, TITLES);
    await drop(page, "bad.json", FILE.replace('"presses": 2', '"presses": "many"'));
    expect(await page.getByRole("alert").innerText()).toMatch(
      /^bad.json: Slide 2, "Vote": "presses"/,
    );
    expect(await titles(page)).toEqual(TITLES);

    await expect.poll(() => fieldsOf(page).slides, PATIENTLY).toBe("3");
    await expectTitles(await browser.site(fieldsOf(page)), TITLES);
  },
);

test(
  "a slide holds the word of a short file, and one that is too long is refused",
  SLOW,
  async () => {
    const page = await browser.site({ word: "ab".repeat(1500) });
    await click(page, "+ Slide");
    expect(await page.getByRole("alert").innerText()).toContain("too long for a slide");
    await follow(page, { generate: "fibonacci", length: 20_000 });
    await page.locator(".explorer").waitFor();
    await press(page, "s");
    expect(await page.getByRole("alert").innerText()).toContain("a file or a long word");
    await drop(page, "short.fa", ">one\nGATTACA\n");
    await expect.poll(() => fieldsOf(page).word, PATIENTLY).toBe("GATTACA");
    await click(page, "+ Slide");
    await page.getByText("Added as slide 1").getByRole("link").click();
    await expect.poll(() => fieldsOf(page)["1.word"], PATIENTLY).toBe("GATTACA");
  },
);

test.each([
  [{ page: "lessons", lesson: "words", screen: "gone" }, 'no screen named "gone"'],
  [{ view: "sideways" }, '"view" must be'],
  [{ word: "abc", alphabet: "ab" }, "alphabet"],
  [{ page: "practice", level: "cruel" }, '"level" must be'],
  [{ page: "experiments" }, "cannot be a slide"],
  [{ file: "genome.fa" }, "a file or a long word"],
])("a slide that cannot be shown is named wherever its deck opens: %o", SLOW, async (bad, why) => {
  const second = Object.entries({ title: "Bad", ...bad }).map(([name, text]) => [
    `2.${name}`,
    text,
  ]);
  const deck = { deck: 1, "1.word": "ab", ...Object.fromEntries(second), slides: 2 };
  const page = await browser.site();
  for (const place of [{}, { page: "deck" }, { page: "handout" }]) {
    await follow(page, { ...place, ...deck });
    expect(await page.getByRole("alert").innerText()).toMatch(
      new RegExp(`^Slide 2, "Bad": .*${why}`),
    );
  }
});

test("the lecture is copied and changed, and an own deck is never lost unasked", SLOW, async () => {
  const page = await browser.site("page=deck&deck=1&1.title=Mine&1.word=ab&slides=1");
  await expectTitles(page, ["Mine"]);
  expect(await axeViolations(page)).toEqual([]);
  await follow(page, "#page=deck&route=lecture");
  const lecture = await page.locator(".deck b.title").allInnerTexts();
  await click(page, "Add to mine");
  await expectTitles(page, ["Mine", ...lecture]);
  await click(page, "Undo");
  await expectTitles(page, ["Mine"]);
  await follow(page, "#page=deck&route=lecture");
  await click(page, "Replace mine with a copy");
  await click(page, "Remove slide 1");
  await expectTitles(page, lecture.slice(1));
  await follow(page, "#page=lessons&route=lecture");
  expect(await slideOn(page)).toEqual([lecture[0], `1 / ${lecture.length}`]);
  expect(await axeViolations(page)).toEqual([]);
});

test("where nothing can be stored, the deck lasts in the address", SLOW, async () => {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await page.goto(`${browser.server.url}/site/index.html#word=ab`);
  await click(page, "+ Slide");
  await page.getByText("would not store").getByRole("link").click();
  await expect.poll(() => fieldsOf(page).slides, PATIENTLY).toBe("1");
  await page.reload();
  await expectTitles(page, ["Structure of ab"]);
});
