// Every way from one state of Explore to the next. Nothing changes until all the work for a change
// has succeeded; then the state, the address and the page change together.
import type { JobRunner } from "../../../engine/worker/runner.js";
import type { Stretch } from "../../../scene/overview/lens.js";
import { DEFAULT_STATE, readState, type State } from "../../../state/state.js";
import { attempt, InputError, quote } from "../../../word/input-error.js";
import { TRACE_LIMIT } from "../../../word/limits.js";
import type { OtherReading } from "../../../word/offers/offers.js";
import { withOpeningWord } from "../../shell/linked-element.js";
import { type Address, navigate, remember, rememberAnew } from "../../shell/router.js";
import { orderingFor, type SOURCE_JOBS } from "../../sources/jobs.js";
import {
  type OpenRecord,
  openRecord,
  type WantedRecord,
  wordOf,
} from "../../sources/open-record.js";
import {
  fileSource,
  readAgain,
  readRecord,
  type Source,
  writeSource,
} from "../../sources/source.js";
import { showMessage } from "../../sources/task.js";
import { originOf, placed } from "./read-link.js";
import {
  type ExploreState,
  isEdited,
  lastShortWord,
  linkOf,
  type Memo,
  memoOf,
  showing,
  typedForm,
  withoutSpentSource,
} from "./state.js";

/** What a change does to the history. */
type Entry = "new" | "same";

export class ExploreStore {
  #state: ExploreState = { kind: "short", options: readState(withOpeningWord({})).state };
  /** Set while the page is open. */
  onChange: (() => void) | undefined;

  readonly #runner: JobRunner<typeof SOURCE_JOBS>;
  /** Every source that the history may return to. Only the open one is held as words. */
  readonly #sources = new Map<string, Source>();
  /** The work under way, with the options that wait for it. */
  #pending: { readonly change?: Partial<State> } | undefined;

  constructor(runner: JobRunner<typeof SOURCE_JOBS>) {
    this.#runner = runner;
  }

  get state(): ExploreState {
    return this.#state;
  }

  /** Goes where a link, or Back, leads. */
  async follow({ fields, memo }: Address): Promise<void> {
    this.cancel();
    const isShort = fields.file === undefined && fields.generate === undefined;
    const { state: options, problems } = readState(isShort ? withOpeningWord(fields) : fields);
    const origin = attempt(() => originOf(fields, memo, this.#state, this.#sources));
    if (origin instanceof InputError) {
      problems.push(`The link’s recipe is wrong. ${origin.message}`);
      this.#commit(this.#state);
    } else if (origin && isShort) {
      const { source, record, stretch } = origin;
      await this.#load({ source, record }, (open) => ({ kind: "short", options, open, stretch }));
    } else if (origin) {
      const ordering = { mode: options.mode, alphabet: options.alphabet, isInherited: false };
      await this.#load({ ...origin, ordering }, (open) =>
        placed(showing(open, options, this.#state), fields.window, problems),
      );
    } else {
      // The address already says this, and stays as the reader wrote it.
      const before = lastShortWord(this.#state);
      this.#state = isShort
        ? { kind: "short", options }
        : { kind: "missing", options, link: fields, before };
      this.onChange?.();
    }
    if (problems.length > 0) showMessage({ text: problems.join(" "), isProblem: true });
  }

  /** A file, or pasted text. A reader who is typing integers will expect the same of it. */
  openContent(content: File | string): Promise<boolean> {
    const { open, options } = this.#state;
    // Exact bytes are shown as integers too, without the reader asking.
    const readAs = open?.records.format === "bytes" ? "text" : options.symbols;
    return this.open(fileSource(content, readAs));
  }

  /** Resolves to whether the record came on show. */
  async open(source: Source, record = 0): Promise<boolean> {
    const state = this.#state;
    showMessage(undefined);
    if (state.kind === "missing" && writeSource(source).file === state.link.file) {
      this.#sources.set(source.id, source);
      const memo: Memo = { sourceId: source.id, record: readRecord(state.link) };
      await this.follow({ fields: state.link, memo });
      return this.#state.open?.source === source;
    }
    const { mode, alphabet } = state.options;
    const ordering = { mode, alphabet, isInherited: true };
    const arrive = (open: OpenRecord): ExploreState => {
      const { view, base, theme } = this.#state.options;
      const { mode, alphabet } = open.analysis ?? orderingFor(wordOf(open), ordering);
      return showing(open, { ...DEFAULT_STATE, mode, alphabet, view, base, theme }, this.#state);
    };
    const isOpen = await this.#load({ source, record, ordering }, arrive, "new");
    if (isOpen && this.#state.open && this.#state.options.alphabet !== ordering.alphabet) {
      const text = `The alphabet ${quote(ordering.alphabet)} does not fit this word, so it is in its natural order.`;
      showMessage({ text });
    }
    return isOpen;
  }

  /** Takes over an offer about the word in the element, unless that can do all it needs. */
  takesOffer(reading: OtherReading, count: number): boolean {
    const state = this.#state;
    const source = isPlainText(state) ? state.open?.source : undefined;
    if (source && source.kind !== "recipe" && ["text", "integers"].includes(source.readAs))
      this.open(readAgain(source, reading));
    else if (reading === "lines" || count > TRACE_LIMIT)
      this.open({ ...fileSource(state.options.word, reading), name: "Typed text" });
    else return false;
    return true;
  }

  /** The reader typed, stepped, selected or chose an option. */
  change(change: Partial<State>, entry: Entry = "same"): void {
    const state = this.#state;
    const options = { ...state.options, ...change };
    const differs = (name: keyof State): boolean => options[name] !== state.options[name];
    const { open } = state;
    if (state.kind === "long" && ("mode" in change || "alphabet" in change)) {
      this.#reorder(state.open, change);
    } else if (differs("symbols") && !differs("word") && open && isPlainText(state)) {
      // The element has run ahead, and goes back until the source is read again.
      this.onChange?.();
      this.open(readAgain(open.source, options.symbols));
    } else {
      if ((["word", "symbols", "mode", "alphabet"] as const).some(differs)) {
        this.cancel();
        showMessage(undefined);
      }
      const next = { ...state, options };
      this.#commit(next.kind === "short" ? withoutSpentSource(next) : next, entry);
    }
  }

  /** The view of a long word has moved. */
  look(window: Stretch | undefined): void {
    if (this.#state.kind === "long") this.#commit({ ...this.#state, window });
  }

  /** Hands some columns of the long word to the element, as a word of their own. */
  openStretch(columns: Stretch): void {
    const state = this.#state;
    if (state.kind !== "long") return;
    this.cancel();
    const { open } = state;
    const typed = typedForm(open, columns);
    const options: State = { ...state.options, ...typed, view: "steps", select: null };
    const stretch = { ...columns, base: options.base, whole: linkOf(state) };
    this.#commit({ kind: "short", options, open, stretch }, "new");
  }

  backToWhole(): void {
    const { stretch, ...whole } = memoOf(this.#state) as Memo;
    if (stretch) navigate(stretch.whole, whole);
  }

  close(): void {
    this.cancel();
    this.#commit({ kind: "short", options: lastShortWord(this.#state) }, "new");
  }

  cancel(): void {
    this.#pending = undefined;
    this.#runner.cancel();
  }

  #reorder({ source, index }: OpenRecord, latest: Partial<State>): void {
    const change = { ...this.#pending?.change, ...latest };
    const { mode, alphabet } = { ...this.#state.options, ...change };
    const wanted = { source, record: index, ordering: { mode, alphabet, isInherited: false } };
    showMessage(undefined);
    // The reader may move and select meanwhile.
    const arrive = (open: OpenRecord) =>
      ({ ...this.#state, open, options: { ...this.#state.options, ...change } }) as ExploreState;
    this.#load(wanted, arrive, "same", change);
  }

  /** Resolves to whether it got there. */
  async #load(
    wanted: WantedRecord,
    arrive: (open: OpenRecord) => ExploreState,
    entry: Entry = "same",
    change?: Partial<State>,
  ): Promise<boolean> {
    this.cancel();
    const pending = { change };
    this.#pending = pending;
    const result = await openRecord(this.#runner, wanted, this.#state.open, (source) =>
      this.open(source),
    );
    if (this.#pending !== pending) return false;
    this.#pending = undefined;
    if (!result) {
      // The address may be that of a link which was not reached.
      if (this.onChange) this.#commit(this.#state);
    } else if ("exported" in result) {
      const options = { ...readState(result.exported).state, theme: this.#state.options.theme };
      this.#commit({ kind: "short", options }, entry);
      if (result.doubt)
        showMessage({ text: `Check the word of this export. ${result.doubt}`, isProblem: true });
    } else {
      this.#sources.set(result.source.id, result.source);
      this.#commit(arrive(result), entry);
    }
    return result !== undefined;
  }

  #commit(state: ExploreState, entry: Entry = "same"): void {
    this.#state = state;
    // A file that is dropped on another page brings the reader here.
    const write = !this.onChange ? navigate : entry === "new" ? rememberAnew : remember;
    write(linkOf(state), memoOf(state));
    this.onChange?.();
  }
}

/** Whether the word on show is a file's text, which could be read as characters or as integers. */
function isPlainText(state: ExploreState): boolean {
  const isPlain = ["text", "integers", "bytes"].includes(state.open?.records.format ?? "");
  return isPlain && state.kind === "short" && !state.stretch && !isEdited(state);
}
