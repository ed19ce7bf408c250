import { expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";
import { VIEW_NAMES } from "../../web/views/table.js";
import { fibonacci } from "../unit/fibonacci.js";
import { compile } from "./compile.js";

const ARTICLE = "\\documentclass{article}\\usepackage{tikz}\\pagestyle{empty}";
const LNCS = `${ARTICLE}\\textwidth=122mm\\textheight=193mm`;
const float = (source) =>
  `\\begin{figure}\\centering\n${source}\\caption{The end.}\\end{figure}\\clearpage\n`;
const numbersTo = (last) => Array.from({ length: last }, (_, i) => String(i + 1));

test("a float holds every view of up to 64 symbols and its caption, at 7 pt", async () => {
  const cases = VIEW_NAMES.flatMap((view) =>
    [20, 34, 64].map((length) => ({ word: fibonacci(length), view, step: 150, select: 4 })),
  );
  const sources = await Promise.all(cases.map((options) => figure(options, "tikz")));
  const document = compile("floats", LNCS, sources.map(float).join(""));
  expect(document.complaints).toEqual([]);
  expect(document.pages().map((page) => page.includes("The end."))).toEqual(cases.map(() => true));
  expect(document.leastFontSize()).toBeGreaterThanOrEqual(7);
});

test("a line leaves out the lanes in which it has nothing", async () => {
  // By step 20 no arc has reached the second line.
  const source = await figure({ word: fibonacci(34), view: "steps", step: 20 }, "tikz");
  const lines = source.split("\\begin{tikzpicture}").slice(1);
  expect(lines.map((line) => line.includes("PGS}"))).toEqual([true, false]);
});

test.each(["pdflatex", "lualatex"])("%s stacks the lines in any box", async (engine) => {
  const source = await figure({ word: fibonacci(22), layers: "word" }, "tikz");
  const body = [
    `{\\linewidth=10cm\\fbox{${source}}}`,
    `\\resizebox{8cm}{!}{${source}}`,
    `\\begin{tabular}{@{}c@{}}${source}\\end{tabular}`,
    `\\begin{minipage}{8cm}${source}\\end{minipage}`,
    `\\leavevmode ${source}`,
  ].map((box) => `\\noindent ${box}`);
  const document = compile(`boxes-${engine}`, LNCS, body.join("\\newpage"), engine);
  expect(document.complaints).toEqual([]);
  const rows = (page) => page.match(/\d.*\d/g).map((row) => row.split(/ +/));
  const lines = [numbersTo(12), numbersTo(24).slice(12)];
  expect(document.pages().map(rows)).toEqual(body.map(() => lines));
});

test("on a low page, running text breaks between lines and a float shrinks with a warning", async () => {
  const source = await figure({ word: fibonacci(64), view: "compare" }, "tikz");
  const low = `${LNCS}\\textheight=9cm`;
  const text = compile("low-text", low, `\\begin{center}${source}\\end{center}`);
  expect(text.complaints).toEqual([]);
  expect(text.pages().length).toBeGreaterThan(1);
  expect(text.leastFontSize()).toBeGreaterThanOrEqual(7);

  const floated = compile("low-float", low, float(source));
  expect(floated.complaints).toEqual([expect.stringMatching(/inverse-lyndon Warning: .* shrunk/)]);
  expect(floated.pages()).toEqual([expect.stringContaining("The end.")]);
});

test.each([
  ["tikz", ARTICLE],
  ["beamer", "\\documentclass{beamer}\\usepackage{tikz}"],
])("wrap: false gives %s one line, shrunk to fit", async (format, preamble) => {
  const word = fibonacci(34);
  const sources = await Promise.all(
    VIEW_NAMES.map((view) => {
      const range = /steps|factors/.test(view) ? "60-60" : "";
      return figure({ word, view, range, select: 4, wrap: false }, format);
    }),
  );
  const document = compile(`one-line-${format}`, preamble, sources.join("\\newpage\n"));
  expect(document.complaints).toEqual([]);
  expect(document.pages()).toHaveLength(VIEW_NAMES.length);
  expect(document.pages()[0]).toMatch(new RegExp(numbersTo(36).join(" +")));
});
