// An experiment's results in words and numbers: on the page, and as CSV.
import { html, nothing, type TemplateResult } from "lit-html";
import { csv } from "../../../paint/csv.js";
import { formatCount } from "../../../word/input-error.js";
import type { Experiment } from "./experiments.js";
import { type Quantity, TIMES } from "./measures.js";
import { RATIOS_FROM } from "./paper.js";
import { median, type Result, ratioOf, type Spread, spreadOf } from "./results.js";

/** What the results come to, beside what the paper's came to. */
export function verdict({ publishedRatio }: Experiment, results: readonly Result[]): string[] {
  if (!publishedRatio) return results.length > 0 ? [comparisonsVerdict(results)] : [];
  const paper = `In the paper, LCE-NGS / LCE-NSS has ${spelled(publishedRatio)}.`;
  if (results.length === 0) return [paper];
  const long = results.filter(({ n }) => n >= RATIOS_FROM);
  const counted = long.length > 0 ? long : results;
  const where = long.length > 0 ? `for n ≥ ${formatCount(RATIOS_FROM)}` : "on shorter words";
  const ratios = counted.flatMap((result) => ratioOf(result) ?? []);
  const gains = counted.map(
    ({ values: { ngs = 0, recovery = 0, kernel = 1 } }) => (ngs + recovery) / kernel,
  );
  return [
    paper,
    `Here, ${where}, it has ${spelled(spreadOf(ratios))}.`,
    `The tuned kernel runs at ${median(gains).toFixed(1)} times the speed of LCE-NGS with its recovery (median).`,
  ];
}

function spelled({ mean, median, least, most }: Spread): string {
  return `mean ${mean.toFixed(3)}, median ${median.toFixed(3)} and range ${least.toFixed(2)} to ${most.toFixed(2)}`;
}

function comparisonsVerdict(results: readonly Result[]): string {
  const most = Math.max(...results.map(({ n, values }) => (values.ngs_comparisons ?? 0) / n));
  return `LCE-NGS made at most ${most.toFixed(2)} comparisons a symbol here; its bound is 3.`;
}

export function tables(experiment: Experiment, results: readonly Result[]): unknown {
  const { title, quantity, published } = experiment;
  if (results.length + published.length === 0) return nothing;
  const unit = quantity === TIMES ? ", in µs" : "";
  return html`
    <details>
      <summary>The numbers</summary>
      <div class="tables">
        ${table(`${title}, in this browser${unit}`, quantity, results)}
        ${table(`${title}, in the paper${unit}`, quantity, published)}
      </div>
    </details>`;
}

function table(caption: string, quantity: Quantity, results: readonly Result[]): unknown {
  if (results.length === 0) return nothing;
  const measures = quantity.measures.filter(({ key }) => key in results[0].values);
  const labels = ["Word", "n", ...measures.map(({ label }) => label)];
  if (quantity === TIMES) labels.push("NGS / NSS");
  const row = (result: Result): TemplateResult => {
    const cells = measures.map(({ key }) => quantity.format(result.values[key] as number));
    if (quantity === TIMES) cells.push(ratioOf(result)?.toFixed(3) ?? "");
    return html`<tr><th scope="row">${result.input}</th><th scope="row">${formatCount(result.n)}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  };
  // It scrolls on a phone, so the keyboard must reach it.
  return html`
    <div class="numbers" role="group" tabindex="0" aria-label=${caption}>
      <table>
        <caption>${caption}</caption>
        <thead><tr>${labels.map((label) => html`<th scope="col">${label}</th>`)}</tr></thead>
        <tbody>${results.map(row)}</tbody>
      </table>
    </div>`;
}

/** A count that was stopped is left empty, so that nobody takes the cap for it. */
export function resultsCsv(experiment: Experiment, results: readonly Result[]): string {
  const { measures } = experiment.quantity;
  const lines = (source: string, all: readonly Result[]) =>
    all.map(({ input, n, values }) => [
      source,
      input,
      n,
      ...measures.map(({ key }) => values[key] && Number(values[key].toFixed(4))),
    ]);
  return csv([
    ["source", "input", "n", ...measures.map(({ column }) => column)],
    ...lines("browser", results),
    ...lines("paper", experiment.published),
  ]);
}
