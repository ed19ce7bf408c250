import type { Notation } from "../model/notation.js";
import { csv } from "../paint/csv.js";
import { isPlayable, rowsOf, type Snapshot } from "../views/show.js";
import { glyphOf, verbatim } from "../word/glyphs.js";
import { JSON_FORMAT, JSON_VERSION } from "./read-json.js";
import type { Request } from "./request.js";
import { texSource } from "./tex-source.js";
import { latexTable, markdownTable, type WordTable } from "./word-table.js";

/** Programs read CSV and JSON, so these names are ASCII and can never change. */
const KEYS: Record<string, string> = {
  λ: "lambda",
  "λ⁻¹": "inverse_lambda",
  NSS: "nss",
  NGS: "ngs",
  "NGS − i": "ngs_minus_i",
};

export function latexFigure({ state, snapshot }: Request): string {
  return texSource(state, "Needs no package.", latexTable(wordTable(snapshot)));
}

export function markdownFigure({ snapshot }: Request): string {
  return `${markdownTable(wordTable(snapshot)).join("\n")}\n`;
}

export function csvFigure({ snapshot }: Request): string {
  const columns = dataColumns(snapshot);
  const values = Object.values(columns);
  const lines = positions(snapshot.notation).map((i) => values.map((column) => column[i]));
  return csv([Object.keys(columns), ...lines]);
}

export function jsonFigure({ state, snapshot }: Request): string {
  const { word, alphabet, symbols, mode, view, select, base } = state;
  const step = isPlayable(snapshot) ? snapshot.playhead.index : 0;
  // By hand, to keep each column on one line.
  const columns = Object.entries(dataColumns(snapshot)).map(
    ([key, values]) => `    "${key}": ${JSON.stringify(values)}`,
  );
  return `{
  "format": "${JSON_FORMAT}",
  "version": ${JSON_VERSION},
  "state": ${JSON.stringify({ word, alphabet, symbols, mode, view, step, select, base })},
  "table": {
${columns.join(",\n")}
  }
}
`;
}

function positions({ size }: Notation): number[] {
  return Array.from({ length: size }, (_, i) => i);
}

/** For people: symbols as the picture draws them, and a dot for what is not known yet. */
function wordTable(snapshot: Snapshot): WordTable {
  const { notation: n } = snapshot;
  const rows = rowsOf(snapshot);
  return {
    wordName: n.framed ? "x" : "w",
    rowNames: rows.map(({ name }) => name),
    columns: positions(n).map((i) => ({
      position: String(n.at(i)),
      symbol: n.sentinel(i) ?? glyphOf(n.word.symbols[i - n.offset], n.word).text,
      values: rows.map((row) => String(row.valueAt(i) ?? "·")),
    })),
  };
}

/** For programs: symbols as they are. */
function dataColumns(snapshot: Snapshot): Record<string, (string | number | undefined)[]> {
  const { notation: n } = snapshot;
  const all = positions(n);
  const symbolAt = (i: number): string | number =>
    n.word.isText ? verbatim(n.word, i, i + 1) : n.word.symbols[i];
  return {
    position: all.map((i) => n.at(i)),
    symbol: all.map((i) => n.sentinel(i) ?? symbolAt(i - n.offset)),
    ...Object.fromEntries(
      rowsOf(snapshot).map((row) => [KEYS[row.name] ?? row.name, all.map((i) => row.valueAt(i))]),
    ),
  };
}
