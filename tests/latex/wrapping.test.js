import { expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";
import { beamerFrames, pictureRoom } from "../../web/paint/tex/beamer.js";
import { VIEW_NAMES } from "../../web/views/table.js";
import { fibonacci } from "../unit/fibonacci.js";
import { compile } from "./compile.js";

const LNCS =
  "\\documentclass{article}\\usepackage{tikz}\\pagestyle{empty}\\textwidth=122mm\\textheight=193mm";

async function figures(format, cases, separator) {
  return (await Promise.all(cases.map((options) => figure(options, format)))).join(separator);
}

test("at 122 mm no text is under 7 pt, and pages end between lines", async () => {
  const words = [fibonacci(22), fibonacci(64), "中a😀a".repeat(3)];
  const cases = VIEW_NAMES.flatMap((view) =>
    words.map((word) => ({ word, view, step: 150, select: 7 })),
  );
  const document = compile("wrapped", LNCS, await figures("tikz", cases, "\n\\newpage\n"));
  expect(document.complaints).toEqual([]);
  expect(document.leastFontSize()).toBeGreaterThanOrEqual(7);
  expect(document.leastFontSize()).toBeLessThan(8);
});

test("a wrapped picture has every position once", async () => {
  const source = await figure({ word: fibonacci(64), layers: "word" }, "tikz");
  const numbers = compile("positions", LNCS, source).pages().join("").match(/\d+/g);
  expect(numbers.map(Number)).toEqual(Array.from({ length: 66 }, (_, i) => i + 1));
});

test.each([
  ["plain", "\\documentclass{beamer}"],
  // Its footline has small print of its own, so that keeps its height and loses its text.
  [
    "madrid",
    "\\documentclass[aspectratio=169]{beamer}\\usetheme{Madrid}\\setbeamertemplate{footline}{\\rule{0pt}{9pt}}",
  ],
])("slides of the %s theme hold their picture and sentence at 7 pt", async (name, preamble) => {
  const word = fibonacci(40);
  const cases = [
    { word: "bababab", view: "steps", range: "30-31" },
    { word, view: "steps", range: "313-315" },
    { word: "bababab", view: "steps", range: "31-31", layers: "usual work" },
    { word, view: "factors", range: "95-96" },
    { word: fibonacci(64), layers: "next-arcs lambda" },
    ...VIEW_NAMES.map((view) => ({
      word: fibonacci(22),
      view,
      select: 7,
      range: /steps|factors/.test(view) ? "60-60" : "",
    })),
  ];
  const body = await figures("beamer", cases, "");
  const document = compile(`wrapped-${name}`, `${preamble}\\usepackage{tikz}`, body);
  expect(document.complaints).toEqual([]);
  expect(document.leastFontSize()).toBeGreaterThanOrEqual(7);
});

test.each(["pdflatex", "lualatex"])("a space is drawn as ␣ by %s", async (engine) => {
  const ink = (name, source) => {
    const document = compile(`${name}-${engine}`, LNCS, source, engine);
    expect(document.complaints).toEqual([]);
    return document.pixels("-gray").filter((grey) => grey < 200).length;
  };
  for (const format of ["tikz", "latex"]) {
    const source = await figure({ word: "a b", layers: "word" }, format);
    const blank = source.replace("{\\textvisiblespace}", "\\phantom{\\textvisiblespace}");
    expect(ink("space", source) - ink("no-space", blank)).toBeGreaterThan(8);
  }
});

test("a sentence keeps clear of the navigation symbols at 16:9", async () => {
  const preamble =
    "\\documentclass[aspectratio=169]{beamer}\\usetheme{Madrid}\\setbeamertemplate{footline}{\\rule{0pt}{9pt}}";
  const frames = [78, 100, 186, 200].flatMap((length) => {
    const text = "It ends where the next greater suffix starts. ".repeat(5).slice(0, length);
    const caption = { headline: [{ text: "Title" }], sentence: [{ text }] };
    const bounds = { left: 0, top: 0, right: 400, bottom: pictureRoom([caption]) };
    return beamerFrames([{ ...caption, drawing: { bounds, marks: [], theme: "light" } }]);
  });
  const document = compile("navigation", `${preamble}\\usepackage{tikz}`, frames.join("\n"));
  expect(document.complaints).toEqual([]);
  // The slide is 453 by 255 pt. The symbols take its last 110 pt, just above the footline.
  const lowest = document.words().filter(({ bottom }) => bottom > 238);
  expect(lowest.length).toBeGreaterThan(0);
  expect(lowest.filter(({ right }) => right > 340)).toEqual([]);
});
