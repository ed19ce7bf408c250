// A deck is a list of links with titles. Its two stored forms are in deck-file.ts and deck-link.ts.
import { type Fields, writeFragment } from "../../model/link.js";
import { formatCount, InputError, quote } from "../../word/input-error.js";

export interface DeckSlide {
  readonly title: string;
  /** The link that the slide opens on. */
  readonly fields: Fields;
  /** A question to the hall. */
  readonly question?: string;
  /** How many presses step the picture before the next slide; without it, all that it can take. */
  readonly presses?: number;
}

export interface Deck {
  readonly title: string;
  readonly slides: readonly DeckSlide[];
}

/** Of both stored forms. */
export const DECK_VERSION = 1;
/** These keep a whole deck within the length of a link that browsers take. */
export const DECK_LIMITS = { slides: 100, link: 2000, text: 200, presses: 999 };

export const EMPTY_DECK: Deck = { title: "My slides", slides: [] };

export function brokenDeck(message: string): InputError {
  return new InputError(message, { code: "invalid-export" });
}

/** Such as `Slide 3, "Borders": …` */
export function aboutSlide(index: number, title: unknown, message: string): string {
  const name = typeof title === "string" && title ? `, ${quote(title)}` : "";
  return `Slide ${index + 1}${name}: ${message}`;
}

export function checkVersion(version: unknown): void {
  if (String(version) === String(DECK_VERSION)) return;
  throw brokenDeck(
    version === undefined
      ? "The deck does not say its version."
      : `The deck is of version ${quote(version)}, and this copy of the site reads version ${DECK_VERSION}.`,
  );
}

/** What was read of a slide, before it is checked. */
export type RawSlide = { readonly [Part in keyof DeckSlide]?: unknown } & Pick<DeckSlide, "fields">;

/** Throws for the first fault. `read` may throw too, and is told which slide it was. */
export function checkedDeck<T extends { readonly title?: unknown } | null>(
  title: unknown,
  entries: readonly T[],
  read: (entry: T) => RawSlide,
): Deck {
  if (entries.length > DECK_LIMITS.slides)
    throw brokenDeck(
      `A deck holds ${DECK_LIMITS.slides} slides at most, and this one has ${formatCount(entries.length)}.`,
    );
  const slides = entries.map((entry, index) => {
    try {
      return checkedSlide(read(entry));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw brokenDeck(aboutSlide(index, entry?.title, error.message));
    }
  });
  return { title: checkedText("The deck’s title", title), slides };
}

export function checkedSlide({ title, fields, question, presses }: RawSlide): DeckSlide {
  const { length } = writeFragment(fields);
  if (length > DECK_LIMITS.link)
    throw brokenDeck(
      `The word is too long for a slide: its link has ${formatCount(length)} characters, and the limit is ${formatCount(DECK_LIMITS.link)}.`,
    );
  return {
    title: checkedText('"title"', title),
    fields,
    question: checkedText('"question"', question) || undefined,
    presses: checkedPresses(presses),
  };
}

function checkedText(name: string, value: unknown): string {
  const text = value ?? "";
  if (typeof text !== "string") throw brokenDeck(`${name} must be text; it is ${quote(text)}.`);
  if (text.length > DECK_LIMITS.text)
    throw brokenDeck(`${name} has more than ${DECK_LIMITS.text} characters.`);
  return text;
}

function checkedPresses(value: unknown): number | undefined {
  if (value === undefined || value === null || value === "") return undefined;
  const isWhole = typeof value !== "object" && /^\d+$/.test(String(value));
  if (isWhole && Number(value) <= DECK_LIMITS.presses) return Number(value);
  throw brokenDeck(
    `"presses" must be a whole number from 0 to ${DECK_LIMITS.presses}; it is ${quote(value)}.`,
  );
}
