import fc from "fast-check";
import { expect, test } from "vitest";
import { Grid } from "../../web/scene/grid.js";
import { arcHeights } from "../../web/scene/marks/arc-heights.js";
import { captionOf, pseudocodeOf, sceneOf, scrollToFollow } from "../../web/views/show.js";
import { generateText } from "../../web/word/generators.js";
import * as oracle from "./oracle.js";
import { hooksOf, viewer } from "./viewer.js";

const text = (prose) => prose.map((span) => span.text).join("");

function* everyMoment(word) {
  const at = viewer(word);
  for (const mode of ["inverse", "standard"]) {
    for (const view of ["structure", "compare", "runs"])
      for (let select = 1; select <= word.length + 2; select++) yield at({ mode, view, select });
    for (const view of ["steps", "factors"]) {
      const { last } = at({ mode, view }).playhead;
      for (let step = 0; step <= last; step++) yield at({ mode, view, step });
    }
  }
}

const WORDS = ["", "a", "bba", "aababbaa", "dabadabdabdadac", "abaababaabaab", "#a$ \n"];

test.each(WORDS)("every moment of %j has a whole picture and sentence", (word) => {
  const heights = {};
  for (const snapshot of everyMoment(word)) {
    const scene = sceneOf(snapshot, new Grid(snapshot.notation, { width: 360, scroll: 0 }));
    const { headline, sentence } = captionOf(snapshot);
    const numbersAsText = (_, value) => (typeof value === "number" ? String(value) : value);
    expect(JSON.stringify(scene, numbersAsText)).not.toMatch(/NaN|undefined|Infinity/);
    expect(new Set(scene.marks.map((mark) => mark.key)).size).toBe(scene.marks.length);
    expect(`${text(headline)}: ${text(sentence)}`).toMatch(/^.+: .+\.$/);
    expect(text([...headline, ...sentence])).not.toMatch(/NaN|undefined|object/);
    heights[snapshot.view] ??= scene.height;
    expect(scene.height).toBe(heights[snapshot.view]);
  }
});

test.each(WORDS)("every step of Algorithm 1 on %j lights a line", (word) => {
  for (const snapshot of everyMoment(word)) {
    if (snapshot.view !== "steps") continue;
    const states = pseudocodeOf(snapshot).flatMap(({ lines }) => lines.map((line) => line.state));
    expect(states).toContain("current");
  }
});

test("an arc is higher than every arc inside it, so none cross", () => {
  const words = fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 200, size: "max" });
  fc.assert(
    fc.property(words, fc.constantFrom("next", "prev"), (word, edge) => {
      const targets = viewer(word)({}).analysis[edge];
      const heightOf = arcHeights(targets, 80);
      const arcs = [...targets.entries()]
        .filter(([, to]) => to >= 0 && to < targets.length)
        .map(([from, to]) => [Math.min(from, to), Math.max(from, to), heightOf(from)]);
      const clashes = arcs.filter((outer) =>
        arcs.some(
          (inner) =>
            inner !== outer && inner[0] >= outer[0] && inner[1] <= outer[1] && inner[2] >= outer[2],
        ),
      );
      expect(clashes).toEqual([]);
      expect(arcs.every(([, , height]) => height <= 80.001)).toBe(true);
    }),
    { seed: 6, numRuns: 60 },
  );
});

test.each(["random", "unary", "fibonacci"])(
  "a long %s word draws only what is in view, and the view holds the step",
  (family) => {
    const at = viewer(generateText({ family, length: 10_000 }));
    const { last } = at({ view: "steps" }).playhead;
    for (let step = 1; step < last; step += 997) {
      const snapshot = at({ view: "steps", step });
      const gridAt = (scroll) => new Grid(snapshot.notation, { width: 1200, scroll });
      const scene = sceneOf(snapshot, gridAt(scrollToFollow(snapshot, gridAt(0))));
      const { kind, r, m, i } = snapshot.moment.step;
      const action = kind === "compare" ? r + m : (r ?? i);
      expect(hooksOf(scene).map((hooks) => hooks.position)).toContain(action + 1);
      expect(scene.marks.length).toBeLessThan(300);
    }
  },
);

test("Compare marks where next − i is wrong, and ICFL groups the reversed CFL", () => {
  for (const word of oracle.allWords("abc", 5)) {
    const snapshot = viewer(word)({ view: "compare" });
    const { notation } = snapshot;
    const hooks = hooksOf(sceneOf(snapshot, new Grid(notation, Grid.whole(notation))));
    const factors = (name) => hooks.filter((h) => h.factorization === name).map((h) => h.factor);
    const mirror = (w) => w.replace(/[ac]/g, (letter) => (letter === "a" ? "c" : "a"));
    const { next, lambda } = oracle.analyze(word);
    expect(hooks.filter((h) => h.ring).map((h) => h.at - 1)).toEqual(
      [...next.keys()].filter((i) => next[i] - i !== lambda[i]),
    );
    expect(factors("CFL")).toEqual(oracle.cfl(word));
    expect(factors("CFL reversed")).toEqual(oracle.cfl(mirror(word)).map(mirror));
    expect(factors("ICFL")).toEqual(oracle.icfl(word));
    expect([...snapshot.cuts.reversed]).toEqual(expect.arrayContaining([...snapshot.cuts.icfl]));
  }
});
