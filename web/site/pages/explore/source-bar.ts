// The line above the picture that says where its word came from.
import { html, nothing, type TemplateResult } from "lit-html";
import { doubtNotice } from "../../../ui/doubt.js";
import { fold } from "../../../ui/fold.js";
import { notice } from "../../../ui/notice.js";
import { formatCount, plural } from "../../../word/input-error.js";
import { pickFile } from "../../sources/drop-and-paste.js";
import type { OpenRecord } from "../../sources/open-record.js";
import { type RecordSet, recordCount, recordLength } from "../../sources/record-set.js";
import { type FileSource, nameOf, readAgain } from "../../sources/source.js";
import { type CreateDownloadRunner, downloadMenu } from "./downloads/menu.js";
import { RecordList, shownName } from "./record-list.js";
import { type ExploreState, isEdited, type StretchOfRecord } from "./state.js";
import type { ExploreStore } from "./store.js";

const NAMELESS: readonly RecordSet["format"][] = [
  "text",
  "blocks",
  "integers",
  "bytes",
  "generated",
];

export class SourceBar {
  /** Kept between redraws, for the reader's search. */
  #list: RecordList | undefined;

  constructor(
    readonly store: ExploreStore,
    readonly createRunner: CreateDownloadRunner,
  ) {}

  template(state: ExploreState): unknown {
    const { open } = state;
    if (this.#list?.records !== open?.records) {
      const hasMany = open && recordCount(open.records) > 1;
      this.#list = hasMany
        ? new RecordList(open.records, (k) => this.store.open(open.source, k))
        : undefined;
    }
    if (!open) return nothing;
    const edited = isEdited(state);
    const close = html`<button aria-label="Close ${nameOf(open.source)}" @click=${() => this.store.close()}>Close</button>`;
    if (state.kind === "short" && state.stretch) {
      return html`
        <section class="source" aria-label="Source">
          ${fold("More about the source", "fold")}
          <div class="line">
            ${notice({ text: aboutStretch(open, state.stretch, edited) })}
            <div class="buttons"><button @click=${() => this.store.backToWhole()}>Back to the whole</button>${close}</div>
          </div>
        </section>`;
    }
    const { source, records, index } = open;
    const isNamed = !NAMELESS.includes(records.format);
    const length = plural(recordLength(records, index), "symbol");
    const window = state.kind === "long" ? state.window : undefined;
    return html`
      <section class="source" aria-label="Source">
        ${fold("More about the source", "fold")}
        <div class="line">
          <p class="title"><b><bdi>${nameOf(source)}</bdi></b> <span>${isNamed ? `${records.format}, ` : ""}${length}</span></p>
          ${this.#list?.template(index) ?? html`<p class="record"><bdi>${isNamed ? shownName(records, 0) : ""}</bdi></p>`}
          <div class="buttons">
            ${edited ? nothing : downloadMenu({ open, options: state.options, window }, this.createRunner)}
            ${state.kind === "long" ? html`<button @click=${pickFile}>Open…</button>` : nothing}
            ${close}
          </div>
        </div>
        ${source.kind === "recipe" ? nothing : this.#notes(open, edited)}
      </section>`;
  }

  #notes(
    { source, records: { format, notes, doubt } }: OpenRecord,
    edited: boolean,
  ): TemplateResult {
    const reread = (readAs: FileSource["readAs"]): unknown =>
      this.store.open(readAgain(source, readAs));
    const isOffered = notes.some(({ code }) => code === "offered");
    // A switch shows what was done, which for a text that is no list of integers is not what was asked.
    const toggle = (label: string, readAs: "integers" | "bytes"): TemplateResult => {
      const flip = (): unknown => reread(format === readAs ? "text" : readAs);
      return html`<button role="switch" aria-checked=${format === readAs} @click=${flip}>${label}</button>`;
    };
    const tidied = notes.filter(({ isDamage }) => !isDamage).map(({ text }) => text);
    const damage = notes.filter(({ isDamage }) => isDamage).map(({ text }) => html`<p>${text}</p>`);
    const said = edited ? "The word below is no longer this record." : tidied.join(" ");
    return html`
      <div class="notes">
        <p>${said || "Read as it is. Nothing is uploaded."}</p>
        ${isOffered ? html`<button role="switch" aria-checked="false" @click=${() => reread("text")}>As written</button>` : nothing}
        ${format === "text" || format === "integers" ? toggle("Integers", "integers") : nothing}
        ${toggle("Exact bytes", "bytes")}
      </div>
      ${damage.length > 0 ? html`<div class="damage" tabindex=${damage.length > 1 ? 0 : nothing}>${notice({ text: html`${damage}`, isProblem: true })}</div>` : nothing}
      ${doubt ? doubtNotice(doubt, ({ reading }) => reread(reading)) : nothing}`;
  }
}

function aboutStretch(
  { source }: OpenRecord,
  { from, to, base }: StretchOfRecord,
  edited: boolean,
): TemplateResult {
  const name = html`<b><bdi>${nameOf(source)}</bdi></b>`;
  return edited
    ? html`${name} is still open; the word below is a separate one.`
    : html`Positions ${formatCount(from + base)}–${formatCount(to - 1 + base)} of ${name} are now a separate word, with positions and arrays of its own.`;
}
