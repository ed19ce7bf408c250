// The work picture, held to the recorded comparisons and to plain scans by brute force.
import { expect, test } from "vitest";
import { destinationAt } from "../../web/scene/shapes.js";
import { fibonacci } from "./fibonacci.js";
import * as oracle from "./oracle.js";
import { centreOf, eachKind, momentsOf, PHONE, pictureOf, textsOf, WIDE } from "./steps-moments.js";

const WORK = { layers: "work" };
const WORDS = ["", "a", "a".repeat(23), "dabadabdabdadac", fibonacci(21), fibonacci(100)];
const RUNS = WORDS.flatMap((word) => ["inverse", "standard"].map((mode) => momentsOf(word, mode)));

const comparisonsIn = (moments) =>
  moments.flatMap(({ step: { kind, equal, r, m }, call }) =>
    kind === "compare" ? { kind: equal ? "match" : "mismatch", column: r + m, call } : [],
  );
const byKind = (a, b) => a.kind.localeCompare(b.kind);
const isDistinct = (values) => new Set(values).size === values.length;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const answers = (run) => run.filter(({ step }) => ["reuse", "scanned"].includes(step.kind));

/** The widths of the pale bars, which are the level edges at the bottom of their one outline. */
function paleWidths({ having }) {
  const points = having("series")[0].shapes.flatMap(({ segments }) => segments.flat());
  const isBottom = (k) =>
    k > 0 && points[k + 2]?.[1] < points[k][1] && points[k + 1][1] === points[k][1];
  return points.flatMap(([x], k) => (isBottom(k) ? x - points[k + 1][0] : []));
}

test("each comparison so far has one mark, in its column and in its call's row", () => {
  for (const run of RUNS) {
    const ends = answers(run);
    for (const moment of eachKind(run, 0)) {
      const { having, scene } = pictureOf(moment, WIDE, WORK);
      const shown = having("comparison").map(({ hooks, shapes: [{ x, y }] }) => ({
        kind: hooks.comparison,
        column: hooks.column,
        answer: destinationAt(scene, [x, y + 0.01]).step,
      }));
      const made = comparisonsIn(run.slice(0, moment.index + 1)).map(({ call, ...rest }) => ({
        ...rest,
        answer: ends[call].index,
      }));
      expect(shown.toSorted(byKind), moment.where).toEqual(made.toSorted(byKind));
    }
  }
});

test.each([PHONE, WIDE])("at %i, no column has two matches and no row two mismatches", (width) => {
  for (const run of RUNS) {
    const marks = pictureOf(run.at(-1), width, WORK).having("comparison");
    const boxes = (kind) =>
      marks.flatMap(({ hooks, shapes }) => (hooks.comparison === kind ? shapes : []));
    expect(isDistinct(boxes("match").map(({ x }) => x))).toBe(true);
    expect(isDistinct(boxes("mismatch").map(({ y }) => y))).toBe(true);
    expect(marks).toHaveLength(comparisonsIn(run).length);
  }
});

test("where the word fits, a mark stands under the cell that it read", () => {
  const { having, grid } = pictureOf(momentsOf(fibonacci(21)).at(-1), WIDE, WORK);
  const marks = having("comparison");
  expect(marks.map(({ shapes }) => grid.columnAt(centreOf(shapes[0])[0]))).toEqual(
    marks.map(({ hooks }) => hooks.column),
  );
});

test("the pale bars and the marks together are the work of plain scans, at every step", () => {
  for (const run of ["a".repeat(9), "dabadabdabdadac"].map((word) => momentsOf(word))) {
    let finished = 0;
    for (const moment of run) {
      const { kind, l, r, m } = moment.step;
      if (kind === "reuse" || kind === "scanned") finished += oracle.lce(moment.x, l, r) + 1;
      const plain = finished + ({ call: m, lookup: m, resume: m, compare: m + 1 }[kind] ?? 0);
      const [smart, alone] = ["work", "plain"].map((layers) => pictureOf(moment, WIDE, { layers }));
      const cells = (picture) =>
        sum(paleWidths(picture).map((width) => Math.round(width / picture.grid.column)));
      expect(cells(smart) + smart.having("comparison").length, moment.where).toBe(plain);
      expect([cells(alone), alone.having("comparison").length], moment.where).toEqual([plain, 0]);
      expect(textsOf(smart.marks).at(-1)).toContain(`reread: ${cells(smart)} more`);
      expect(textsOf(alone.marks).at(-1)).toContain(`make ${plain} comparison`);
    }
  }
});

test.each([
  ["Fibonacci", fibonacci(300)],
  ["unary", "a".repeat(3000)],
])("a long %s word is scaled, and its marks still count every comparison", (_, word) => {
  const run = momentsOf(word);
  for (const moment of [run[run.length >> 1], run.at(-1)]) {
    const { having, scene } = pictureOf(moment, WIDE, WORK);
    const made = comparisonsIn(run.slice(0, moment.index + 1));
    const marks = having("comparison");
    expect(marks.length).toBeLessThan(200);
    for (const kind of ["match", "mismatch"]) {
      expect(sum(marks.map(({ hooks }) => (hooks.comparison === kind ? hooks.count : 0)))).toBe(
        made.filter((comparison) => comparison.kind === kind).length,
      );
    }
    const matches = marks.filter(({ hooks }) => hooks.comparison === "match");
    expect(isDistinct(matches.map(({ hooks }) => hooks.column))).toBe(true);

    const [{ x, y, height }] = scene.targets;
    const stepAt = (down) => destinationAt(scene, [x + 100, y + down]).step;
    const ends = answers(run);
    expect([stepAt(0), stepAt(height - 0.001)]).toEqual([ends[0].index, ends.at(-1).index]);
  }
});
