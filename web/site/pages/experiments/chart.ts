// One plot against n, drawn with D3. It scales as a whole, and takes its colours from the page.
import { axisBottom, axisLeft } from "d3-axis";
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
import { create, type Selection } from "d3-selection";
import { line, symbol } from "d3-shape";
import type { Measure } from "./measures.js";

export interface ChartPoint {
  readonly n: number;
  readonly value: number;
  readonly tooltip: string;
}

export interface ChartLine {
  readonly name: string;
  readonly look: NonNullable<Measure["look"]>;
  readonly isPublished: boolean;
  readonly isJoined: boolean;
  readonly points: readonly ChartPoint[];
}

export interface Chart {
  readonly description: string;
  readonly unit: string;
  readonly lengths: readonly [number, number];
  /** Every value that the y axis must hold, this plot's or its neighbours'. */
  readonly values: readonly number[];
  readonly isLogarithmic: boolean;
  readonly lines: readonly ChartLine[];
}

type Svg = Selection<SVGSVGElement, undefined, null, undefined>;
type Scale = ScaleContinuousNumeric<number, number>;

const [WIDTH, HEIGHT] = [380, 240];
const [LEFT, RIGHT, TOP, BOTTOM] = [36, WIDTH - 10, 24, HEIGHT - 24];
const INSET = 10;

export function drawChart(chart: Chart): SVGSVGElement {
  const svg = create<SVGSVGElement>("svg:svg")
    .attr("viewBox", `0 0 ${WIDTH} ${HEIGHT}`)
    .attr("role", "img")
    .attr("aria-label", chart.description);
  const x = scaleLog(chart.lengths, [LEFT + INSET, RIGHT - INSET]);
  const y = valueScale(chart).range([BOTTOM, TOP]);
  drawAxes(svg, chart, x, y);
  for (const each of chart.lines) drawLine(svg, each, x, y);
  return svg.node() as SVGSVGElement;
}

/** A short piece of a line, for the legend. */
export function drawKey(look: ChartLine["look"], isPublished: boolean): SVGSVGElement {
  const svg = create<SVGSVGElement>("svg:svg")
    .attr("viewBox", "0 0 34 12")
    .attr("aria-hidden", true);
  const group = styledGroup(svg, { look, isPublished });
  group.append("path").attr("class", "line").attr("d", "M0,6H34");
  group.append("path").attr("d", markerOf(look)).attr("transform", "translate(17,6)");
  return svg.node() as SVGSVGElement;
}

function valueScale({ values, isLogarithmic }: Chart): Scale {
  const shown = values.length > 0 ? values : [1, 20];
  const [least, most] = [Math.min(...shown), Math.max(...shown)];
  if (!isLogarithmic) return scaleLinear([0, most], []).nice(5);
  return scaleLog([least / 1.01, most * 1.01], []).nice();
}

function drawAxes(svg: Svg, { unit, isLogarithmic }: Chart, x: Scale, y: Scale): void {
  const left = axisLeft<number>(y)
    .tickSize(LEFT - RIGHT)
    .tickPadding(6);
  if (isLogarithmic) left.tickValues(powersOfTen(y)).tickFormat(powerLabel);
  else left.ticks(5);
  const bottom = axisBottom<number>(x).tickValues(powersOfTen(x)).tickFormat(powerLabel);
  svg.append("g").attr("class", "axis").attr("transform", `translate(${LEFT},0)`).call(left);
  svg.append("g").attr("class", "axis").attr("transform", `translate(0,${BOTTOM})`).call(bottom);
  svg.selectAll(".domain").remove();
  const caption = (text: string, x: number, y: number) =>
    svg.append("text").attr("x", x).attr("y", y).text(text);
  caption(unit, LEFT, 13);
  caption("n →", RIGHT, BOTTOM + 18).attr("text-anchor", "end");
}

function drawLine(svg: Svg, drawn: ChartLine, x: Scale, y: Scale): void {
  const group = styledGroup(svg, drawn).attr("data-line", drawn.name);
  const path = line<ChartPoint>(
    ({ n }) => x(n),
    ({ value }) => y(value),
  );
  if (drawn.isJoined) group.append("path").attr("class", "line").attr("d", path(drawn.points));
  group
    .selectAll(".point")
    .data(drawn.points)
    .join("path")
    .attr("class", "point")
    .attr("d", markerOf(drawn.look))
    .attr("transform", ({ n, value }) => `translate(${x(n)},${y(value)})`)
    .append("title")
    .text(({ tooltip }) => tooltip);
}

function styledGroup(svg: Svg, { look, isPublished }: Pick<ChartLine, "look" | "isPublished">) {
  return svg
    .append("g")
    .attr("class", isPublished ? "series published" : "series measured")
    .style("color", `var(--${look.tone})`);
}

function markerOf({ marker }: ChartLine["look"]): string | null {
  return symbol(marker, 26)();
}

function powersOfTen(scale: Scale): number[] {
  const [low, high] = scale.domain().map(Math.log10);
  const first = Math.ceil(low - 1e-9);
  return Array.from({ length: Math.floor(high + 1e-9) - first + 1 }, (_, k) => 10 ** (first + k));
}

function powerLabel(value: number): string {
  const exponent = Math.round(Math.log10(value));
  if (Math.abs(exponent) < 3) return String(Number(`1e${exponent}`));
  return `10${String(exponent).replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻")}`;
}
