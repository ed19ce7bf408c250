import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readFragment, writeFragment } from "../../web/model/link.js";
import {
  deckFileName,
  isDeckFile,
  parseDeck,
  readDeckFile,
  writeDeckFile,
} from "../../web/site/deck/deck-file.js";
import { readDeckLink, withoutDeck, writeDeckLink } from "../../web/site/deck/deck-link.js";

// Version 1, as lecturers have stored it. Never edit these.
const FILE = readFileSync(new URL("fixtures/version-1.deck.json", import.meta.url), "utf8");
const LINK =
  "#deck=1&title=Caf%C3%A9%20talk&1.title=Arcs%20%26%20%CE%BB&1.word=a%26b&1.select=2&1.presses=0&2.title=Vote&2.word=cacabcacabcabb&2.view=steps&2.step=63&2.predict=&2.question=Scan%2C%20reuse%20or%20resume%3F&2.presses=2&3.title=&3.page=practice&3.task=icfl&slides=3";
const DECK = {
  title: "Café talk",
  slides: [
    { title: "Arcs & λ", fields: { word: "a&b", select: "2" }, presses: 0 },
    {
      title: "Vote",
      fields: { word: "cacabcacabcabb", view: "steps", step: "63", predict: "" },
      question: "Scan, reuse or resume?",
      presses: 2,
    },
    { title: "", fields: { page: "practice", task: "icfl" } },
  ],
};

const fromLink = (link) => readDeckLink(readFragment(link).fields);
const toLink = (deck) => writeFragment(writeDeckLink(deck));
const withSlide = (second) =>
  JSON.stringify({ ...JSON.parse(FILE), slides: [{ link: "#word=a" }, second] });

test("version 1 is read and written as it was stored", () => {
  expect([parseDeck(FILE), fromLink(LINK)]).toEqual([DECK, DECK]);
  expect([writeDeckFile(DECK), toLink(DECK)]).toEqual([FILE, LINK]);
  expect(deckFileName(DECK)).toBe("café-talk.deck.json");
});

test("any text survives both forms", () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a1.&=#%+ "\\{}]λ😀\n', "\ud83d"),
    maxLength: 12,
  });
  const slide = fc.record({
    title: text,
    fields: fc.record({ word: text, alphabet: text }),
    question: text.map((question) => question || undefined),
    presses: fc.option(fc.nat(999), { nil: undefined }),
  });
  fc.assert(
    fc.property(fc.record({ title: text, slides: fc.array(slide, { maxLength: 12 }) }), (deck) => {
      expect([parseDeck(writeDeckFile(deck)), fromLink(toLink(deck))]).toEqual([deck, deck]);
    }),
    { seed: 11, numRuns: 150 },
  );
});

test("a link or a file that is cut off anywhere is refused", () => {
  for (let length = 1; length < LINK.length; length++)
    expect(() => fromLink(LINK.slice(0, length)), LINK.slice(0, length)).toThrow();
  for (let length = 0; length < FILE.trim().length; length++)
    expect(() => parseDeck(FILE.slice(0, length))).toThrow(/not valid JSON|empty/);
});

test.each([
  [LINK.slice(0, LINK.indexOf("2.step")), 'Slide 2, "Vote": The link is cut off here.'],
  [LINK.replace(/&2\.[^&]*/g, ""), "Slide 2: It is missing from the link."],
  [LINK.replace("slides=3", "slides=4"), "Slide 4: It is missing"],
  [LINK.replace("slides=3", "slides=2"), 'counts "2" slides, but holds 3'],
  [LINK.replace("2.presses=2", "2.presses=two"), 'Slide 2, "Vote": "presses" must be a whole'],
  [LINK.replace("deck=1", "deck=2"), 'version "2", and this copy of the site reads version 1'],
])("a broken link is explained: %#", (link, message) => {
  expect(() => fromLink(link)).toThrow(message);
});

test.each([
  [withSlide({ title: "B" }), 'Slide 2, "B": It has no "link".'],
  [withSlide({ link: "banana" }), 'Slide 2: "link" must be a link'],
  [withSlide({ link: "#word=%zz" }), "Slide 2: The link is damaged"],
  [withSlide({ link: "#", titel: "B" }), 'Slide 2: "titel" means nothing here'],
  [withSlide({ link: "#", title: 7 }), 'Slide 2: "title" must be text; it is 7.'],
  [withSlide({ link: "#", presses: -1 }), 'Slide 2: "presses" must be a whole number'],
  [withSlide({ link: `#word=${"a".repeat(2000)}` }), "Slide 2: The word is too long for a slide"],
  [withSlide(null), "Slide 2: It must be an object"],
  [FILE.replace('"Vote",', '"Vote"'), "Slide 2: This is not valid JSON."],
  [FILE.replace('"Arcs', "Arcs"), "Slide 1: This is not valid JSON."],
  [FILE.replace("}\n  ]", "},\n  ]"), "After slide 3: This is not valid JSON."],
  [FILE.replace('"version": 1', '"version": 2'), "of version 2"],
  [JSON.stringify({ ...JSON.parse(FILE), slides: Array(101).fill({ link: "#" }) }), "has 101"],
  ['{"word": "banana"}', "This is not a deck"],
])("a broken file is explained: %#", (text, message) => {
  expect(() => parseDeck(text)).toThrow(message);
});

test("a slide's link may be a whole address, even one from the middle of a deck", () => {
  const link = "file:///talks/site.html#word=banana&view=steps&slide=4&route=lecture";
  expect(parseDeck(withSlide({ link })).slides[1].fields).toEqual({
    word: "banana",
    view: "steps",
  });
  expect(withoutDeck({ word: "a", title: "stray" })).toEqual({ word: "a", title: "stray" });
});

test.each([
  ["a byte-order mark and CRLF", Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${FILE}`, "utf16le")],
  ["UTF-16, big end first and unmarked", Buffer.from(FILE, "utf16le").swap16()],
])("a file with %s is known by its content, and read", async (_, bytes) => {
  const file = new File([bytes], "talk.txt");
  expect([await isDeckFile(file), await readDeckFile(file)]).toEqual([true, DECK]);
});

test("a code page is not guessed, and a word is no deck", async () => {
  const bytes = Buffer.from(FILE.replace("é", "e").replace("λ", "é"), "latin1");
  await expect(readDeckFile(new Blob([bytes]))).rejects.toThrow("Slide 1: The text is not UTF-8");
  expect(await isDeckFile(new File(['{"word": "banana"}'], "word.json"))).toBe(false);
});
