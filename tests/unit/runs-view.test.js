import { expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";
import { load } from "../../web/index.js";
import { Grid } from "../../web/scene/grid.js";
import { destinationAt } from "../../web/scene/shapes.js";
import { sceneOf, scrollToFollow } from "../../web/views/show.js";
import { fibonacci } from "./fibonacci.js";
import * as oracle from "./oracle.js";
import { hooksOf, told, viewer, wholeScene } from "./viewer.js";

const lyndon = await load();
const view = "runs";
const crowded = (k) => `${"ab".repeat(k)}b${"ab".repeat(k)}`;

const spell = ({ first, last, period }) => `${first}–${last}/${period}`;
const barsOf = (scene) => scene.marks.filter(({ hooks }) => hooks?.period);
const selectedIn = (scene) => hooksOf(scene).find((hooks) => "selected" in hooks);
/** As displayed. runs.test.js holds the engine to the definition. */
const runsOf = (word) =>
  [...lyndon.runs(word)]
    .map(({ start, end, period }) => spell({ first: start + 2, last: end + 1, period }))
    .sort();

test("mississippi has four bars, and ississi is divided into its periods", () => {
  const bars = barsOf(wholeScene(viewer("mississippi")({ view })));
  const texts = bars.map(({ shapes }) => shapes.flatMap(({ text }) => text ?? []).join("|"));
  expect(texts).toEqual(["s|s", "s|s", "p|p", "iss|iss|i"]);
  expect(bars.map(({ hooks }) => spell(hooks))).toEqual(["4–5/1", "7–8/1", "10–11/1", "3–9/3"]);
  expect(bars[3].shapes.filter(({ kind }) => kind === "path")).toHaveLength(2);
});

test("some position selects each run, and shows the arc, border and extension that make it", () => {
  for (const word of [...oracle.allWords("ab", 7), ...oracle.allWords("abc", 4), fibonacci(34)]) {
    const at = viewer(word);
    const arrays = { NGS: oracle.analyze(word), NSS: oracle.analyze(word, "standard") };
    const reached = new Set();
    for (let select = 2; select <= word.length + 1; select++) {
      const scene = wholeScene(at({ view, select }));
      const run = selectedIn(scene);
      if (!run) continue;
      reached.add(spell(run));
      const hooks = hooksOf(scene);
      const { from, to } = hooks.find(({ edge }) => edge);
      const name = scene.legends.find((mark) => mark.hooks?.layer === "next-arcs").shapes[0].text;
      const { next, nlce } = arrays[name];
      const extent = (key) => hooks.filter(({ bar }) => bar === key).map((h) => [h.first, h.last]);
      expect([to, to - from, extent("border"), extent("extension")]).toEqual([
        next[from - 1] + 1,
        run.period,
        [[to, to + nlce[from - 1] - 1]],
        from > run.first ? [[run.first, from - 1]] : [],
      ]);
    }
    expect([...reached].sort()).toEqual(runsOf(word));
  }
});

test("bars never overlap, and pointing at one selects its run", () => {
  const at = viewer(fibonacci(55));
  const scene = wholeScene(at({ view }));
  expect(
    barsOf(scene)
      .map(({ hooks }) => spell(hooks))
      .sort(),
  ).toEqual(runsOf(fibonacci(55)));
  for (const { hooks, shapes } of barsOf(scene)) {
    const { x, y, width, height } = shapes[0];
    const ends = [x + 1, x + width - 1].map((end) => destinationAt(scene, [end, y + height / 2]));
    expect(ends[0]).toEqual(ends[1]);
    const chosen = selectedIn(wholeScene(at({ view, select: ends[0].position + 1 })));
    expect(spell(chosen)).toBe(spell(hooks));
  }
});

test("the sentence uses the run's own numbers", () => {
  expect(told(viewer("ababac")({ view, select: 3 }))).toBe(
    "A run of 1 + 2 + 2 = 5 symbols, period 2. ababa, from 2 to 6, repeats ab until x[7] = c breaks the period. " +
      "The NGS arc from 3 to 5 spans one period. The border at 3 carries it 2 symbols to the right. " +
      "It extends 1 symbol to the left. As 1 + 2 ≥ 2, a second period fits: that makes it a run.",
  );
  const at = viewer("mississippi");
  expect(told(at({ view }))).toMatch(/^4 runs\. .* The longest is ississi, at 3, with period 3\.$/);
  expect(told(at({ view, select: 2 }))).toMatch(/None passes through position 2\.$/);
  expect(told(viewer("abcacb")({ view, select: 2 }))).toMatch(/^No runs/);
});

test("where too many runs meet, the rest are counted, and each can still be selected", () => {
  const word = crowded(28);
  const at = viewer(word);
  const scene = wholeScene(at({ view }));
  const more = scene.marks.find(({ hooks }) => hooks?.bar === "more").shapes[1].text;
  expect(more).toBe(`and ${runsOf(word).length - barsOf(scene).length} more runs`);
  const reached = Array.from(word, (_, i) => selectedIn(wholeScene(at({ view, select: i + 2 }))));
  expect([...new Set(reached.map(spell))].sort()).toEqual(runsOf(word));
});

test.each([
  ["unary", "a".repeat(10_000)],
  ["Fibonacci", fibonacci(10_000)],
  ["crowded", crowded(2500)],
])("a long %s word draws only what is in view, the selection included", (_, word) => {
  const snapshot = viewer(word)({ view, select: 5003 });
  const gridAt = (scroll) => new Grid(snapshot.notation, { width: 1200, scroll });
  const scene = sceneOf(snapshot, gridAt(scrollToFollow(snapshot, gridAt(0))));
  expect(hooksOf(scene).map(({ position }) => position)).toContain(5003);
  expect(scene.marks.flatMap(({ shapes }) => shapes).length).toBeLessThan(500);
  expect(scene.height).toBeLessThan(400);
});

test("a table has a column for each run", async () => {
  const word = fibonacci(89);
  const { table } = JSON.parse(await figure({ word, view }, "json"));
  const listed = table.period.flatMap((period, i) =>
    period === null ? [] : spell({ first: table.first[i], last: table.last[i], period }),
  );
  expect(listed.sort()).toEqual(runsOf(word));
  expect(await figure({ word: "aab", view }, "csv")).toMatch(
    /^position,symbol,first,last,period\r?\n1,#,,,\r?\n2,a,,,\r?\n3,a,2,3,1\r?\n/,
  );
});
