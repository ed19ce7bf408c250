import { html, nothing, type TemplateResult } from "lit-html";
import type { Mode } from "../../../../engine/analysis.js";
import { factorLength } from "../../../../model/long-word-analysis.js";
import { structureCaption } from "../../../../model/narration/structure.js";
import { TERMS } from "../../../../model/notation.js";
import { highestPeak } from "../../../../model/peaks.js";
import { type Caption, say, tint } from "../../../../model/prose.js";
import { lengthOf } from "../../../../scene/overview/lens.js";
import { structureOf } from "../../../../scene/overview/overview.js";
import { prose } from "../../../../ui/prose.js";
import { formatCount, plural } from "../../../../word/input-error.js";
import type { LongWordControls } from "./controls.js";

/** How many factors of each kind are listed one by one. */
const LISTED = 30;

const KEYS = {
  "← →": "move",
  "+ −": "zoom",
  "[ ]": "factors",
  b: "longest border",
  Enter: "down to the cells",
};

export function caption(controls: LongWordControls): TemplateResult {
  const { notation, analysis, hovered, selected, columnsInView } = controls;
  const marked = hovered ?? selected;
  const { lens, destination } = controls.viewer;
  const { headline, sentence } =
    marked !== undefined || lens.showsCells(lens.grid(destination))
      ? structureCaption(structureOf(notation, analysis, marked))
      : overviewCaption(controls);
  const [first, last] = [columnsInView.from, columnsInView.to - 1].map((i) => notation.at(i));
  const isWhole = lengthOf(columnsInView) === notation.size;
  return html`
    <div class="panel caption">
      <p class="in-view" role="status">In view: ${isWhole ? "the whole word" : `${formatCount(first)}–${formatCount(last)}`}</p>
      <div aria-live=${hovered === undefined ? "polite" : "off"} aria-atomic="true">
        <p class="headline">${prose(headline)}</p>
        <p class="sentence">${prose(sentence)}</p>
      </div>
    </div>`;
}

function overviewCaption({ analysis: { factors, sigma } }: LongWordControls): Caption {
  const [icfl, cfl] = [factors.inverse, factors.standard].map(({ cuts }) => cuts.length - 1);
  return {
    headline: say`${tint("factor", plural(icfl, "ICFL factor"))} and ${formatCount(cfl)} of CFL, over σ = ${formatCount(sigma)}`,
    sentence: say`Each bar is the greatest value under it, and each arc the longest that starts near it. Scroll or pinch to zoom down to single symbols, drag to move, and point at a peak to read it.`,
  };
}

export function summary(controls: LongWordControls, runs: TemplateResult): TemplateResult {
  const { analysis, notation, navigation } = controls;
  const n = notation.word.symbols.length;
  const border = highestPeak(analysis.peaks.nlce);
  const fact = (name: string, label: string, value: number): TemplateResult =>
    html`<div><dt>${label}</dt><dd data-fact=${name}>${formatCount(value)}</dd></div>`;
  const row = (mode: Mode): TemplateResult => {
    const { cuts, shortest, longest } = analysis.factors[mode];
    const count = cuts.length - 1;
    const mean = n / count;
    const name = TERMS[mode].factorization;
    const length = (k: number): TemplateResult => {
      const text = formatCount(factorLength(cuts, k));
      const label = `${text}: go to ${name} factor ${formatCount(k + 1)}`;
      return html`<button aria-label=${label} title=${label} @click=${() => navigation.toFactor(k, cuts)}>${text}</button>`;
    };
    const listed = Array.from({ length: Math.min(count, LISTED) }, (_, k) => html`${length(k)} `);
    return html`
      <tr data-factorization=${name}>
        <th scope="row">${name}</th>
        <td>${formatCount(count)}</td>
        <td>${length(shortest)}</td>
        <td>${mean < 100 ? mean.toFixed(1) : formatCount(Math.round(mean))}</td>
        <td>${length(longest)}</td>
        <td class="lengths">${listed}${count > LISTED ? `and ${formatCount(count - LISTED)} more` : nothing}</td>
      </tr>`;
  };
  const headings = ["Factors", "Shortest", "Mean", "Longest"];
  return html`
    <section class="panel summary" aria-label="Summary">
      <dl>
        ${fact("n", "Length n", n)}
        ${fact("sigma", "Distinct symbols σ", analysis.sigma)}
        ${fact("border", `Longest ${notation.terms.nlce}`, analysis.analysis.nlce[border])}
      </dl>
      <table>
        <thead><tr><td></td>${headings.map((text) => html`<th scope="col">${text}</th>`)}<th scope="col" class="lengths">Lengths, in order</th></tr></thead>
        <tbody>${row("inverse")}${row("standard")}</tbody>
      </table>
      ${runs}
    </section>`;
}

export function keyList(): TemplateResult {
  const items = Object.entries(KEYS).map(
    ([keys, effect]) => html`<span><kbd>${keys}</kbd> ${effect}</span> `,
  );
  return html`<p class="key-hints">Keys in the picture: ${items}</p>`;
}
