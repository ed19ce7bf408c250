import type { Notation } from "../model/notation.js";
import { drawnRows } from "../scene/builder.js";
import { isPlayable, rowsOf, type Snapshot } from "../views/show.js";
import { glyphOf } from "../word/glyphs.js";
import { type ArrayColumns, arraysCsv, withWord } from "./arrays-csv.js";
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
  const { heading, row } = arraysCsv(snapshot.notation, arraysOf(snapshot));
  return heading + positions(snapshot.notation).map(row).join("");
}

export function jsonFigure({ state, snapshot }: Request): string {
  const { word, alphabet, symbols, mode, view, select, base, layers, wrap } = state;
  // Left out at their defaults, so that a state without them exports as it always did.
  const added = { layers: layers || undefined, wrap: wrap || undefined };
  const step = isPlayable(snapshot) ? snapshot.playhead.index : 0;
  // By hand, to keep each column on one line.
  const columns = Object.entries(withWord(snapshot.notation, arraysOf(snapshot))).map(
    ([key, cellAt]) => `    "${key}": ${JSON.stringify(positions(snapshot.notation).map(cellAt))}`,
  );
  return `{
  "format": "${JSON_FORMAT}",
  "version": ${JSON_VERSION},
  "state": ${JSON.stringify({ word, alphabet, symbols, mode, view, step, select, base, ...added })},
  "table": {
${columns.join(",\n")}
  }
}
`;
}

function positions({ size }: Notation): number[] {
  return Array.from({ length: size }, (_, i) => i);
}

/** For people: the rows and symbols as the picture draws them, and a dot for what is not known yet. */
function wordTable(snapshot: Snapshot): WordTable {
  const { notation: n } = snapshot;
  const rows = drawnRows(rowsOf(snapshot), snapshot.layers);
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

function arraysOf(snapshot: Snapshot): ArrayColumns {
  return Object.fromEntries(
    rowsOf(snapshot).map(({ name, valueAt }) => [KEYS[name] ?? name, valueAt]),
  );
}
