import { html, nothing, type TemplateResult } from "lit-html";
import { say } from "../../../model/prose.js";
import { prose } from "../../../ui/prose.js";
import { range, type ShortWord } from "../../illustrations/short-word.js";
import { faultOfEntry, solutionOfEntry } from "./array-feedback.js";
import { type ExerciseTask, type Feedback, letterCell, orderOf } from "./task.js";

export class ArrayTask implements ExerciseTask {
  readonly title = "Fill in the Inverse Lyndon array";
  readonly instructions = html`
    Under each position, write the length of the longest inverse Lyndon word that starts there. An
    inverse Lyndon word is greater than each of its nonempty proper suffixes. Letters are in
    alphabetical order, and a proper prefix of a word is smaller than the word.`;
  readonly lesson = "#page=lessons&lesson=arrays&screen=inverse-array";
  readonly #word: ShortWord;
  readonly #entries: string[];

  constructor(word: ShortWord) {
    this.#word = word;
    this.#entries = Array(word.length).fill("");
  }

  answer(isChecked: boolean): TemplateResult {
    const column = (i: number): TemplateResult => {
      const entry = this.#entries[i];
      const verdict = () => (faultOfEntry(this.#word, i, entry) ? "wrong" : "right");
      const mark = isChecked && entry.trim() ? verdict() : undefined;
      const write = ({ target }: Event): void => this.#write(i, target as HTMLInputElement);
      return html`
        <div class="column ${mark ?? ""}">
          ${letterCell(this.#word, i)}
          <input inputmode="numeric" maxlength="2" autocomplete="off" .value=${entry} @input=${write} @keydown=${moveAlong}
            aria-label="Length at position ${i + 1}, letter ${this.#word.notation(false).symbol(i)}" aria-invalid=${mark === "wrong" ? "true" : nothing}>
          <span class="mark" aria-hidden="true">${mark && (mark === "right" ? "✓" : "✗")}</span>
        </div>`;
    };
    return this.#row(column);
  }

  /** A second digit that makes the entry longer than the word was meant for the next box. */
  #write(i: number, box: HTMLInputElement): void {
    const { value } = box;
    const next = box.parentElement?.nextElementSibling?.querySelector("input");
    const isTooLong = value.length === 2 && Number(value) > this.#entries.length - i;
    this.#entries[i] = value;
    if (!isTooLong || next?.value !== "") return;
    [box.value, next.value] = [this.#entries[i], this.#entries[i + 1]] = [value[0], value[1]];
    next.focus();
  }

  feedback(): Feedback {
    const total = this.#entries.length;
    const filled = range(0, total).filter((i) => this.#entries[i].trim());
    const reasons = filled.flatMap((i) => {
      const fault = faultOfEntry(this.#word, i, this.#entries[i]);
      return fault ? [say`Position ${i + 1}. ${fault}`] : [];
    });
    const right = filled.length - reasons.length;
    const empty = filled.length < total ? `, ${total - filled.length} still empty` : "";
    const summary =
      right === total ? `All ${total} are right.` : `${right} of ${total} right${empty}.`;
    return { isSolved: right === total, summary, reasons };
  }

  blank(): TemplateResult {
    return this.#row((i) => this.#column(i, html`<span class="entry blank"></span>`));
  }

  solution(): TemplateResult {
    return this.#row((i) => this.#column(i, html`<b class="entry">${this.#lambda[i]}</b>`));
  }

  reasons(): TemplateResult {
    const row = (length: number, i: number): TemplateResult => {
      const { factor, reason } = solutionOfEntry(this.#word, i);
      return html`<tr><th scope="row">${i + 1}</th><td>${length}</td><td>${prose(factor)}</td><td>${prose(reason)}</td></tr>`;
    };
    return html`
      <table class="reasons">
        <thead><tr><th>Position</th><th>λ⁻¹</th><th>Factor</th><th>Why</th></tr></thead>
        <tbody>${this.#lambda.map(row)}</tbody>
      </table>`;
  }

  get #lambda(): number[] {
    return [...this.#word.analysis().lambda.subarray(1, -1)];
  }

  #row(column: (i: number) => TemplateResult): TemplateResult {
    const columns = range(0, this.#word.length).map(column);
    return html`${orderOf(this.#word)}<div class="word-row">${columns}</div>`;
  }

  #column(i: number, entry: TemplateResult): TemplateResult {
    return html`<div class="column">${letterCell(this.#word, i)}${entry}</div>`;
  }
}

/** The arrow keys go from box to box, as in a table. */
function moveAlong(event: KeyboardEvent): void {
  const column = (event.target as Element).parentElement;
  const neighbours = {
    ArrowLeft: column?.previousElementSibling,
    ArrowRight: column?.nextElementSibling,
  };
  const box = neighbours[event.key as keyof typeof neighbours]?.querySelector("input");
  if (!box || event.altKey || event.shiftKey) return;
  event.preventDefault();
  box.focus();
  box.select();
}
