import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useBrowser } from "../fixture.js";
import { follow, headline, PLACES } from "./course.js";
import { inspect, isPresenting, press, settled } from "./slides.js";

const browser = useBrowser();

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
const { slides } = JSON.parse(read("web/site/deck/lecture.deck.json"));
const LINKS = slides.map(({ link }) => Object.fromEntries(new URLSearchParams(link.slice(1))));
const VOTE = LINKS.findIndex((link) => "predict" in link);
const SLOW = { tags: ["slow"] };

const slideNumber = async (page) =>
  Number.parseInt(await page.locator(".deck-bar .count").innerText(), 10);

test("the manual's plan covers every slide in 45 minutes, and its links open cleanly", async () => {
  const manual = read("docs/teaching.md");
  const parts = [...manual.matchAll(/^\| (\d+)–(\d+) +\| (\d+)(?:–(\d+))? +\| (?:`(.+?)`)?/gm)];
  let [minute, slide] = [0, 0];
  for (const [row, from, to, first, last = first, lesson] of parts) {
    expect([Number(from), Number(first)], row).toEqual([minute, slide + 1]);
    for (const link of LINKS.slice(slide, last)) expect(link.lesson, row).toBe(lesson);
    [minute, slide] = [Number(to), Number(last)];
  }
  expect([minute, slide]).toEqual([45, slides.length]);
  expect(manual).not.toContain("](../dist/");

  const page = await browser.site("page=deck&route=lecture");
  await page.locator(".deck li").first().waitFor();
  expect(await page.getByRole("alert").allInnerTexts()).toEqual([]);
  const links = [...manual.matchAll(/`(#(?:page|word|deck)=[^`]+)`/g)].map((link) => link[1]);
  expect(links.length).toBeGreaterThan(3);
  for (const link of links.filter((link) => !link.includes("handout"))) {
    await follow(page, link);
    expect(await page.getByRole("alert").allInnerTexts(), link).toEqual([]);
  }
  await follow(page, { route: "lecture", slide: VOTE + 1 });
  expect(await headline(page)).toBe("Will this call scan, reuse or resume?");
});

test.each([
  [1024, 768, "ArrowRight"],
  [1920, 1080, "Space"],
])(
  "at %i × %i, %s gives the lecture, and no text is under 0.022 of the height",
  SLOW,
  async (width, height, key) => {
    const options = { viewport: { width, height }, reducedMotion: "reduce" };
    const page = await browser.site("page=lessons&route=lecture", options);
    await page.locator(".screen").waitFor();
    await press(page, "F5");
    const seen = [];
    for (;;) {
      const { cutOff, overlaps, texts } = await inspect(page);
      const said = texts.map(({ text }) => text).join(" ");
      // A press that changed nothing would end the lecture here.
      if (said === seen.at(-1)?.said) break;
      const number = await slideNumber(page);
      const small = texts.filter((text) => text.height < 0.022);
      expect({ small, cutOff, overlaps }, `slide ${number}, press ${seen.length}`).toEqual({
        small: [],
        cutOff: [],
        overlaps: [],
      });
      seen.push({ number, said, asks: await page.locator(".ask, .answers kbd").count() });
      await press(page, key);
    }
    const numbers = (moments) => [...new Set(moments.map(({ number }) => number))];
    expect(numbers(seen)).toEqual(slides.map((_, index) => index + 1));
    expect(numbers(seen.filter(({ asks }) => asks)).length).toBeGreaterThan(slides.length / 2);
    // No slide is left with its question open.
    expect(seen.filter((at, k) => at.asks && seen[k + 1]?.number !== at.number)).toEqual([]);
    const letters = [...LINKS[VOTE].word].join(" \\d+ ");
    expect(numbers(seen.filter(({ said }) => said.match(letters)))).toEqual([VOTE + 1]);
    expect(LINKS.slice(-3).map(({ lesson, task }) => lesson ?? task)).toEqual([
      "uses",
      "array",
      "icfl",
    ]);
    expect(await isPresenting(page)).toBe(true);
  },
);

test("going back retraces the presses, across pages", SLOW, async () => {
  const page = await browser.site({ route: "lecture", slide: VOTE });
  await page.locator(".screen").waitFor();
  await press(page, "p");
  const said = async () => (await inspect(page)).texts.map(({ text }) => text).join(" ");
  const seen = [];
  while ((await slideNumber(page)) < VOTE + 3) {
    seen.push(await said());
    await press(page, "PageDown");
  }
  for (const before of seen.toReversed()) {
    await press(page, "PageUp");
    expect(await said()).toBe(before);
  }
  await press(page, "Shift+PageDown", "Escape", "F5");
  expect([await slideNumber(page), await isPresenting(page)]).toEqual([VOTE + 1, true]);
});

test("an answer from the hall takes the place of the presses that reveal it", SLOW, async () => {
  const page = await browser.site({ route: "lecture" });
  await page.locator(".screen").waitFor();
  await press(page, "F5");
  await page.getByRole("button", { name: "Greater" }).click();
  await press(page, "Space");
  expect(await slideNumber(page)).toBe(2);

  await follow(page, { route: "lecture", slide: VOTE + 1 });
  await press(page, "2");
  expect(await page.locator(".caption").innerText()).toMatch(/Right/);
  await press(page, "Space");
  expect(await slideNumber(page)).toBe(VOTE + 2);
});

test.each([
  ["lecture", slides.length],
  ["course", PLACES.length],
])(
  "the %s prints with a picture for each slide, within the margins",
  SLOW,
  async (route, count) => {
    const page = await browser.site({ page: "handout", route }, { colorScheme: "dark" });
    const sections = page.locator(".handout > section");
    await sections.first().waitFor();
    await page.emulateMedia({ media: "print" });
    await settled(page);
    const printed = await sections.evaluateAll((all) =>
      all.map((section) => {
        const picture = section.querySelector("inverse-lyndon")?.shadowRoot ?? section;
        const marks = [...picture.querySelectorAll("svg text, .cell")];
        const { left, right } = section.getBoundingClientRect();
        const isWithin = (mark) => {
          const box = mark.getBoundingClientRect();
          return box.width > 0 && box.left >= left - 1 && box.right <= right + 1;
        };
        const isWhole = marks.length > 4 && marks.every(isWithin);
        return { title: section.querySelector("h3").textContent, isWhole };
      }),
    );
    expect(printed).toHaveLength(count);
    const headlines = (await page.locator(".headline").allInnerTexts()).join(" ");
    expect(headlines).toMatch(/Case 1 at k = 4.* Case 2 at k = 6.* Case 3 at k = 9/);
    expect(await page.locator(".handout").innerText()).toContain("The longest is babab");
    expect(await page.locator(".only-screen:visible").count()).toBe(0);
    expect(printed.filter(({ isWhole }) => !isWhole)).toEqual([]);
    expect(await page.locator(":is(header, footer, nav, button):visible").count()).toBe(0);
    const pages = (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g);
    expect(pages.length).toBeGreaterThan(count / 4);
    expect(pages.length).toBeLessThan(count);
  },
);
