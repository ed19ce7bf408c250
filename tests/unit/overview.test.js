import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.js";
import { analyseLongWord } from "../../web/model/long-word-analysis.js";
import { Notation } from "../../web/model/notation.js";
import { blocksOver, findPeaks, highestPeak, peakOfBlock } from "../../web/model/peaks.js";
import { factorBands } from "../../web/scene/overview/factor-bands.js";
import { around, Lens, lengthOf } from "../../web/scene/overview/lens.js";
import { explorerScene, positionAt } from "../../web/scene/overview/overview.js";
import { ZoomTransition } from "../../web/site/pages/explore/long-word/zoom-transition.js";
import { readFactor, readPlace, readSteppable } from "../../web/site/pages/explore/places.js";
import { FAMILIES, generate } from "../../web/word/generators.js";
import { BORDER, FACTORS, rowOf, WORD } from "./long-word.js";
import { allWords, analyze } from "./oracle.js";

async function explore(symbols, ordering = { mode: "inverse", alphabet: "" }) {
  const word = { symbols, isText: true };
  const survey = await analyseLongWord(await loadCore(), word, ordering);
  const lens = new Lens(new Notation(word, ordering.mode, 1, true), 1200);
  return { survey, lens, scene: (stretch, i) => explorerScene(lens, lens.fit(stretch), survey, i) };
}

const hooksWith = (scene, name) => scene.marks.map((m) => m.hooks).filter((h) => h && name in h);

/** Stretches from the whole word down to a few cells. */
function* zooms(size, middle) {
  for (let length = size; length > 8; length /= 1.7) yield around(middle, length);
}

test("the peak of a block is its leftmost greatest value, sentinels aside", () => {
  const values = fc.array(fc.nat(20), { minLength: 3, maxLength: 1500, size: "max" });
  const property = fc.property(values, fc.nat(12), fc.boolean(), (list, level, isArc) => {
    const peaks = isArc
      ? findPeaks(Int32Array.from(list), -1, 1)
      : findPeaks(Int32Array.from(list));
    const height = (i) => (isArc ? i - list[i] : list[i]);
    const best = (among) => among.reduce((a, b) => (height(b) > height(a) ? b : a));
    const symbols = [...list.keys()].slice(1, -1);
    expect(highestPeak(peaks)).toBe(best(symbols));
    const blocks = blocksOver(peaks, level, 0, list.length - 1);
    expect(blocks).toEqual([...new Set(symbols.map((i) => i >> level))]);
    for (const block of blocks)
      expect(peakOfBlock(peaks, level, block)).toBe(
        best(symbols.filter((i) => i >> level === block)),
      );
  });
  fc.assert(property, { seed: 1 });
});

test("the quick arrays of a survey are those of the definitions, and of Algorithm 1", async () => {
  const core = await loadCore();
  const names = ["next", "prev", "nlce", "lambda"];
  const spell = (arrays) => names.map((name) => arrays[name].join());
  for (const mode of ["inverse", "standard"]) {
    const quick = (ranks) => spell(core.structure(ranks, mode === "inverse"));
    // The bytes 0 and 255 each equal the kernel's padding in one of the modes.
    for (const word of allWords("\0a\xff", 5)) {
      const ranks = Uint8Array.from(word, (symbol) => symbol.charCodeAt(0));
      expect(quick(ranks)).toEqual(spell(analyze(word, mode)));
    }
    for (const family of Object.keys(FAMILIES)) {
      const word = generate({ family, length: 20_011 });
      for (const ranks of [word, Uint32Array.from(word)])
        expect(quick(ranks)).toEqual(spell(core.analyze(ranks, mode === "inverse")));
    }
  }
});

test("σ counts more symbols than a byte holds", async () => {
  const { survey } = await explore(Uint32Array.from({ length: 2000 }, (_, i) => 300 + (i % 700)));
  expect(survey.sigma).toBe(700);
});

test("the order lists a few symbols that are wider than a byte", async () => {
  const { survey } = await explore(Uint32Array.of(0x3b2, 0x4b2, 0x3b1, 0x3b2, 0x4b2));
  expect(survey).toMatchObject({ sigma: 3, order: { symbols: [0x3b1, 0x3b2, 0x4b2] } });
});

describe("a word with known factors", () => {
  let known;
  beforeAll(async () => {
    known = await explore(new TextEncoder().encode(WORD));
  });

  test("the overview names its factors and its peaks", () => {
    const scene = known.scene(known.lens.whole);
    expect(hooksWith(scene, "factors").map(({ length }) => length)).toEqual([
      undefined,
      ...FACTORS.slice(1).map(({ length }) => length),
    ]);
    expect(hooksWith(scene, "peak")).toEqual([
      { peak: "λ⁻¹", at: WORD.indexOf("a") + 2, value: FACTORS[3].length },
      { peak: "border", at: BORDER.at + 2, value: BORDER.length },
    ]);
    expect(hooksWith(scene, "edge")).toContainEqual({
      edge: "next",
      from: WORD.indexOf("a") + 2,
      to: WORD.length + 2,
    });
  });

  test("at every zoom, each arc is an edge and each label the far end of one", () => {
    for (const stretch of zooms(WORD.length, 15_000)) {
      const scene = known.scene(stretch);
      const grid = known.lens.grid(known.lens.fit(stretch));
      const arcs = hooksWith(scene, "edge");
      expect(arcs.length).toBeGreaterThan(15);
      for (const { edge, from, to } of arcs) expect(rowOf(WORD, from - 1)[edge]).toBe(to - 1);
      const outside = arcs
        .flatMap(({ from, to }) => [from, to])
        .filter((at) => !grid.shows(at - 1));
      const labels = hooksWith(scene, "far-end").map((hooks) => hooks["far-end"]);
      expect(outside).toEqual(expect.arrayContaining(labels));
      expect(labels.length > 0).toBe(outside.length > 0);
    }
  });

  test("an arc that comes from outside the view is drawn", () => {
    const [from, to] = [..."Wa"].map((letter) => WORD.indexOf(letter) + 2);
    const scene = known.scene(around(to, 2000));
    expect(hooksWith(scene, "edge")).toContainEqual({ edge: "next", from, to });
  });

  test("the picture keeps its height all the way down to the cells", () => {
    const scenes = [...zooms(WORD.length, 100)].map((stretch) => known.scene(stretch, 100));
    expect(new Set(scenes.map(({ height }) => height)).size).toBe(1);
    expect(hooksWith(scenes.at(-1), "position").map(({ position }) => position)).toContain(101);
  });

  test("pointing near a peak of the border picks it", () => {
    const grid = known.lens.grid(known.lens.whole);
    const x = grid.centre(BORDER.at + 1) + 2;
    expect(positionAt(grid, known.survey, x, 360)).toBe(BORDER.at + 1);
  });
});

test.each(["unary", "fibonacci", "random", "periodic"])(
  "a scene of the %s word is small and finite at any zoom, in both modes",
  async (family) => {
    for (const mode of ["inverse", "standard"]) {
      const length = 300_000;
      const { scene } = await explore(generate({ family, length }), { mode, alphabet: "" });
      for (const middle of [0, length / 3, length + 1]) {
        for (const stretch of zooms(length, middle)) {
          const shapes = scene(stretch, middle).marks.flatMap((mark) => mark.shapes);
          expect(shapes.length).toBeLessThan(700);
          expect(JSON.stringify(shapes)).not.toMatch(/null|"width":-/);
        }
      }
    }
  },
);

test("bands cover every factor once, and never swallow a wide one", () => {
  const lengths = fc.array(
    fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 900 })),
    {
      minLength: 1,
      maxLength: 200,
      size: "max",
    },
  );
  const property = fc.property(lengths, (list) => {
    const cuts = new Uint32Array(list.length + 1);
    for (const [k, length] of list.entries()) cuts[k + 1] = cuts[k] + length;
    const word = { symbols: new Uint8Array(cuts.at(-1)), isText: true };
    const lens = new Lens(new Notation(word, "inverse", 1, true), 1200);
    const grid = lens.grid(lens.whole);
    const covered = factorBands(grid, { y: 0, height: 20 }, "ICFL", cuts).flatMap(({ hooks }) => {
      const [first, last] = String(hooks.factors).split("-").map(Number);
      return last === undefined ? "alone" : Array(last - first + 1).fill("merged");
    });
    expect(covered).toEqual(list.map((length) => (length * grid.column >= 8 ? "alone" : "merged")));
  });
  fc.assert(property, { seed: 2 });
});

test("a flight between far cells zooms out on the way, and never jumps", () => {
  const [start, end] = [around(20, 20), around(49_000_000, 20)];
  const flight = new ZoomTransition(start, end);
  const views = Array.from({ length: 1001 }, (_, k) => flight.at(k / 1000));
  expect([views[0], views[1000]]).toEqual([start, end]);
  expect(Math.max(...views.map(lengthOf))).toBeGreaterThan(45_000_000);
  for (const [k, view] of views.slice(1).entries())
    expect(Math.abs(view.from - views[k].from)).toBeLessThan(lengthOf(view) / 10);
});

describe("typed places", () => {
  const word = { symbols: new Uint8Array(2_000_000), isText: true };
  const notation = new Notation(word, "inverse", 1, true);

  test.each([
    ["1", 0, 1],
    [" 1,234,567 ", 1_234_566, 1_234_567],
    ["1.234.567", 1_234_566, 1_234_567],
    ["1 000 – 2 000", 999, 2000],
    ["100..200", 99, 200],
    ["2000002", 2_000_001, 2_000_002],
  ])("%s", (text, from, to) => expect(readPlace(text, notation)).toEqual({ from, to }));

  test.each(["", "0", "-5", "1.5", "2000003", "abc", "5-"])("%j is refused", (text) =>
    expect(() => readPlace(text, notation)).toThrow("they run from 1 to 2,000,002"),
  );

  test("ranges, stretches and factors have their own bounds", () => {
    expect(() => readPlace("9-3", notation)).toThrow("ends before it starts");
    expect(readSteppable("2-10001", notation)).toEqual({ from: 1, to: 10_001 });
    expect(() => readSteppable("2-10002", notation)).toThrow("limit for stepping is 10,000");
    expect(() => readSteppable("1-5", notation)).toThrow("from 2 to 2,000,001");
    expect(readFactor("4", 4)).toBe(3);
    expect(() => readFactor("5", 4)).toThrow('"5" is no factor');
  });
});
