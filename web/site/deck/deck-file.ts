// A deck as a small JSON file, which a lecturer may also write in an editor.
import { readFragment, writeFragment } from "../../model/link.js";
import { quote } from "../../word/input-error.js";
import {
  aboutSlide,
  brokenDeck,
  checkedDeck,
  checkVersion,
  DECK_VERSION,
  type Deck,
  type RawSlide,
} from "./deck.js";
import { withoutDeck } from "./deck-link.js";

const FORMAT = "inverse-lyndon-deck";
const ENDING = ".deck.json";
/** In bytes, and well above the largest deck, even in UTF-16. */
const LARGEST = 1_000_000;

type JsonObject = Record<string, unknown>;

export function deckFileName({ title }: Deck): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["slides"];
  return `${[...words.join("-")].slice(0, 40).join("")}${ENDING}`;
}

export function writeDeckFile({ title, slides }: Deck): string {
  const entries = slides.map(({ title, fields, question, presses }) => ({
    title,
    link: writeFragment(fields),
    question,
    presses,
  }));
  const file = { format: FORMAT, version: DECK_VERSION, title, slides: entries };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** A damaged deck counts too, or Explore would show its text as a word. */
export async function isDeckFile(file: File): Promise<boolean> {
  if (file.name.toLowerCase().endsWith(ENDING)) return true;
  // Explore says why a file cannot be read.
  const text = file.size > LARGEST ? "" : await file.text().catch(() => "");
  return new RegExp(`format\\W+${FORMAT}`).test(text.replaceAll("\0", ""));
}

export async function readDeckFile(file: Blob): Promise<Deck> {
  if (file.size > LARGEST) throw brokenDeck("The file is too large to be a deck.");
  const buffer = await file.arrayBuffer().catch(() => {
    throw brokenDeck("The file cannot be read.");
  });
  return parseDeck(decoded(new Uint8Array(buffer)));
}

/** JSON opens with an ASCII character, so two bytes tell UTF-16 with or without its mark. */
function decoded(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isBigEndian = first === 0xfe || first === 0;
  const isLittleEndian = first === 0xff || second === 0;
  const encoding = isBigEndian ? "utf-16be" : isLittleEndian ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const before = text.slice(0, text.indexOf("\ufffd"));
    throw brokenDeck(whereItBreaks(before, "The text is not UTF-8; save the file as UTF-8."));
  }
}

export function parseDeck(text: string): Deck {
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch (error) {
    if (!text.trim()) throw brokenDeck("The file is empty.");
    throw brokenDeck(whereItBreaks(text, `This is not valid JSON. ${(error as Error).message}`));
  }
  return deckOfJson(json);
}

/** Browsers word their errors differently, so count the slides that still parse. */
function whereItBreaks(text: string, message: string): string {
  const ends = [...text.matchAll(/"slides"\s*:\s*\[|\}/g)].slice(0, 1000).reverse();
  for (const { 0: mark, index } of ends) {
    try {
      const { slides } = JSON.parse(`${text.slice(0, index + mark.length).trim()}]}`);
      const isLast = /^\s*,?\s*(\]|$)/.test(text.slice(index + mark.length)) && slides.length > 0;
      return isLast
        ? `After slide ${slides.length}: ${message}`
        : aboutSlide(slides.length, "", message);
    } catch {
      // The fault lies further up.
    }
  }
  return message;
}

export function deckOfJson(json: unknown): Deck {
  if (!isObject(json) || json.format !== FORMAT)
    throw brokenDeck(`This is not a deck: it lacks "format": "${FORMAT}".`);
  checkVersion(json.version);
  checkKeys(json, ["format", "version", "title", "slides"]);
  if (!Array.isArray(json.slides)) throw brokenDeck('The deck has no list of "slides".');
  return checkedDeck(json.title, json.slides, slideOfJson);
}

function slideOfJson(json: unknown): RawSlide {
  if (!isObject(json)) throw brokenDeck(`It must be an object with a "link", not ${quote(json)}.`);
  checkKeys(json, ["title", "link", "question", "presses"]);
  const { link, ...rest } = json;
  if (link === undefined) throw brokenDeck('It has no "link".');
  if (typeof link !== "string" || !link.includes("#"))
    throw brokenDeck(`"link" must be a link such as "#word=banana"; it is ${quote(link)}.`);
  // A whole address, as copied from the browser, is as good as its fragment.
  const { fields, problems } = readFragment(link.slice(link.indexOf("#")).trim());
  if (problems.length > 0) throw brokenDeck(problems[0]);
  return { ...rest, fields: withoutDeck({ ...fields }) };
}

function isObject(json: unknown): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

/** A misspelt key would otherwise lose its value without a word. */
function checkKeys(json: JsonObject, known: readonly string[]): void {
  const stray = Object.keys(json).find((key) => !known.includes(key));
  if (stray !== undefined)
    throw brokenDeck(`${quote(stray)} means nothing here; the keys are ${known.join(", ")}.`);
}
