import fc from "fast-check";
import { expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";
import { readJson } from "../../web/figure/read-json.js";
import { LAYERS } from "../../web/model/layers.js";
import { readState } from "../../web/state/state.js";
import { layersOf, toggleLayer } from "../../web/views/layers.js";
import { isPlayable } from "../../web/views/show.js";
import { VIEW_NAMES, VIEWS } from "../../web/views/table.js";
import { hooksOf, told, viewer, wholeScene } from "./viewer.js";

const chosen = (view, layers) => [...layersOf({ view, layers })].sort().join(" ");
const offered = (view) => [...VIEWS[view].layers.usual, ...(VIEWS[view].layers.more ?? [])];
const at = viewer("ababacbababa");

/** Every selection, or every step. */
function moments(settings) {
  const first = at(settings);
  if (isPlayable(first))
    return Array.from({ length: first.playhead.last + 1 }, (_, step) => at({ ...settings, step }));
  return [first, ...Array.from({ length: 14 }, (_, i) => at({ ...settings, select: i + 1 }))];
}

test.each([
  ["structure", "next-arcs lambda", "lambda next-arcs"],
  ["structure", " Lambda,nlce ", "border lambda"],
  ["structure", "word", ""],
  ["structure", "alignment", ""],
  ["structure", "-prev -prev-arcs -lce", "border factors lambda next next-arcs"],
  ["runs", "usual work", "border extension next-arcs runs"],
  ["steps", "usual work", "alignment counters pseudocode strip window work"],
  ["steps", "usual work lambda -strip", "alignment counters lambda pseudocode window work"],
])("in %s, %j chooses %j", (view, text, expected) => {
  expect(chosen(view, text)).toBe(expected);
});

test("an unknown name is quoted, with all the known ones, and the usual layers are drawn", async () => {
  const { state, problems } = readState({ layers: "lambda arks" });
  expect(state.layers).toBe("");
  expect(problems).toHaveLength(1);
  expect(problems[0]).toContain('"arks"');
  expect(problems[0].split(/[\s,;]+/)).toEqual(expect.arrayContaining(Object.keys(LAYERS)));
  for (const layers of ["arks", "constructor", "-", "--lambda"]) {
    await expect(figure({ word: "ab", layers }, "svg")).rejects.toMatchObject({
      code: "invalid-option",
      message: expect.stringContaining("next-arcs, prev-arcs"),
    });
  }
});

test("every name is a layer of some view", () => {
  expect(new Set(VIEW_NAMES.flatMap(offered))).toEqual(new Set(Object.keys(LAYERS)));
});

test("a tick turns its layer on or off, and a second one undoes it", () => {
  const ticks = fc
    .constantFrom(...VIEW_NAMES)
    .chain((view) => fc.tuple(fc.constant(view), fc.array(fc.constantFrom(...offered(view)))));
  const check = ([view, clicks], start) => {
    let layers = start;
    for (const layer of clicks) {
      const [before, text] = [layersOf({ view, layers }), toggleLayer({ view, layers }, layer)];
      const after = layersOf({ view, layers: text });
      const changed = offered(view).filter((name) => before.has(name) !== after.has(name));
      expect(readState({ layers: text }).problems).toEqual([]);
      expect(layer === "work" ? changed.filter((name) => name === layer) : changed).toEqual([
        layer,
      ]);
      layers = text;
    }
  };
  fc.assert(fc.property(ticks, fc.constantFrom("", "word", "lambda runs"), check), { seed: 2 });
  for (const view of VIEW_NAMES) {
    for (const layer of offered(view))
      expect(toggleLayer({ view, layers: toggleLayer({ view, layers: "" }, layer) }, layer)).toBe(
        "",
      );
  }
});

test.each(VIEW_NAMES)("a layer of the %s view draws itself and no other", (view) => {
  const drawn = (layers) => {
    const some = moments({ view, layers }).filter((_, k) => view !== "steps" || k % 9 === 0);
    const scenes = some.map(wholeScene);
    const marks = scenes.flatMap(({ marks, legends }) => [...marks, ...legends]);
    return [...new Set(marks.flatMap(({ hooks }) => hooks?.layer ?? []))];
  };
  // These are panels of the element, a wording, and what only a word too long for its view has.
  const unmarked = ["pseudocode", "counters", "lce", "strip"];
  expect(drawn("word")).toEqual([]);
  for (const layer of offered(view))
    expect(drawn(layer), layer).toEqual(unmarked.includes(layer) ? [] : [layer]);
});

test("the arcs alone take the room of the arcs alone", () => {
  const [all, arcs, none] = ["", "next-arcs", "word"].map((layers) => wholeScene(at({ layers })));
  expect(hooksOf(arcs).filter(({ edge }) => edge)).toEqual(
    hooksOf(all).filter(({ edge }) => edge === "next"),
  );
  expect(none.height).toBeLessThan(80);
  expect(arcs.height).toBeLessThan(all.height / 2);
});

// steps-sentences.test.js does the same for Steps.
test.each([
  ["structure", "lambda", /λ/],
  ["structure", "next next-arcs", /next|NGS/i],
  ["structure", "border", /border|nlce/i],
  ["compare", "lambda", /λ/],
  ["compare", "next next-arcs gap", /next|N[GS]S/i],
  ["compare", "border", /border/i],
  ["compare", "factors", /ICFL/],
  ["compare", "reversed", /reversed order CFL/],
  ["factors", "lambda", /λ/],
  ["factors", "intervals", /R\[|interval|Cⱼ/],
  ["factors", "leftmost", /\bL\b/],
  ["factors", "seams", /≪|≥|border/],
  ["runs", "next-arcs", /arc/],
  ["runs", "border", /border|nlce/],
  ["runs", "extension", /extend|left/],
])("in %s, a sentence speaks of %s only if that is drawn", (view, names, words) => {
  const speaking = (layers) =>
    ["inverse", "standard"]
      .flatMap((mode) => moments({ view, mode, layers }))
      .map(told)
      .filter((sentence) => words.test(sentence));
  expect(speaking("")).not.toEqual([]);
  expect(speaking(names.replace(/\S+/g, "-$&"))).toEqual([]);
  expect(speaking("word")).toEqual([]);
});

test("layers reach pictures and tables for people, and an export keeps them", async () => {
  const options = { word: "bababab", layers: "next-arcs lambda" };
  const svg = await figure(options, "svg");
  expect(new Set(svg.match(/data-(edge|row|factorization)="[^"]*"/g))).toEqual(
    new Set(['data-edge="next"', 'data-row="λ⁻¹"']),
  );
  for (const format of ["tikz", "beamer", "latex"]) {
    expect(await figure({ word: "bababab" }, format)).toContain("prev");
    expect(await figure(options, format)).not.toContain("prev");
  }
  expect((await figure(options, "markdown")).match(/^\| \S+/gm)).toHaveLength(4);
  expect(await figure(options, "csv")).toBe(await figure({ word: "bababab" }, "csv"));
  const exported = await figure({ ...options, wrap: true }, "json");
  expect(readJson(exported)).toEqual({ ...options, wrap: "" });
});
