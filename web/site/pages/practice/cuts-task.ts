import { html, nothing, type TemplateResult } from "lit-html";
import { prose } from "../../../ui/prose.js";
import { plural } from "../../../word/input-error.js";
import { piecesOf, range, type ShortWord } from "../../illustrations/short-word.js";
import { spell } from "../../illustrations/spelling.js";
import { faultsOfCuts, solutionOfPiece } from "./cuts-feedback.js";
import { type ExerciseTask, type Feedback, letterCell, orderOf } from "./task.js";

export class CutsTask implements ExerciseTask {
  readonly title = "Cut the word into its ICFL";
  readonly instructions = html`
    Mark the gaps where the canonical inverse Lyndon factorization cuts the word. Each piece must be an
    inverse Lyndon word: greater than each of its nonempty proper suffixes. Each must be ≪ the next:
    smaller, and not a prefix of it. And no border of a piece may be a prefix of the next.`;
  readonly lesson = "#page=lessons&lesson=icfl&screen=definition";
  readonly #word: ShortWord;
  readonly #marked = new Set<number>();

  constructor(word: ShortWord) {
    this.#word = word;
  }

  answer(): TemplateResult {
    const gap = (cut: number): TemplateResult => html`
      <input type="checkbox" class="gap" aria-label="Cut after position ${cut}" title="Cut here" .checked=${this.#marked.has(cut)}
        @input=${() => this.#marked.delete(cut) || this.#marked.add(cut)}>`;
    return html`${this.#row(gap)}<p class="pieces"><span>Pieces:</span> <output>${this.#list(this.#cuts)}</output></p>`;
  }

  feedback(): Feedback {
    const faults = faultsOfCuts(this.#word, this.#cuts);
    const isSolved = faults.length === 0;
    return {
      isSolved,
      summary: isSolved
        ? "Right: every rule holds, so this is the ICFL."
        : `Not yet: ${plural(faults.length, "thing")} to mend.`,
      reasons: faults.map(({ reason }) => reason),
    };
  }

  blank(): TemplateResult {
    return html`${this.#row(() => html`<span class="gap"></span>`)}<p class="pieces blank"><span>Pieces:</span></p>`;
  }

  solution(): TemplateResult {
    const cuts = this.#word.icflCuts();
    return html`
      ${this.#row((cut) => html`<span class="gap ${cuts.includes(cut) ? "cut" : "uncut"}"></span>`)}
      <p class="pieces">ICFL = ${this.#list(cuts)}</p>`;
  }

  reasons(): TemplateResult {
    const n = this.#word.notation(false);
    const pieces = piecesOf(this.#word.icflCuts());
    const rows = pieces.map(
      ([from, to], k) => html`
        <tr>
          <th scope="row">${to - from > 1 ? `${from + 1}–${to}` : to}</th>
          <td>${prose([spell(n, from, to, "factor")])}</td>
          <td>${prose(solutionOfPiece(this.#word, [from, to], pieces[k + 1]))}</td>
        </tr>`,
    );
    return html`
      <table class="reasons">
        <thead><tr><th>Positions</th><th>Factor</th><th>Why, from right to left</th></tr></thead>
        <tbody>${rows.reverse()}</tbody>
      </table>`;
  }

  get #cuts(): number[] {
    return [0, ...[...this.#marked].sort((a, b) => a - b), this.#word.length];
  }

  #row(gap: (cut: number) => TemplateResult): TemplateResult {
    const columns = range(0, this.#word.length).map(
      (i) =>
        html`${i > 0 ? gap(i) : nothing}<div class="column">${letterCell(this.#word, i)}</div>`,
    );
    return html`${orderOf(this.#word)}<div class="word-row gapped">${columns}</div>`;
  }

  #list(cuts: readonly number[]): TemplateResult {
    const n = this.#word.notation(false);
    const spans = piecesOf(cuts).flatMap((piece) => [{ text: ", " }, spell(n, ...piece, "factor")]);
    return html`(${prose(spans.slice(1))})`;
  }
}
