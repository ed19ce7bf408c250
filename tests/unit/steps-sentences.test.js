// A step's sentence and its picture: it names only what is drawn, and that is in view.
import { expect, test } from "vitest";
import { plainText } from "../../web/model/prose.js";
import { captionOf } from "../../web/views/show.js";
import { fibonacci } from "./fibonacci.js";
import { eachKind, momentsOf, PHONE, pictureOf, textsOf, WIDE } from "./steps-moments.js";

const MOMENTS = [fibonacci(300), "dabadabdabdadac"].flatMap((word) =>
  ["inverse", "standard"].flatMap((mode) => eachKind(momentsOf(word, mode))),
);

const PICTURES = [PHONE, WIDE].flatMap((width) =>
  MOMENTS.map((moment) => [moment, pictureOf(moment, width)]),
);

function told(snapshot) {
  const { headline, sentence } = captionOf(snapshot);
  return `${plainText(headline)}: ${plainText(sentence)}`;
}

/** Each way in which a sentence names a thing, and whether the picture shows that thing. */
function namings({ having, marks }, { window }) {
  const has = (hook, value) => having(hook).some(({ hooks }) => String(hooks[hook]) === value);
  const isLetter = (i) => has("aligned", i) || has("position", i);
  const isSuffix = (i) => has("suffix", i);
  const isWritten = (text) => textsOf(marks).some((label) => label.includes(text));
  const isRinged = (row, i) =>
    having("ring").some(({ hooks }) => hooks.ring === row && String(hooks.at) === i);
  return [
    [/x\[(\d+)\]/g, (i) => has("aligned", i)],
    [/(?:resumes at|r \+ m =) (\d+)/g, isLetter],
    [/\((\d+), (\d+)[,)]/g, (l, r) => isSuffix(l) && isSuffix(r)],
    [/(?:[ℓrk] =|suffix at|after) (\d+)/g, isSuffix],
    [/(?:next|prev)\[(\d+)\] = (\d+)/g, (from, to) => isSuffix(from) && isSuffix(to)],
    [/([np]lce)\[(\d+)\] = (\d+)/g, (row, i) => isRinged(row, i) || isWritten(`${row}[${i}] = `)],
    [/(λ⁻¹|λ)\[(\d+)\]/g, isRinged],
    [/rhs = (\d+)/g, (rhs) => has("frontier", rhs) || has("rhs", rhs)],
    [/\b(window|copy)\b/g, (name) => window.start === window.rhs || has("bar", name)],
    [/mirror/g, () => having("mirror").length > 0],
  ];
}

test("whatever a sentence names is in view", () => {
  const [missing, used] = [[], new Set()];
  for (const [moment, picture] of PICTURES) {
    for (const [pattern, isShown] of namings(picture, moment)) {
      for (const [phrase, ...parts] of told(picture.snapshot).matchAll(pattern)) {
        used.add(pattern.source);
        if (!isShown(...parts)) missing.push(`${moment.where}: ${phrase}`);
      }
    }
  }
  expect(missing).toEqual([]);
  expect(used.size).toBe(10);
});

test("a label stands only over the cells that it means", () => {
  for (const [{ step, mirror, where }, { having, grid }] of PICTURES) {
    const spanOf = ({ shapes: [{ x, width }] }) => [grid.columnAt(x), grid.columnAt(x + width - 1)];
    for (const [first, last] of having("tag").map(spanOf))
      expect(first >= step.l && last <= step.r, where).toBe(true);
    for (const ring of having("ring")) {
      const meant = mirror ?? [step.i ?? step.k ?? (step.kind === "next" ? step.l : step.r)];
      expect(meant, where).toEqual(expect.arrayContaining(spanOf(ring)));
    }
  }
});

/** A phrase, and the layers of which one must be drawn for it to make sense. */
const VOCABULARY = [
  [/nlce|border/, "border"],
  [/plce/, "plce"],
  [/next\[|next −|next edge/, "next next-arcs"],
  [/prev\[|prev edge/, "prev prev-arcs"],
  [/chain/, "prev-arcs"],
  [/rhs|window|copy|mirror|frontier|Smart-Lce/, "window"],
  [/λ/, "lambda"],
  [/\blce\(|LCE|lemma/, "alignment window border plce"],
  [/[Cc]olumn|\brow/, "work plain"],
];

test("a sentence speaks only of the layers that are drawn", () => {
  const names = [...new Set(VOCABULARY.flatMap(([, layers]) => layers.split(" ")))];
  const choices = ["word", ...names, ...names.map((name) => `usual -${name}`)];
  const [faults, used] = [[], new Set()];
  for (const moment of MOMENTS.filter(({ word }) => word.length < 20)) {
    for (const layers of choices) {
      const snapshot = moment.snapshot({ layers });
      const text = told(snapshot);
      for (const [phrase, needed] of VOCABULARY.filter(([phrase]) => phrase.test(text))) {
        used.add(phrase);
        if (!needed.split(" ").some((name) => snapshot.layers.has(name)))
          faults.push(`${layers}: ${text}`);
      }
    }
  }
  expect(faults).toEqual([]);
  expect(used.size).toBe(VOCABULARY.length);
});
