// The alignment and the strip, held to the word's own letters.
import { describe, expect, test } from "vitest";
import { destinationAt } from "../../web/scene/shapes.js";
import { fibonacci } from "./fibonacci.js";
import * as oracle from "./oracle.js";
import { centreOf, eachKind, momentsOf, PHONE, pictureOf, textsOf, WIDE } from "./steps-moments.js";

const SHORT = ["", "a", "bababab", "dabadabdabdadac"];
const LONG = [fibonacci(300), `${"a".repeat(70)}b${"a".repeat(40)}c`];
const both = (moments) => ["inverse", "standard"].flatMap(moments);
const long = LONG.flatMap((word) => both((mode) => eachKind(momentsOf(word, mode), 1)));
const all = [...SHORT.flatMap((word) => both((mode) => momentsOf(word, mode))), ...long];

/** From top to bottom, each with its letters and folds from left to right. */
function rowsOf({ having }) {
  const pieces = having("suffix");
  const tops = [...new Set(pieces.map(({ shapes }) => shapes[0].y))].sort((a, b) => a - b);
  return tops.map((y) => pieces.filter(({ shapes }) => shapes[0].y === y));
}

/** The suffixes from top to bottom, each with the offsets at which it is known to mismatch. */
function expectedRows({ x, mode, step, mirror }) {
  const { kind, l, r, k, i } = step;
  const pair = (a, b, isSettled) => [a, b].map((s) => [s, isSettled ? [oracle.lce(x, a, b)] : []]);
  if (kind === "start") return pair(0, 1, false);
  if (kind === "lambda") {
    const beats = (j) => oracle.precedes(x.slice(i), x.slice(j)) === (mode === "inverse");
    const next = x.findIndex((_, j) => j > i && beats(j));
    return next < 0 ? [[i, []]] : pair(i, next, true);
  }
  if (kind === "descend") {
    const [left, right] = [oracle.lce(x, l, k), oracle.lce(x, k, r)];
    const both = [...new Set([left, right])].sort((a, b) => a - b);
    return [
      [l, [left]],
      [k, both],
      [r, [right]],
    ];
  }
  const isSettled = ["reuse", "scanned", "next", "prev"].includes(kind) || step.equal === false;
  return [...(mirror ? pair(...mirror, true) : []), ...pair(l, r, isSettled)];
}

describe.each([PHONE, WIDE])("at a width of %i", (width) => {
  const pictures = all.map((moment) => [moment, pictureOf(moment, width)]);
  const ofLongWords = pictures.slice(-long.length);

  test("each step aligns its own suffixes, and marks their true mismatches", () => {
    for (const [moment, picture] of pictures) {
      const shown = rowsOf(picture).map((row) => {
        const start = row[0].hooks.suffix;
        return [start, row.flatMap(({ hooks }) => (hooks.mismatch ? hooks.aligned - start : []))];
      });
      expect(shown, moment.where).toEqual(expectedRows(moment));
    }
  });

  test("letters are the word's, folds count what they hide, and equal offsets line up", () => {
    const faults = [];
    for (const [{ word, where }, picture] of pictures) {
      const places = new Map();
      for (const row of rowsOf(picture)) {
        const start = row[0].hooks.suffix;
        let i = start;
        for (const { hooks, shapes } of row) {
          const [{ x, width: across }, { text }] = shapes;
          const isRight = hooks.folded
            ? Number(text.match(/\d+/)) === hooks.folded
            : hooks.aligned === i && text === `#${word}$`[i];
          if (!places.has(i - start)) places.set(i - start, x);
          if (!isRight || places.get(i - start) !== x || x + across > width)
            faults.push([where, i]);
          i += hooks.folded ?? 1;
        }
      }
    }
    expect(faults).toEqual([]);
  });

  test("a pair's letters are tinted as far as they are known to match", () => {
    for (const [{ step, where }, picture] of pictures) {
      if (step.m === undefined || step.kind === "descend") continue;
      const tinted = rowsOf(picture)
        .at(-1)
        .filter(({ hooks, shapes }) => shapes[0].fill && !hooks.mismatch)
        .reduce((sum, { hooks }) => sum + (hooks.folded ?? 1), 0);
      expect(tinted, where).toBe(step.m + (step.equal ? 1 : 0));
    }
  });

  test("a reuse copies a mismatch left of the frontier; in a resume the frontier comes first", () => {
    const decisions = pictures.filter(([{ step }]) => ["reuse", "resume"].includes(step.kind));
    expect(decisions.length).toBeGreaterThan(40);
    for (const [{ step, window, where }, { having }] of decisions) {
      const frontier = having("frontier").find(({ hooks }) => hooks.layer === "alignment");
      const [stored, , ...copied] = having("mismatch");
      expect(frontier.hooks.frontier, where).toBe(window.rhs);
      expect(stored.shapes[0].x < frontier.shapes[0].start[0], where).toBe(step.kind === "reuse");
      expect(copied.map(({ hooks }) => hooks.mismatch)).toEqual(
        step.kind === "reuse" ? ["copied", "copied"] : [],
      );
    }
  });

  test("a click on a letter leads to its column", () => {
    for (const [moment, { having, scene }] of ofLongWords) {
      const letters = having("aligned");
      expect(
        letters.map(({ shapes }) => destinationAt(scene, centreOf(shapes[0])).column),
        moment.where,
      ).toEqual(letters.map(({ hooks }) => hooks.aligned));
    }
  });

  test("the strip has copy, window, frontier, both pairs and the part in view, to scale", () => {
    for (const [moment, { marks, having, scene }] of ofLongWords) {
      const { x, step, window, mirror, where } = moment;
      const strip = marks.filter(({ hooks }) => hooks?.layer === "strip");
      const find = (hook, name) => strip.find(({ hooks }) => hooks[hook] === name)?.shapes[0];
      const whole = find("bar", "word");
      const column = (at) => Math.round(((at - whole.x) / whole.width) * x.length * 2) / 2;
      const inView = having("position").map(({ hooks }) => hooks.position);
      const { start = 0, rhs = 0, d } = window ?? {};
      const stretches = {
        view: [inView[0], inView.at(-1) + 1],
        copy: start < rhs ? [start - d, rhs - d] : undefined,
        window: start < rhs ? [start, rhs] : undefined,
      };
      for (const [name, ends] of Object.entries(stretches)) {
        const box = find("bar", name);
        expect(box && column(box.x), where).toBe(ends?.[0]);
        // However short, a stretch is two pixels wide.
        if (box?.width > 2) expect(column(box.x + box.width), where).toBe(ends[1]);
      }
      const feet = (arc) => arc && [arc.start, arc.segments[0][2]].map(([at]) => column(at) - 0.5);
      expect(feet(find("pair", "then")), where).toEqual(mirror);
      expect(feet(find("pair", "now")), where).toEqual(step.r && [step.l, step.r]);
      if (window) expect(column(find("frontier", rhs).start[0]), where).toBe(rhs);
      expect(destinationAt(scene, [whole.x + (whole.width * 77.5) / x.length, whole.y])).toEqual({
        column: 77,
      });
    }
  });
});

test("the strip is there only if the word does not fit", () => {
  const [moment] = momentsOf("dabadabdabdadac");
  const hasStrip = (width) =>
    pictureOf(moment, width).marks.some(({ hooks }) => hooks?.layer === "strip");
  expect([hasStrip(PHONE), hasStrip(WIDE)]).toEqual([true, false]);
});

test("positions are numbered as displayed", () => {
  const lookup = momentsOf(fibonacci(40))[314];
  const { having, marks } = pictureOf(lookup, WIDE, { base: 1 });
  expect(having("mismatch").map(({ hooks }) => hooks.aligned)).toEqual([16, 18]);
  expect(textsOf(marks)).toEqual(expect.arrayContaining(["r − d = 16", "Stored: plce[16] = 2"]));
});

test("a scan moves no letter until its match must fold", () => {
  const scan = momentsOf("a".repeat(30)).filter(({ step }) => step.equal);
  const placesAt = (moment) =>
    pictureOf(moment, WIDE)
      .having("suffix")
      .map(({ hooks, shapes }) => [hooks.aligned, shapes[0].x, shapes[0].y]);
  for (let k = 1; k < 9; k++)
    expect(placesAt(scan[k])).toEqual(expect.arrayContaining(placesAt(scan[k - 1])));
  expect(pictureOf(scan.at(-1), WIDE).having("folded")).toHaveLength(2);
});

test("long numbers get wider slots, so that they can be read", () => {
  const word = [...fibonacci(40)].map((letter) => (letter === "a" ? 20 : 1_000_000));
  for (const moment of eachKind(momentsOf(word), 0)) {
    const picture = pictureOf(moment, 488);
    expect(rowsOf(picture).map(([{ hooks }]) => hooks.suffix)).toEqual(
      expectedRows(moment).map(([start]) => start),
    );
    for (const {
      shapes: [box, label],
    } of picture.having("aligned")) {
      expect(label.size, moment.where).toBeGreaterThanOrEqual(10);
      expect(box.x + box.width).toBeLessThanOrEqual(488);
    }
  }
});
