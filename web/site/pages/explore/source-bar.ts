// The line above the picture that says where its word came from.
import { html, nothing, type TemplateResult } from "lit-html";
import { formatCount, plural } from "../../../word/input-error.js";
import { navigateNow } from "../../shell/router.js";
import { pickFile } from "../../sources/drop-and-paste.js";
import { type Loan, type Opened, open } from "../../sources/opener.js";
import { recordLength } from "../../sources/record-set.js";
import { type FileSource, nameOf } from "../../sources/source.js";
import { shownName } from "./record-list.js";

export interface SourceBar {
  readonly opened: Opened;
  /** The explorer, the word that was lent to the element, or one that the reader made of it. */
  readonly showing: "long" | "lent" | "other";
  readonly recordPicker: TemplateResult | undefined;
  readonly downloads: TemplateResult;
  close(): void;
}

export function sourceBar(bar: SourceBar): TemplateResult {
  const { opened, showing, recordPicker } = bar;
  const { source, library, record } = opened;
  const close = html`<button aria-label="Close ${nameOf(source)}" @click=${bar.close}>Close</button>`;
  const stretch = showing === "long" ? undefined : opened.lent?.stretch;
  if (stretch) return stretchBar(opened, stretch, showing === "lent", close);

  const isNamed = library.format === "FASTA" || library.format === "FASTQ";
  const length = plural(recordLength(library, record), "symbol");
  return html`
    <section class="source" aria-label="Source">
      <div class="line">
        <p class="title"><b><bdi>${nameOf(source)}</bdi></b> <span>${isNamed ? `${library.format}, ` : ""}${length}</span></p>
        ${recordPicker ?? html`<p class="record"><bdi>${isNamed ? shownName(library, 0) : ""}</bdi></p>`}
        <div class="buttons">
          ${showing === "other" ? nothing : bar.downloads}
          ${showing === "long" ? html`<button @click=${pickFile}>Open…</button>` : nothing}
          ${close}
        </div>
      </div>
      ${source.kind === "recipe" ? nothing : notes(opened, source, showing)}
    </section>`;
}

function stretchBar(
  { source }: Opened,
  { first, last, origin }: NonNullable<Loan["stretch"]>,
  isUnchanged: boolean,
  close: TemplateResult,
): TemplateResult {
  const name = html`<b><bdi>${nameOf(source)}</bdi></b>`;
  const text = isUnchanged
    ? html`Positions ${formatCount(first)}–${formatCount(last)} of ${name} are now a separate word, with positions and arrays of its own.`
    : html`${name} is still open; the word below is a separate one.`;
  return html`
    <section class="source" aria-label="Source">
      <div class="line">
        <p class="stretch" role="status">${text}</p>
        <div class="buttons"><button @click=${() => navigateNow(origin)}>Back to the whole</button>${close}</div>
      </div>
    </section>`;
}

function notes({ library }: Opened, source: FileSource, showing: SourceBar["showing"]): unknown {
  const toggle = (label: string, readAs: FileSource["readAs"]): TemplateResult => {
    const isOn = source.readAs === readAs;
    // The switch follows the reading, which may fail or be cancelled.
    const flip = (): unknown => open({ ...source, readAs: isOn ? "text" : readAs });
    return html`<button role="switch" aria-checked=${isOn} @click=${flip}>${label}</button>`;
  };
  const isPlain = library.format === "text" || library.format === "integers";
  const tidied = library.notes.filter(({ isDamage }) => !isDamage).map(({ text }) => text);
  const damage = library.notes.filter(({ isDamage }) => isDamage);
  const said = showing === "other" ? ["The word below is no longer this record."] : tidied;
  return html`
    <div class="notes">
      <p>${said.join(" ") || "Read as it is. Nothing is uploaded."}</p>
      ${isPlain ? toggle("Integers", "integers") : nothing}
      ${toggle("Exact bytes", "bytes")}
    </div>
    ${damage.length > 0 ? html`<div class="notice problem damage" role="alert" tabindex=${damage.length > 1 ? 0 : nothing}>${damage.map(({ text }) => html`<p>${text}</p>`)}</div>` : nothing}`;
}
