// The steps of a run, each with what its picture must show, worked out from the definitions.
import { loadCore } from "../../web/engine/core.js";
import { load } from "../../web/index.js";
import { AnalysedWord } from "../../web/model/analysed-word.js";
import { Grid } from "../../web/scene/grid.js";
import { DEFAULT_STATE } from "../../web/state/state.js";
import { sceneOf, scrollToFollow, snapshotOf } from "../../web/views/show.js";
import * as oracle from "./oracle.js";

const [lyndon, core] = [await load(), await loadCore()];

export const [PHONE, WIDE] = [366, 1200];

/**
 * Each moment has its `step`, the `window` that the last scan left, the `mirror` pair of a call that
 * looked one up, and the number of its `call`. Positions are 0-based, and so is the picture.
 */
export function momentsOf(word, mode = "inverse") {
  const typed = typeof word === "string" ? { word } : { word: word.join(" "), symbols: "integers" };
  const analysed = new AnalysedWord(core, { ...DEFAULT_STATE, ...typed });
  const x = oracle.frame(word, mode);
  let [window, mirror, call] = [undefined, undefined, -1];
  return lyndon.trace(word, { mode }).map((step, index) => {
    const { kind, l, r } = step;
    if (kind === "call") call++;
    if (kind === "lookup") mirror = [l - window.d, r - window.d];
    else if (!["reuse", "resume", "compare"].includes(kind)) mirror = undefined;
    if (kind === "scanned") window = { start: r, rhs: r + oracle.lce(x, l, r), d: r - l };
    if (kind === "lambda") window = undefined;
    const state = { ...DEFAULT_STATE, ...typed, mode, view: "steps", step: index, base: 0 };
    const snapshot = (change) => snapshotOf(analysed, { ...state, ...change });
    const where = `${word.slice(0, 20)} (${word.length}), ${mode}, step ${index}`;
    return { word, mode, x, step, index, window, mirror, call, snapshot, where };
  });
}

/** Of each kind of step: the first, the last, the one with the longest match, and some between. */
export function eachKind(moments, between = 2) {
  const kinds = new Map();
  for (const moment of moments) {
    const { kind, equal, lemmaCase, source } = moment.step;
    const name = [kind, equal, lemmaCase, source, Boolean(moment.mirror)].join();
    if (!kinds.has(name)) kinds.set(name, []);
    kinds.get(name).push(moment);
  }
  const length = ({ step }) => step.stored ?? step.m ?? 0;
  const chosen = [...kinds.values()].flatMap((alike) => [
    alike.reduce((a, b) => (length(b) > length(a) ? b : a)),
    ...Array.from(
      { length: between + 2 },
      (_, k) => alike[Math.round((k * (alike.length - 1)) / (between + 1))],
    ),
  ]);
  return [...new Set(chosen)];
}

/** The picture as the element draws it, scrolled to follow the step. */
export function pictureOf(moment, width, change) {
  const snapshot = moment.snapshot(change);
  const gridAt = (scroll) => new Grid(snapshot.notation, { width, scroll });
  const grid = gridAt(scrollToFollow(snapshot, gridAt(0)));
  const scene = sceneOf(snapshot, grid);
  const marks = [...scene.marks, ...scene.legends];
  const having = (hook) => marks.filter(({ hooks }) => hooks?.[hook] !== undefined);
  return { snapshot, grid, scene, marks, having };
}

export const textsOf = (marks) =>
  marks.flatMap(({ shapes }) => shapes.flatMap(({ text }) => text ?? []));

export const centreOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
