// An experiment's results as a legend and a plot for each input.
import { html, nothing, type TemplateResult } from "lit-html";
import { formatCount } from "../../../word/input-error.js";
import { type ChartLine, drawChart, drawKey } from "./chart.js";
import type { Experiment } from "./experiments.js";
import { PLAIN_CAP, SIZES } from "./inputs.js";
import type { Quantity } from "./measures.js";
import type { Result } from "./results.js";

export type Basis = keyof Quantity["units"];

/** A linear axis would flatten all the other lines under one that goes beyond this, a symbol. */
const STEEP = 100;

export function plots(experiment: Experiment, results: readonly Result[], basis: Basis): unknown {
  const { inputs, quantity, published } = experiment;
  if (results.length + published.length === 0) return nothing;
  const isOnePlot = inputs.length === 0;
  const names = isOnePlot
    ? [results[0]?.input ?? "The paper’s corpora"]
    : inputs.map(({ name }) => name);
  const panels = names.map((name) => {
    const own = (all: readonly Result[]) => all.filter(({ input }) => isOnePlot || input === name);
    const lines = [
      ...linesOf(quantity, own(published), basis, true),
      ...linesOf(quantity, own(results), basis, false),
    ];
    const values = lines.flatMap(({ points }) => points.map(({ value }) => value));
    const isLogarithmic = basis === "total" || own(results).some(isSteep);
    return { name, lines, values, isLogarithmic, cutAt: own(results).find(isCapped)?.n };
  });
  const shortest = Math.min(SIZES[0], ...results.map(({ n }) => n));
  const figures = panels.map(({ name, lines, isLogarithmic, cutAt }) => {
    const unit = quantity.units[basis];
    const chart = drawChart({
      description: `${name}: ${unit} against n. The tables below hold the numbers.`,
      unit,
      lengths: [shortest, SIZES[SIZES.length - 1]],
      // Plots of one kind share their axis, so that they can be compared by eye.
      values: panels.flatMap((other) =>
        other.isLogarithmic === isLogarithmic ? other.values : [],
      ),
      isLogarithmic,
      lines,
    });
    const cut =
      cutAt &&
      html`<small>Plain scans pass ${formatCount(PLAIN_CAP)} from n = ${formatCount(cutAt)} on.</small>`;
    return html`<figure><figcaption>${name}</figcaption>${chart}${cut}</figure>`;
  });
  return html`${legend(panels.flatMap(({ lines }) => lines))}<div class="plots">${figures}</div>`;
}

function isSteep({ n, values }: Result): boolean {
  return (values.plain ?? 0) > STEEP * n;
}

function isCapped({ values }: Result): boolean {
  return values.plain === Number.POSITIVE_INFINITY;
}

function linesOf(
  { measures, units, factor, format }: Quantity,
  results: readonly Result[],
  basis: Basis,
  isPublished: boolean,
): ChartLine[] {
  // Points from different files are no curve.
  const isJoined = results.every(({ input }) => input === results[0].input);
  return measures.flatMap(({ key, label, look }) => {
    const name = isPublished ? `${label}, paper` : label;
    const points = results.flatMap(({ input, n, values }) => {
      const total = values[key];
      // A logarithmic axis has no place for 0, nor any axis for a count that was stopped.
      if (!total || !Number.isFinite(total)) return [];
      const each = (total * factor) / n;
      const tooltip = `${name}; ${input}, n = ${formatCount(n)}\n${units.total}: ${format(total)}\n${units.each}: ${each.toFixed(2)}`;
      return { n, value: basis === "each" ? each : total, tooltip };
    });
    return look && points.length > 0 ? { name, look, isPublished, isJoined, points } : [];
  });
}

function legend(lines: readonly ChartLine[]): TemplateResult {
  const distinct = [...new Map(lines.map((line) => [line.name, line])).values()];
  const items = distinct
    .toSorted((a, b) => Number(a.isPublished) - Number(b.isPublished))
    .map(({ name, look, isPublished }) => html`<li>${drawKey(look, isPublished)}${name}</li>`);
  return html`<ul class="legend" aria-label="Legend">${items}</ul>`;
}
