// The table under a word, laid out as in the paper: a column for each position.

import { tex } from "../paint/tex/text.js";
import { textWidth } from "../scene/shapes.js";

export interface WordTable {
  /** `x` for the framed word, `w` for the word itself. */
  readonly wordName: string;
  readonly rowNames: readonly string[];
  readonly columns: readonly Column[];
}

interface Column {
  readonly position: string;
  readonly symbol: string;
  readonly values: readonly string[];
}

/** In em. The columns have this much of an LNCS page, after the rows' names. */
const ROOM = 29;
const PADDING = 0.8;

export function latexTable({ wordName, rowNames, columns }: WordTable): string[] {
  const tabulars = blocks(columns).map((block) => {
    const row = (name: string, cellOf: (column: Column) => string): string =>
      `${[name, ...block.map(cellOf)].join(" & ")} \\\\`;
    // The strut keeps an exponent off the rule.
    const names = rowNames.map((name, k) => (k === 0 ? "\\rule{0pt}{2.6ex}" : "") + tex(name));
    return [
      `\\noindent\\begin{tabular}{l|${"c".repeat(block.length)}}`,
      row("$i$", ({ position }) => position),
      row(`$${wordName}$`, ({ symbol }) => `\\texttt{${tex(symbol, true)}}`),
      "\\hline",
      ...names.map((name, k) => row(name, ({ values }) => tex(values[k]))),
      "\\end{tabular}",
    ];
  });
  return [
    `\\begingroup\\setlength{\\tabcolsep}{${PADDING / 2}em}%`,
    ...tabulars.flatMap((lines, k) => (k === 0 ? lines : ["\\par\\medskip", ...lines])),
    "\\endgroup",
  ];
}

export function markdownTable({ wordName, rowNames, columns }: WordTable): string[] {
  const row = (cells: string[]): string => `| ${cells.map(markdown).join(" | ")} |`;
  return blocks(columns).flatMap((block, index) => [
    ...(index === 0 ? [] : [""]),
    row(["i", ...block.map(({ position }) => position)]),
    row([":--", ...block.map(() => ":-:")]),
    row([wordName, ...block.map(({ symbol }) => symbol)]),
    ...rowNames.map((name, k) => row([name, ...block.map(({ values }) => values[k])])),
  ]);
}

/** A cell holds one symbol, so signs that only work in pairs, such as $ and ~, can stay bare. */
function markdown(cell: string): string {
  return cell
    .replace(/[\\|`*_[\]]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

/** A table too wide for a page goes on in further tables. */
function blocks(columns: readonly Column[]): Column[][] {
  const result: Column[][] = [[]];
  let used = 0;
  for (const column of columns) {
    const texts = [column.position, column.symbol, ...column.values];
    const width = PADDING + Math.max(...texts.map((text) => textWidth(text, 0.9)));
    if (used + width > ROOM) {
      result.push([]);
      used = 0;
    }
    result[result.length - 1].push(column);
    used += width;
  }
  return result;
}
