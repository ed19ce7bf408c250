// A word's arrays for programs, a line for each position. Programs read the names, so they last.
import type { Analysis } from "../engine/analysis.js";
import type { Notation } from "../model/notation.js";
import { type CsvCell, csv } from "../paint/csv.js";

export type ArrayColumns = Record<string, (i: number) => CsvCell>;

/** Gives one row at a time, since a long word's file may run to gigabytes. */
export function arraysCsv(n: Notation, arrays: ArrayColumns) {
  const columns = withWord(n, arrays);
  const cells = Object.values(columns);
  return {
    heading: csv([Object.keys(columns)]),
    row: (i: number): string => csv([cells.map((cellAt) => cellAt(i))]),
  };
}

/** Puts the position first, and the symbol as it is. */
export function withWord(n: Notation, arrays: ArrayColumns): ArrayColumns {
  const { symbols, isText } = n.word;
  const spell = isText ? String.fromCodePoint : Number;
  return {
    position: (i) => n.at(i),
    symbol: (i) => n.sentinel(i) ?? spell(symbols[i - n.offset]),
    ...arrays,
  };
}

/** The columns of a long word's download. */
export function analysisColumns(
  n: Notation,
  { lambda, next, prev, nlce, plce }: Omit<Analysis, "counters">,
): ArrayColumns {
  const isInverse = n.mode === "inverse";
  return {
    [isInverse ? "inverse_lambda" : "lambda"]: (i: number) => lambda[i],
    next: (i) => n.at(next[i]),
    prev: (i) => n.at(prev[i]),
    [isInverse ? "border" : "nlce"]: (i: number) => nlce[i],
    plce: (i) => plce[i],
  };
}
