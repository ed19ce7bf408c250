import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";
import { InputError } from "../../web/index.js";
import { overlays } from "../../web/paint/tex/overlays.js";
import { allWords, analyze, icfl } from "./oracle.js";

const VIEWS = ["structure", "steps", "factors", "compare", "runs"];
const all = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match.slice(1));
const edges = (svg, edge) =>
  all(svg, new RegExp(`data-edge="${edge}" data-from="(\\d+)" data-to="(\\d+)"`, "g"))
    .map((ends) => ends.map(Number))
    .sort(([a], [b]) => a - b);

/** What Beamer would show on one slide. */
function onSlide(lines, slide) {
  return lines.flatMap((line) => {
    const [, first, last = first, text] = /^\\only<(\d+)(?:-(\d+))?>\{(.*)\}%$/.exec(line) ?? [];
    if (text === undefined) return line;
    return slide >= first && slide <= last ? text : [];
  });
}

describe("SVG", () => {
  test("aababbaa has the arcs of the paper's figure", async () => {
    const svg = await figure({ word: "aababbaa" }, "svg");
    expect(edges(svg, "next").join(" ")).toBe("2,3 3,4 4,6 5,6 6,10 7,10 8,9 9,10");
    expect(edges(svg, "prev").join(" ")).toBe("2,1 3,1 4,1 5,4 6,1 7,6 8,7 9,7 10,1");
  });

  test("every short word has the oracle's arcs and factors", async () => {
    for (const word of allWords("ab", 6)) {
      const svg = await figure({ word, base: 0 }, "svg");
      const { next } = analyze(word);
      expect(edges(svg, "next")).toEqual([...next.entries()].filter(([, to]) => to < next.length));
      expect(all(svg, /data-factor="(\w+)"/g).flat()).toEqual(icfl(word));
    }
  });

  test("a step shows only the arcs found so far", async () => {
    const at = (step) => figure({ word: "aababbaa", view: "steps", step }, "svg");
    expect(edges(await at(0), "next")).toEqual([]);
    expect(edges(await at(10 ** 6), "next")).toHaveLength(8);
  });

  test.each(VIEWS)("the %s view refers to nothing outside the file", async (view) => {
    const svg = await figure({ word: "bababab", view, step: 12, select: 2 }, "svg");
    expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(svg).not.toMatch(/var\(|currentColor|class=|style|href|url\(| id=|NaN|undefined/);
  });

  test("the theme sets the paper, and auto is light", async () => {
    const paper = async (theme) =>
      /<rect [^>]*fill="(#\w+)"/.exec(await figure({ word: "ab", theme }, "svg"))[1];
    expect(await paper("auto")).toBe("#ffffff");
    expect(await paper("dark")).toMatch(/^#[01].[01].[012].$/);
  });

  test("a lane with nothing in it takes no room", async () => {
    const height = async (select) =>
      Number(/height="(\d+)"/.exec(await figure({ word: "bababab", select }, "svg"))[1]);
    expect((await height(2)) - (await height(null))).toBeGreaterThan(40);
  });
});

describe("TikZ and Beamer", () => {
  test("any word gives ASCII with balanced braces, in every view", async () => {
    const word = fc.string({
      unit: fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), fc.constantFrom(..."{}%\\$#")),
      maxLength: 8,
    });
    const check = async (word, view, step, format) => {
      const source = await figure({ word, view, step, select: 2 }, format);
      expect(source).toMatch(/^[\n -~]*$/);
      const code = source.replace(/\\[\\{}%$#]|%.*/g, "");
      expect(code.split("{").length).toBe(code.split("}").length);
      expect(code).not.toMatch(/#|NaN|undefined|Infinity/);
    };
    const formats = fc.constantFrom("tikz", "beamer", "latex");
    await fc.assert(fc.asyncProperty(word, fc.constantFrom(...VIEWS), fc.nat(60), formats, check), {
      seed: 1,
      numRuns: 150,
    });
  });

  test("a symbol that pdflatex lacks is shown by its code point, and one it has as itself", async () => {
    const source = await figure({ word: "中éλ😀" }, "tikz");
    for (const text of ["U+4E2D}", "\\'{e}}", `$\{\\lambda}$}`, "U+1F600}"])
      expect(source).toContain(`{\\ttfamily ${text}`);
  });

  test("a range gives one overlay a step, each with that step's picture", async () => {
    const options = { word: "bababab", view: "steps" };
    const frame = await figure({ ...options, range: "10-25" }, "beamer");
    expect(all(frame, /\\frametitle<(\d+)>/g).at(-1)).toEqual(["16"]);
    const labels = (lines) => all(lines.join("\n"), /^\\node.*? \{(.*)\};$/gm).flat();
    for (let slide = 1; slide <= 16; slide++) {
      const step = 9 + slide;
      const alone = await figure({ ...options, range: `${step}-${step}` }, "beamer");
      const expected = labels(alone.split("\n"));
      expect(expected).toContain("\\bfseries NGS");
      expect(labels(onSlide(frame.split("\n"), slide))).toEqual(expected);
    }
  });

  test("a long range goes on in further frames, all of one size", async () => {
    const frames = await figure({ word: "bababab", range: "0-59" }, "beamer");
    expect(all(frames, /\\frametitle<(\d+)>/g)).toHaveLength(60);
    const bounds = all(frames, /\\useasboundingbox (.*)/g).flat();
    expect(bounds).toEqual([bounds[0], bounds[0], bounds[0]]);
  });

  test("a range with no view means the steps view", async () => {
    expect(await figure({ word: "ab", range: "1-3" }, "beamer")).toBe(
      await figure({ word: "ab", range: "1-3", view: "steps" }, "beamer"),
    );
  });

  test("overlays give each slide its own lines in their order, and write a constant line once", () => {
    const slides = fc.array(fc.array(fc.constantFrom(..."abcde")), { minLength: 1 });
    const check = (wanted) => {
      const lines = overlays(wanted);
      expect(wanted.map((_, k) => onSlide(lines, k + 1))).toEqual(wanted);
    };
    fc.assert(fc.property(slides, check), { seed: 1 });
    expect(overlays([["a"], ["a", "b"], ["a", "b"]])).toEqual(["a", "\\only<2-3>{b}%"]);
  });
});

describe("bad input", () => {
  test.each([
    [{ word: "ab" }, "png", /format must be one of svg, .*"png"/],
    [{ word: "ab" }, "toString", /format must be/],
    [{ word: "ab" }, undefined, /format must be/],
    ["ab", "svg", /must be an object/],
    [null, "svg", /must be an object/],
    [{}, "svg", /"word"/],
    [{ word: 101 }, "svg", /"word" must be a string; it is 101/],
    [{ word: "ab", selected: 2 }, "svg", /"selected" is no option/],
    [{ word: "ab", view: "arcs" }, "svg", /"view" must be .*"arcs"/],
    [{ word: "ab", step: -1 }, "svg", /"step" must be/],
    [{ word: "ab", step: [1] }, "svg", /"step" cannot be/],
    [{ word: "ab", wrap: "no" }, "svg", /"wrap" must be true or false; it is "no"/],
    [{ word: "ab", wrap: 7 }, "json", /"wrap" must be true or false; it is 7/],
    [{ word: "ab", select: 5 }, "svg", /"select" is 5.* 1 to 4/],
    [{ word: "ab", alphabet: "a" }, "csv", /alphabet/],
    [{ word: "ab", range: "9-3" }, "beamer", /"range" must be/],
    [{ word: "ab", view: "compare", range: "1-3" }, "beamer", /compare view has no steps/],
    [{ word: "ab".repeat(30), range: "0-300" }, "beamer", /301 overlays; the limit .* 300/],
    [{ word: "a".repeat(10_001), view: "steps" }, "csv", /limit for stepping is 10,000/],
  ])("case %# names its cause", async (options, format, message) => {
    const error = await figure(options, format).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(error.code).not.toBe("invalid-input");
  });

  test.each([
    ["svg", 500],
    ["tikz", 64],
    ["beamer", 64],
    ["latex", 1000],
    ["markdown", 1000],
    ["csv", 1_000_000],
    ["json", 1_000_000],
  ])("%s takes %i symbols, and names that limit beyond", async (format, limit) => {
    expect(await figure({ word: "a".repeat(limit) }, format)).toContain(String(limit + 2));
    await expect(figure({ word: "a".repeat(limit + 1) }, format)).rejects.toThrow(
      ` is ${limit.toLocaleString("en")}.`,
    );
  });

  test("the empty word has a figure in every view and format", async () => {
    for (const view of VIEWS) {
      for (const format of ["svg", "tikz", "beamer", "latex", "markdown", "csv", "json"])
        expect(await figure({ word: "", view }, format)).not.toMatch(/NaN|undefined|Infinity|^$/);
    }
  });
});
