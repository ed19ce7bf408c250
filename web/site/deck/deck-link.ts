// A deck in a link: #deck=1&title=Talk&1.title=Arcs&1.word=banana&2.title=…&slides=2
// The count comes last, so a link that a mail program has cut short is known for one.
import type { Fields } from "../../model/link.js";
import { quote } from "../../word/input-error.js";
import {
  aboutSlide,
  brokenDeck,
  checkedDeck,
  checkVersion,
  DECK_VERSION,
  type Deck,
} from "./deck.js";

const OF_A_SLIDE = /^([1-9]\d*)\.(.*)$/s;

/** Whether the link holds a deck, or names one of the site's own by `route`. */
export function hasDeck(fields: Fields): boolean {
  return fields.deck !== undefined || fields.route !== undefined;
}

/** What is left for the page. */
export function withoutDeck(fields: Fields): Fields {
  if (!hasDeck(fields)) return fields;
  const isOfDeck = (name: string): boolean =>
    ["route", "deck", "title", "slide", "slides"].includes(name) || OF_A_SLIDE.test(name);
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !isOfDeck(name)));
}

export function writeDeckLink({ title, slides }: Deck): Fields {
  const entries = slides.flatMap(({ title, fields, question, presses }, index) =>
    [
      ["title", title],
      ...Object.entries({ ...fields, title: undefined, question, presses: presses?.toString() }),
    ]
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [`${index + 1}.${name}`, value]),
  );
  return {
    deck: String(DECK_VERSION),
    title,
    ...Object.fromEntries(entries),
    slides: String(slides.length),
  };
}

export function readDeckLink(link: Fields): Deck {
  checkVersion(link.deck);
  const byNumber = new Map<number, Fields>();
  for (const [key, value] of Object.entries(link)) {
    const [, number, name] = OF_A_SLIDE.exec(key) ?? [];
    if (number) byNumber.set(Number(number), { ...byNumber.get(Number(number)), [name]: value });
  }
  const entries = Array.from({ length: byNumber.size }, (_, index) => byNumber.get(index + 1));
  const missing = [...entries, undefined].indexOf(undefined);
  if (!link.slides) {
    const last = Math.max(0, missing - 1);
    throw brokenDeck(aboutSlide(last, entries[last]?.title, "The link is cut off here."));
  }
  if (missing < entries.length || missing < Number(link.slides))
    throw brokenDeck(aboutSlide(missing, "", "It is missing from the link."));
  if (link.slides !== String(entries.length))
    throw brokenDeck(`The link counts ${quote(link.slides)} slides, but holds ${entries.length}.`);
  return checkedDeck(
    link.title,
    entries as Fields[],
    ({ title, question, presses, ...fields }) => ({
      title,
      fields,
      question,
      presses,
    }),
  );
}
