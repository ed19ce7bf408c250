// What is open, and the ways to change that. It outlives the Explore page, so Back finds a file again.
// Nothing changes until all the work has succeeded; then the address does, and the page follows it.
import type { Fields } from "../../model/link.js";
import type { LongWordAnalysis, Ordering } from "../../model/long-word-analysis.js";
import { type Attributes, readState, type State, writeState } from "../../model/state.js";
import { type Spelling, verbatim } from "../../word/glyphs.js";
import { currentRoute, navigateNow, saveRoute } from "../shell/router.js";
import { isLong } from "./open-jobs.js";
import { owned, type RecordSet, recordCount, recordWord } from "./record-set.js";
import { nameOf, readRecord, type Source, writeRecord, writeSource } from "./source.js";
import { type Offer, showProblem, Task } from "./task.js";

export interface Opened {
  readonly source: Source;
  readonly library: RecordSet;
  readonly record: number;
  /** Only of a long record. */
  readonly survey?: LongWordAnalysis;
  /** What was last handed to the element: a short record, or a stretch of a long one. */
  readonly lent?: Loan;
}

export interface Loan {
  readonly word: string;
  /** For a stretch: its first and last position as they were displayed, and the link back. */
  readonly stretch?: { readonly first: number; readonly last: number; readonly origin: Fields };
}

let opened: Opened | undefined;
const lentRecords = new WeakMap<RecordSet, Map<string, number>>();
const task = new Task();

export function currentlyOpened(): Opened | undefined {
  return opened;
}

export function cancelOpening(): void {
  task.cancel();
}

export function forgetOpened(): void {
  task.cancel();
  opened = undefined;
}

/** With `link`, it is that link which is being followed. Resolves to whether the source opened. */
export async function open(source: Source, link?: Fields): Promise<boolean> {
  const settings = link ?? { ...presentSettings(), alphabet: undefined };
  const ordering = orderingOf(settings);
  const result = await task.run("openSource", { source, ordering }, nameOf(source), (message) =>
    offerBytes(source, message),
  );
  if (!result) return false;
  if ("exported" in result) {
    opened = undefined;
    navigateNow({ theme: settings.theme, ...result.exported });
    if (result.doubt) showProblem(`Check the word of this export. ${result.doubt}`);
  } else {
    const { library, survey } = result;
    const isIntegers = library.format === "integers";
    // The switch shows what was done, which for a text that is no list of integers is not what was asked.
    const failed = source.kind !== "recipe" && source.readAs === "integers" && !isIntegers;
    const read: Source = failed ? { ...source, readAs: "text" } : source;
    show({ source: read, library, record: 0, survey }, settings, link ? "replace" : "push");
  }
  return true;
}

export function chooseRecord(record: number): Promise<void> {
  return showRecord(record, { ...presentSettings(), ...writeRecord(record) }, "push");
}

/** Shows the record that `link` names, computing again only if that or the order has changed. */
export function revisit(link: Fields): Promise<void> {
  return showRecord(readRecord(link, recordCount((opened as Opened).library)), link, "replace");
}

/** Back and Forward bring a short record's word alone; this finds its record again. */
export function recall(word: string): void {
  const record = opened && lentRecords.get(opened.library)?.get(word);
  if (!opened || record === undefined || opened.lent?.word === word) return;
  opened = { source: opened.source, library: opened.library, record, lent: { word } };
}

export function isSurveyedFor({ library, record, survey }: Opened, link: Fields): boolean {
  if (readRecord(link, recordCount(library)) !== record) return false;
  const { mode, alphabet } = orderingOf(link);
  return survey?.mode === mode && survey.alphabet === alphabet;
}

/** Hands the positions `first` to `last`, as displayed, to the element. */
export function openStretch(first: number, last: number): void {
  const { library, record } = opened as Opened;
  saveRoute();
  const origin = currentRoute().fields;
  const { base, alphabet } = readState(origin).state;
  const fields = wordFields(recordWord(library, record), first - base - 1, last - base);
  opened = { ...(opened as Opened), lent: { word: fields.word, stretch: { first, last, origin } } };
  navigateNow({ ...fields, ...presentSettings(), view: "steps", alphabet: alphabet || undefined });
}

async function showRecord(record: number, link: Fields, entry: "push" | "replace"): Promise<void> {
  const before = opened as Opened;
  const { source, library } = before;
  const { symbols, isText } = recordWord(library, record);
  let survey = isSurveyedFor(before, link) ? before.survey : undefined;
  if (!survey && isLong({ symbols, isText })) {
    const input = { word: { symbols: owned(symbols), isText }, ordering: orderingOf(link) };
    survey = await task.run("surveyWord", input, nameOf(source));
    if (!survey) return;
  }
  show({ source, library, record, survey }, link, entry);
}

function show(next: Opened, link: Fields, entry: "push" | "replace"): void {
  if (next.survey) {
    opened = next;
    navigateNow({ ...writeSource(next.source), ...link, view: undefined }, entry);
    return;
  }
  const word = recordWord(next.library, next.record);
  const fields = wordFields(word, 0, word.symbols.length);
  const records = lentRecords.get(next.library) ?? new Map();
  lentRecords.set(next.library, records.set(fields.word, next.record));
  opened = { ...next, lent: { word: fields.word } };
  navigateNow({ ...writeState(readState(link).state), ...fields }, entry);
}

/** Not where the bytes themselves are missing or too many. */
function offerBytes(source: Source, message: string): Offer | undefined {
  if (source.kind === "recipe" || source.readAs === "bytes") return undefined;
  if (/gzip file is|is empty\.|the limit|cannot be read/.test(message)) return undefined;
  return { label: "Take the exact bytes", accept: () => open({ ...source, readAs: "bytes" }) };
}

function wordFields(word: Spelling, from: number, to: number): Attributes & { word: string } {
  return { word: verbatim(word, from, to), symbols: word.isText ? undefined : "integers" };
}

/** What carries over from one word to the next. */
function presentSettings(): Attributes {
  saveRoute();
  const { mode, alphabet, view, base, theme }: State = readState(currentRoute().fields).state;
  return writeState({ mode, alphabet, view, base, theme });
}

function orderingOf(link: Fields): Ordering {
  const { mode, alphabet } = readState(link).state;
  return { mode, alphabet };
}
