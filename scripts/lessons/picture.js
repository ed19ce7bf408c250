// The `picture` block of a screen: one `setting: value` a line.
/** @import { Ask, Focus, PictureSettings } from "../../web/site/pages/lessons/lesson.js" */

/** @typedef {Record<string, readonly string[] | RegExp>} Allowed */

const mode = ["inverse", "standard"];
const whole = /^\d+$/;
const range = /^\d+-\d+$/;
const stops = /^\d+\??(\s+\d+\??)*$/;
const layers = /^[a-z][a-z|\s-]*$/;
const EXPECTED = new Map([
  [whole, "a whole number"],
  [range, "two steps, such as 10-40"],
  [stops, "steps, with a ? on those that ask first, such as 3 5? 8"],
  [layers, "names of layers, with a | for each press, such as next-arcs | lambda"],
]);
const stepped = { step: whole, stops, print: ["each"] };
/** @type {Ask[]} */
const ABOUT_A_POSITION = ["next", "length", "border", "shared", "sum"];
/** @type {Ask[]} */
const ABOUT_STEPS = ["walk", "frontier", "mirror", "outcome", "plain-growth", "smart-growth"];
/** @type {Ask[]} */
const ABOUT_FACTORS = ["reach", "leftmost", "factor", "seam"];
/** @type {Ask[]} */
const ABOUT_A_RUN = ["leftward", "copies"];
/** @type {Focus[]} */
const IN_STEPS = ["round", "scan", "reuse", "resume", "overshoot", "calls", "end"];
/** @type {Focus[]} */
const IN_FACTORS = ["reach", "leftmost", "factor", "seam", "end"];

/** What each picture takes besides `show` and `word`. @type {Record<string, Allowed>} */
export const PICTURES = {
  structure: { mode, select: whole, layers, ask: ABOUT_A_POSITION },
  compare: { select: whole, layers, ask: ABOUT_A_POSITION },
  steps: { mode, ...stepped, range, focus: IN_STEPS, layers, ask: ABOUT_STEPS },
  factors: { mode, ...stepped, range, focus: IN_FACTORS, layers, ask: ABOUT_FACTORS },
  runs: { select: whole, layers, ask: ABOUT_A_RUN },
  order: stepped,
  suffixes: { mode, ...stepped },
  borders: stepped,
  sesquipowers: stepped,
  array: { mode, ...stepped },
  sentinels: stepped,
  "framed-array": { mode, ...stepped },
  next: stepped,
  prev: stepped,
  nesting: stepped,
  chain: stepped,
  extension: stepped,
  root: stepped,
  overrun: stepped,
  cases: { case: ["1", "2", "3"], ...stepped },
  mirror: stepped,
  greedy: stepped,
  grouping: stepped,
  sorting: stepped,
  fingerprints: stepped,
};

/** @param {string} block @returns {PictureSettings} */
export function readPicture(block) {
  /** @type {Map<string, string>} */
  const settings = new Map();
  for (const line of block.split("\n").filter((text) => text.trim())) {
    const [, name, value] = /^\s*(\w+):\s*(.*?)\s*$/.exec(line) ?? [];
    if (!name) throw new Error(`the picture's line “${line}” is not “setting: value”`);
    if (settings.has(name)) throw new Error(`the picture sets “${name}” twice`);
    settings.set(name, value);
  }
  const { show, word, ...rest } = Object.fromEntries(settings);
  check("show", show ?? "", Object.keys(PICTURES));
  if (!word) throw new Error("the picture has no “word”");
  const allowed = PICTURES[show];
  for (const [name, value] of Object.entries(rest)) {
    if (!Object.hasOwn(allowed, name))
      throw new Error(
        `the picture “${show}” has no setting “${name}”; it takes word, ${Object.keys(allowed).join(", ")}`,
      );
    check(name, value, allowed[name]);
  }
  if (rest.step && rest.stops) throw new Error("the picture sets “step” and “stops”; keep one");
  const last = [...word.normalize()].length + 2;
  if (rest.select && (Number(rest.select) < 1 || Number(rest.select) > last))
    throw new Error(`“select” must be a position from 1 to ${last}; it is ${rest.select}`);
  const [from, to] = (rest.range ?? "0-0").split("-").map(Number);
  if (from > to) throw new Error(`“range” must run forwards; it is ${rest.range}`);
  return /** @type {PictureSettings} */ ({ show, word, ...rest });
}

/** @param {string} name @param {string} value @param {Allowed[string]} allowed */
function check(name, value, allowed) {
  if (allowed instanceof RegExp ? allowed.test(value) : allowed.includes(value)) return;
  const expected =
    allowed instanceof RegExp ? EXPECTED.get(allowed) : `one of ${allowed.join(", ")}`;
  throw new Error(`“${name}” must be ${expected}; it is “${value}”`);
}
