// A benchmark's output, in Markdown: the figures of docs/performance.md, and then its targets.

export function printTable(title, header, rows) {
  const text = (cell) => (typeof cell === "number" ? cell.toFixed(2) : cell);
  const lines = [header, ...rows].map((row) => row.map(text));
  const widths = header.map((_, k) => Math.max(4, ...lines.map((line) => line[k].length)));
  const isNumber = (k) => typeof rows[0][k] === "number";
  const rule = widths.map((width, k) => "-".repeat(width - 1) + (isNumber(k) ? ":" : "-"));
  console.log(`\n${title}\n`);
  for (const line of lines.toSpliced(1, 0, rule)) {
    const cells = line.map((cell, k) => cell[isNumber(k) ? "padStart" : "padEnd"](widths[k]));
    console.log(`| ${cells.join(" | ")} |`);
  }
}

const row = (name, value, target, met) => [name, value, target, met ? "met" : "MISSED"];

export const atLeast = (name, value, floor, aim) =>
  row(name, value, `at least ${floor}; aim ${aim}`, value >= floor);

export const atMost = (name, value, ceiling) =>
  row(name, value, `at most ${ceiling}`, value <= ceiling);

export const count = (number) => number.toLocaleString("en-US");

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function printTargets(rows, note = "") {
  printTable(`Targets. ${note}`.trim(), ["Measure", "Value", "Target", "Verdict"], rows);
}
