// The `picture` block of a screen: one `setting: value` a line.
/** @import { Focus, PictureSettings } from "../../web/site/pages/lessons/lesson.js" */

/** @typedef {Record<string, readonly string[] | RegExp>} Allowed */

const mode = ["inverse", "standard"];
const whole = /^\d+$/;
const range = /^\d+-\d+$/;
/** @type {Focus[]} */
const IN_STEPS = ["round", "scan", "reuse", "resume", "end"];
/** @type {Focus[]} */
const IN_FACTORS = ["reach", "leftmost", "factor", "seam", "end"];

/** What each picture takes besides `show` and `word`. @type {Record<string, Allowed>} */
export const PICTURES = {
  structure: { mode, select: whole },
  compare: { select: whole },
  steps: { mode, step: whole, range, focus: IN_STEPS },
  factors: { mode, step: whole, range, focus: IN_FACTORS },
  order: { step: whole },
  suffixes: { mode, step: whole },
  borders: { step: whole },
  sesquipowers: { step: whole },
  array: { mode, step: whole },
  sentinels: { step: whole },
  "framed-array": { mode, step: whole },
  next: { step: whole },
  prev: { step: whole },
  nesting: { step: whole },
  chain: { step: whole },
  cases: { case: ["1", "2", "3"], step: whole },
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
  const pattern = allowed === range ? "two steps, such as 10-40" : "a whole number";
  const expected = allowed instanceof RegExp ? pattern : `one of ${allowed.join(", ")}`;
  throw new Error(`“${name}” must be ${expected}; it is “${value}”`);
}
