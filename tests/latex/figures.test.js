import { expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";
import { canSet } from "../../web/paint/tex/text.js";
import { generateText } from "../../web/word/generators.js";
import { compile } from "./compile.js";

const ARTICLE = "\\documentclass{article}\\pagestyle{empty}";
const WITH_TIKZ = `${ARTICLE}\\usepackage{tikz}`;
const BEAMER = "\\documentclass{beamer}\\usepackage{tikz}";
const SPECIALS = '#$%&_{}\\~^<"|=+';
const VIEWS = ["structure", "steps", "factors", "compare", "runs"];

async function figures(format, cases, separator = "\n\\newpage\n") {
  return (await Promise.all(cases.map((options) => figure(options, format)))).join(separator);
}

const squeezed = (text) => text.replace(/\s/g, "");
const count = (bytes, isWanted) => bytes.reduce((sum, byte, k) => sum + isWanted(byte, k), 0);

test("the paper's example sets in outline fonts, and its arcs print dark in grey", async () => {
  const source = await figure({ word: "aababbaa" }, "tikz");
  const document = compile("example", WITH_TIKZ, source);
  expect(document.complaints).toEqual([]);
  expect(document.fonts()).not.toContain("Type 3");
  expect(document.pages()[0]).toMatch(/next\s+11\s+3\s+4\s+6\s+6\s+10\s+10\s+9\s+10\s+11/);

  const withoutArcs = source.replace(/^.*controls.*\n/gm, "");
  const dark = (page) => count(page.pixels("-gray"), (grey) => grey < 128);
  expect(dark(document) - dark(compile("no-arcs", WITH_TIKZ, withoutArcs))).toBeGreaterThan(3000);
});

test("a colour that the preamble defines wins", async () => {
  const source = await figure({ word: "aababbaa" }, "tikz");
  const red = (name, preamble) => {
    const rgb = compile(name, WITH_TIKZ + preamble, source).pixels();
    return count(rgb, (byte, k) => k % 3 === 0 && byte > 240 && rgb[k + 1] < 40);
  };
  expect(red("own-colours", "")).toBe(0);
  expect(red("recoloured", "\\colorlet{lyndonNext}{red}")).toBeGreaterThan(500);
});

test("every view fits a tall page and a column, from the empty word to the longest", async () => {
  const words = ["", "dabadabdabdadac", generateText({ length: 64 })];
  const cases = VIEWS.flatMap((view) => [
    ...words.map((word) => ({ word, view, step: 40, select: 2 })),
    { word: "3 1 4000000 1", symbols: "integers", view, mode: "standard", step: 9, theme: "dark" },
  ]);
  const body = await figures("tikz", cases);
  // High enough for all the lines of a picture.
  const document = compile("views", `${WITH_TIKZ}\\textheight=60cm\\pdfpageheight=70cm`, body);
  expect(document.complaints).toEqual([]);
  expect(document.pages()).toHaveLength(cases.length);
  expect(compile("columns", WITH_TIKZ, `\\twocolumn ${body}`).complaints).toEqual([]);
});

test("tables need no package, and break to fit an LNCS page", async () => {
  const words = ["", "aababbaa", "中😀".repeat(20), generateText({ length: 1000 })];
  const cases = VIEWS.flatMap((view) => words.map((word) => ({ word, view, step: 40, base: 0 })));
  const body = await figures("latex", cases);
  expect(compile("tables", `${ARTICLE}\\textwidth=122mm`, body).complaints).toEqual([]);
});

test.each([
  ["OT1", ""],
  ["T1", "\\usepackage[T1]{fontenc}"],
])("special symbols stay text in %s fonts", async (name, fonts) => {
  const options = { word: SPECIALS };
  const body = `${await figure(options, "tikz")}\\newpage ${await figure(options, "latex")}`;
  const document = compile(`specials-${name}`, WITH_TIKZ + fonts, body);
  expect(document.complaints).toEqual([]);
  const [picture, table] = document.pages().map((page) => page.normalize("NFKC"));
  for (const symbol of SPECIALS) expect(picture).toContain(symbol);
  const symbols = Array.from(table.matchAll(/^\s*x (.*)/gm), ([, row]) => squeezed(row));
  expect(symbols.join("")).toBe(`#${SPECIALS}$`);
});

test("every symbol that is said to be settable is, and the others get their code", async () => {
  const characters = Array.from({ length: 0x2400 }, (_, code) => String.fromCodePoint(code));
  const word = `${characters.filter(canSet).join("")} \n\t\0中😀\u0301`;
  const document = compile("symbols", ARTICLE, await figure({ word }, "latex"));
  expect(document.complaints).toEqual([]);
  expect(document.fonts()).not.toContain("Type 3");
  expect(
    document
      .pages()
      .join("")
      .match(/U\+\w+/g),
  ).toEqual(["U+0000", "U+4E2D", "U+1F600", "U+0301"]);
});

test.each([
  ["plain", BEAMER],
  ["madrid", BEAMER.replace("{beamer}", "[aspectratio=169]{beamer}\\usetheme{Madrid}")],
])("overlays give a slide for each step, which fits the %s theme", async (name, preamble) => {
  const cases = [
    { word: "bababab", view: "steps", range: "8-27" },
    { word: "aababbaa", view: "factors", range: "18-25", theme: "dark" },
    { word: "bababab", view: "structure", select: 2 },
    { word: "bababab", view: "compare", select: 2 },
  ];
  const document = compile(`slides-${name}`, preamble, await figures("beamer", cases, ""));
  expect(document.complaints).toEqual([]);
  const pages = document.pages().map(squeezed);
  expect(pages).toHaveLength(30);
  expect(new Set(pages.map((page) => page.replace(/\d+\/\d+$/, ""))).size).toBe(30);
  expect(pages[28]).toContain("[2]=(4−2)+5=7");
});

test("every sentence of a run with special symbols compiles", async () => {
  const cases = [
    { word: "#%#%\\", view: "steps" },
    { word: "_{_&中}", view: "factors" },
    { word: SPECIALS, select: 9 },
  ];
  const document = compile("sentences", BEAMER, await figures("beamer", cases, ""));
  expect(document.complaints).toEqual([]);
  // Only the word's own stand-in: the sentences use no character that lacks a setting.
  expect(
    new Set(
      document
        .pages()
        .join("")
        .match(/U\+[\dA-F]{4}/g),
    ),
  ).toEqual(new Set(["U+4E2D"]));
});

test("the longest range of the longest word stays within TeX's memory", async () => {
  const options = { word: generateText({ family: "fibonacci", length: 64 }), range: "200-499" };
  const frames = await figure(options, "beamer");
  // TeX holds the whole of a frame even for one of its slides.
  const document = compile("memory", BEAMER, frames.replaceAll("{frame}[t]", "{frame}<25>[t]"));
  expect(document.complaints).toEqual([]);
  expect(document.pages()).toHaveLength(12);
});
