import { html, nothing, render, type TemplateResult } from "lit-html";
import { closeMenu, menu } from "../../../ui/menu.js";
import { formatCount, plural } from "../../../word/input-error.js";
import {
  findRecords,
  type RecordSet,
  recordCount,
  recordLength,
  recordName,
} from "../../sources/record-set.js";
import "./record-list.css";

/** The list grows by this many as it is scrolled, so a million records cost no more than a hundred. */
const PAGE = 100;
/** A header may be far longer than anyone reads. */
const LONGEST_NAME = 300;

export function shownName(records: RecordSet, k: number): string {
  return recordName(records, k).slice(0, LONGEST_NAME) || "(no name)";
}

export class RecordList {
  readonly #sheet = document.createElement("div");
  #found: number[] = [];
  #rest: Iterator<number> | undefined;
  #shown = 0;
  #current = 0;

  constructor(
    readonly records: RecordSet,
    readonly choose: (record: number) => void,
  ) {
    this.#search("");
  }

  template(current: number): TemplateResult {
    const count = recordCount(this.records);
    this.#current = current;
    this.#draw();
    const step = (by: number, label: string, sign: string): TemplateResult => {
      const exists = current + by >= 0 && current + by < count;
      return html`<button aria-label=${label} title=${label} aria-disabled=${!exists} @click=${() => exists && this.choose(current + by)}>${sign}</button>`;
    };
    const summary = html`<span>${formatCount(current + 1)} of ${plural(count, "record")}</span><bdi>${shownName(this.records, current)}</bdi>`;
    return html`
      <div class="record-picker">
        ${menu("records", summary, this.#sheet, (sheet) => sheet.querySelector("input")?.focus())}
        ${step(-1, "Previous record", "‹")}${step(1, "Next record", "›")}
      </div>`;
  }

  #search(query: string): void {
    this.#found = [];
    this.#shown = 0;
    this.#rest = findRecords(this.records, query);
    this.#extend();
    this.#sheet.querySelector("ol")?.scrollTo(0, 0);
  }

  #extend(): void {
    this.#shown += PAGE;
    // One more than is shown, to know whether there is more.
    while (this.#rest && this.#found.length <= this.#shown) {
      const { done, value } = this.#rest.next();
      if (done) this.#rest = undefined;
      else this.#found.push(value);
    }
    this.#draw();
  }

  #pick(k: number, event: Event): void {
    closeMenu(event);
    this.choose(k);
  }

  #onKey(event: KeyboardEvent): void {
    const stops = [...this.#sheet.querySelectorAll<HTMLElement>("input, li button")];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === "Enter" && at === 0 && this.#found.length > 0)
      this.#pick(this.#found[0], event);
    else if (event.key === "ArrowDown") stops[at + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    else return;
    event.preventDefault();
  }

  #draw(): void {
    const { records } = this;
    const onScroll = ({ target }: Event): void => {
      const { scrollTop, clientHeight, scrollHeight } = target as Element;
      if (this.#rest && scrollTop + 2 * clientHeight > scrollHeight) this.#extend();
    };
    const row = (k: number): TemplateResult => html`
        <li><button aria-current=${k === this.#current ? "true" : nothing} title=${shownName(records, k)} @click=${(event: Event) => this.#pick(k, event)}>
          <span>${formatCount(k + 1)}</span> <bdi>${shownName(records, k)}</bdi> <span>${formatCount(recordLength(records, k))}</span>
        </button></li>`;
    const shown = this.#found.slice(0, this.#shown);
    const count = plural(shown.length, "record");
    render(
      html`
        <div @keydown=${(event: KeyboardEvent) => this.#onKey(event)}>
          <input type="search" aria-label="Search the records" placeholder="Search by name or number"
            @input=${({ target }: Event) => this.#search((target as HTMLInputElement).value)}>
          <ol aria-label="Records: number, name and length" @scroll=${onScroll}>${shown.map(row)}</ol>
          <p role="status">${this.#rest ? `The first ${count}; scroll for more.` : `Found ${count}.`}</p>
        </div>`,
      this.#sheet,
    );
  }
}
