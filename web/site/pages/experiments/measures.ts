// How each measured quantity is named, drawn and written down.
import {
  type SymbolType,
  symbolCircle,
  symbolDiamond,
  symbolSquare,
  symbolTriangle,
} from "d3-shape";
import type { Tone } from "../../../scene/shapes.js";
import { formatCount } from "../../../word/input-error.js";
import { PLAIN_CAP } from "./inputs.js";
import type { Result } from "./results.js";

export interface Measure {
  readonly key: keyof Result["values"];
  readonly label: string;
  /** Its name in CSV. */
  readonly column: string;
  /** Without one it is listed but not plotted. The marker tells lines apart where colour cannot. */
  readonly look?: { readonly tone: Tone; readonly marker: SymbolType };
}

export interface Quantity {
  readonly measures: readonly Measure[];
  /** The unit of a value, and of a value for each symbol. */
  readonly units: { readonly total: string; readonly each: string };
  /** From the first unit to the second. */
  readonly factor: number;
  format(value: number): string;
}

function time(key: Measure["key"], label: string, look: Measure["look"]): Measure {
  return { key, label, column: `${key}_us`, look };
}

export const TIMES: Quantity = {
  measures: [
    time("nss", "LCE-NSS", { tone: "ink", marker: symbolSquare }),
    time("ngs", "LCE-NGS", { tone: "next", marker: symbolCircle }),
    time("kernel", "Tuned kernel", { tone: "factor", marker: symbolDiamond }),
    time("recovery", "Recovery pass", { tone: "border", marker: symbolTriangle }),
  ],
  units: { total: "µs", each: "ns a symbol" },
  factor: 1000,
  format: (value) =>
    value < 1
      ? value.toPrecision(2)
      : value.toLocaleString("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 }),
};

function counter(key: Measure["key"], label: string, look?: Measure["look"]): Measure {
  return { key, label, column: key, look };
}

export const COUNTERS: Quantity = {
  measures: [
    counter("nss_comparisons", "NSS comparisons"),
    counter("ngs_comparisons", "NGS comparisons", { tone: "scan", marker: symbolCircle }),
    counter("nss_lookups", "NSS look-ups"),
    counter("ngs_lookups", "NGS look-ups", { tone: "reuse", marker: symbolTriangle }),
    counter("nss_scans", "NSS scans"),
    counter("ngs_scans", "NGS scans", { tone: "ink", marker: symbolSquare }),
    {
      ...counter("plain", "Comparisons with plain scans", { tone: "muted", marker: symbolDiamond }),
      column: "plain_comparisons",
    },
  ],
  units: { total: "count", each: "count a symbol" },
  factor: 1,
  format: (value) =>
    Number.isFinite(value) ? formatCount(value) : `over ${formatCount(PLAIN_CAP)}`,
};
