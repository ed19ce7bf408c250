import { expect, test } from "vitest";
import { clipped } from "../../web/figure/clip.js";
import { figure } from "../../web/figure/index.js";
import { linesOf, sceneOf } from "../../web/views/show.js";
import { VIEW_NAMES } from "../../web/views/table.js";
import { generateText } from "../../web/word/generators.js";
import { fibonacci } from "./fibonacci.js";
import * as oracle from "./oracle.js";
import { hooksOf, viewer } from "./viewer.js";

const WORDS = [
  fibonacci(64),
  generateText({ length: 90, sigma: 3 }),
  "a".repeat(40),
  "b".padEnd(41, "a"),
];
const POINTS_IN_122_MM = (122 / 25.4) * 72;

test.each([320, 700, 1200])("at a width of %i, the lines hold each position once", (width) => {
  for (const view of VIEW_NAMES) {
    const snapshot = viewer(fibonacci(120))({ view, step: 300, select: 9, layers: "word" });
    const scenes = linesOf(snapshot, width).map((grid) => sceneOf(snapshot, grid));
    const cells = scenes
      .flatMap(hooksOf)
      .filter(({ position, mode }) => position && mode !== "standard");
    expect(cells.map(({ position }) => position)).toEqual(
      Array.from({ length: snapshot.notation.size }, (_, i) => i + 1),
    );
    expect(Math.max(...scenes.map((scene) => scene.width))).toBeLessThanOrEqual(width);
  }
});

test.each(["next", "prev"])(
  "a %s arc that leaves its line is labelled with its far end",
  (edge) => {
    for (const word of WORDS) {
      const targets = oracle.analyze(word)[edge];
      const snapshot = viewer(word)({ layers: `${edge}-arcs` });
      for (const grid of linesOf(snapshot, 500)) {
        const labelled = hooksOf(sceneOf(snapshot, grid))
          .flatMap((hooks) => hooks["far-end"] ?? [])
          .map((at) => at - 1);
        const isInside = (i) => i >= 0 && i < targets.length;
        const leaving = grid
          .visible()
          .map((i) => targets[i])
          .filter((to) => isInside(to) && !grid.shows(to));
        const arriving = [...targets.keys()].filter(
          (i) => !grid.shows(i) && grid.shows(targets[i]),
        );
        expect(labelled).toEqual(expect.arrayContaining(leaving));
        expect([...leaving, ...arriving]).toEqual(expect.arrayContaining(labelled));
        for (const to of new Set(arriving.map((i) => targets[i])))
          expect(labelled.some((far) => targets[far] === to)).toBe(true);
      }
    }
  },
);

test.each(["structure", "steps", "compare"])("no far end hides another in %s", (view) => {
  const overlap = (a, b) =>
    Math.abs(a.y - b.y) < a.height && a.x < b.x + b.width && b.x < a.x + a.width;
  for (const word of [fibonacci(300), generateText({ length: 300, sigma: 4 })]) {
    const snapshot = viewer(word)({ view, step: 10_000 });
    for (const grid of [360, 500, 1200].flatMap((width) => linesOf(snapshot, width))) {
      const boxes = sceneOf(snapshot, grid)
        .marks.filter(({ hooks }) => hooks?.["far-end"])
        .map(({ shapes }) => shapes[0]);
      expect(boxes.length).toBeGreaterThan(0);
      expect(boxes.filter((a, k) => boxes.slice(k + 1).some((b) => overlap(a, b)))).toEqual([]);
    }
  }
});

test.each(VIEW_NAMES)("an SVG of the %s view has no text under 7 pt at 122 mm", async (view) => {
  const cases = [
    ...[7, 22, 64, 150].map((length) => ({ word: fibonacci(length) })),
    { word: "3 1 4000000000 1 ".repeat(5), symbols: "integers" },
    { word: fibonacci(40), layers: "usual work plain" },
  ];
  for (const options of cases) {
    const svg = await figure({ ...options, view, step: 150, select: 7 }, "svg");
    const width = Number(/width="([\d.]+)"/.exec(svg)[1]);
    const least = Math.min(
      ...Array.from(svg.matchAll(/font-size="([\d.]+)"/g), ([, size]) => size),
    );
    expect((least * POINTS_IN_122_MM) / width).toBeGreaterThanOrEqual(7);
  }
});

test("a range gives each step one slide, with its line; a single moment gets all the lines", async () => {
  const slides = (more) => figure({ word: fibonacci(40), view: "steps", ...more }, "beamer");
  const positions = async (range) => {
    const numbers = (await slides({ range, layers: "-alignment" })).matchAll(
      /Muted[^\]]*\] at \S+ \{(\d+)\};/g,
    );
    return [...new Set(Array.from(numbers, ([, number]) => Number(number)))].sort((a, b) => a - b);
  };
  const from = (first) => Array.from({ length: 43 - first }, (_, k) => first + k);
  // Steps 313 and 314 ask for lce(35, 37), in the last of three lines.
  expect(await positions("313-314")).toEqual(from(29));
  expect(await positions("314-314")).toEqual(from(1));
  for (const layers of ["", "usual work"])
    expect((await slides({ range: "308-317", layers })).match(/frametitle/g)).toHaveLength(10);
});

test("a curve is cut where it crosses the edge", () => {
  // Evenly spaced in x, so that x = 30t and y = 90t(1 − t).
  const arch = {
    kind: "path",
    start: [0, 0],
    segments: [
      [
        [10, 30],
        [20, 30],
        [30, 0],
      ],
    ],
  };
  const [{ start, segments }] = clipped(arch, 6, 15);
  expect([...start, ...segments[0][2]]).toEqual(
    [6, 14.4, 15, 22.5].map((n) => expect.closeTo(n, 3)),
  );
  expect(clipped(arch, 31, 40)).toEqual([]);
});
