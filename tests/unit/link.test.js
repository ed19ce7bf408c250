import fc from "fast-check";
import { expect, test } from "vitest";
import { readFragment, writeFragment } from "../../web/model/link.js";
import { DEFAULT_STATE, readState, writeState } from "../../web/state/state.js";

const open = (fragment) => readState(readFragment(fragment).fields);

test("any word survives a link, which holds nothing that ends a link in a text", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."&=#%+ \n()*._'\"<>", "%uD83D"),
    fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
  );
  fc.assert(
    fc.property(fc.string({ unit }), (word) => {
      const link = new URL(writeFragment({ word }), "http://localhost/");
      expect(readFragment(link.hash)).toEqual({ fields: { word }, problems: [] });
      expect(link.hash).toMatch(/^#word=([\w%.-]*[a-z\d-])?$/i);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test("links made with URLSearchParams open too", () => {
  const word = "a b+c&😀";
  expect(open(`#${new URLSearchParams({ word })}`).state.word).toBe(word);
});

// Stored links. Add to them; never edit one.
test.each([
  ["#word=bababab&view=steps&step=12", { word: "bababab", view: "steps", step: 12 }],
  [
    "#word=GATTACA&alphabet=TGCA&mode=standard&select=0&base=0&theme=dark",
    { word: "GATTACA", alphabet: "TGCA", mode: "standard", select: 0, base: 0, theme: "dark" },
  ],
  [
    "#word=3%201%204&symbols=integers&view=factors&controls=none&autoplay=&loop=&range=2-5&predict=",
    {
      word: "3 1 4",
      symbols: "integers",
      view: "factors",
      controls: "none",
      autoplay: true,
      loop: true,
      range: "2-5",
      predict: true,
    },
  ],
])("%s", (link, state) => {
  expect(open(link)).toEqual({ state: { ...DEFAULT_STATE, ...state }, problems: [] });
  expect(writeFragment(writeState(state))).toBe(link);
});

test("what a link leaves out never changes", () => {
  expect(open("#").state).toMatchObject({
    alphabet: "",
    symbols: "text",
    mode: "inverse",
    view: "structure",
    step: 0,
    select: null,
    base: 1,
  });
});

test.each([
  ["view", "graph", /structure, steps, factors, compare or runs; it is "graph"/],
  ["step", "-1", /whole number/],
  ["step", "1.5", /whole number/],
  ["select", "x", /whole number/],
  ["base", "2", /1 or 0/],
  ["range", "40-10", /two steps in order/],
])("%s=%s is named, and the rest still holds", (name, value, message) => {
  const { state, problems } = open(`#word=ab&${name}=${value}`);
  expect(state).toEqual({ ...DEFAULT_STATE, word: "ab" });
  expect(problems).toEqual([expect.stringMatching(message)]);
  expect(problems[0]).toContain(name);
});

test("a broken escape is reported and the text kept", () => {
  expect(readFragment("#word=100%&step=3")).toEqual({
    fields: { word: "100%", step: "3" },
    problems: [expect.stringMatching(/"word" has a broken % escape/)],
  });
});
