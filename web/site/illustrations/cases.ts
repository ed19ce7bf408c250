// The acceleration lemma: the suffixes at ℓ = prev[k], k and r = next[k], one above the other.
import type { Analysis } from "../../engine/analysis.js";
import type { Notation } from "../../model/notation.js";
import { type Caption, type Prose, say, tint } from "../../model/prose.js";
import type { Grid } from "../../scene/grid.js";
import { arcs } from "../../scene/marks/arcs.js";
import { bar, remark } from "../../scene/marks/bars.js";
import { CELL_HEIGHT, cells, pointer } from "../../scene/marks/cells.js";
import { legend } from "../../scene/marks/rows.js";
import type { Mark, Scene, Tone } from "../../scene/shapes.js";
import { plural } from "../../word/input-error.js";
import { type Illustration, onLayer, sceneOn } from "./illustration.js";
import { choice, type LessonQuestion, numberChoices } from "./question.js";
import { range, type ShortWord } from "./short-word.js";
import { letter } from "./spelling.js";
import { comparedLook, STRIP_HEIGHT, strip } from "./stack.js";

export type LemmaCase = 1 | 2 | 3;

interface Triple {
  readonly l: number;
  readonly k: number;
  readonly r: number;
  /** lce(ℓ, k), lce(k, r) and lce(ℓ, r). */
  readonly left: number;
  readonly right: number;
  readonly outer: number;
  /** The edge that joins ℓ and r. */
  readonly edge: "next" | "prev";
  readonly lemmaCase: LemmaCase;
}

const WORD = 58;
const NEXT = { edge: "next", y: WORD - 1, room: 48 } as const;
const PREV = { edge: "prev", y: WORD + CELL_HEIGHT + 1, room: 44 } as const;
const ROWS = { l: 164, left: 193, k: 215, right: 244, r: 266, outer: 300 };
const LANE = 19;
const EXAMPLES = 3;

/** The clearest examples of `wanted` in the word or, without it, one of each case. */
export function cases(word: ShortWord, wanted?: LemmaCase): Illustration {
  const n = word.notation(true);
  const grid = word.grid(n);
  const analysis = word.analysis();
  const triples = range(1, n.size - 1)
    .map((k) => tripleAt(analysis, k))
    .sort(
      (a, b) =>
        Math.min(b.left, b.right) - Math.min(a.left, a.right) ||
        b.outer - a.outer ||
        b.left + b.right - a.left - a.right,
    );
  const of = (lemmaCase: number): Triple[] => triples.filter((t) => t.lemmaCase === lemmaCase);
  const shown = wanted ? of(wanted).slice(0, EXAMPLES) : [1, 2, 3].flatMap((c) => of(c)[0] ?? []);
  return {
    lastStep: Math.max(0, shown.length - 1),
    at(step) {
      const triple = shown.at(step) ?? triples[0];
      const { headline, sentence } = caption(n, triple);
      const apology = shown.length > 0 ? "" : `This word has no case ${wanted}. `;
      return {
        scene: scene(grid, analysis, triple, false),
        caption: { headline: say`${apology}${headline}`, sentence },
      };
    },
    question(step) {
      const triple = shown.at(step);
      const ask = wanted ? winnerQuestion : boundQuestion;
      return triple && { ...ask(triple), scene: scene(grid, analysis, triple, true) };
    },
  };
}

function boundQuestion({ left, right }: Triple): LessonQuestion {
  const known = Math.min(left, right);
  const faultOf = (guess: number): Prose =>
    guess < known
      ? say`More is certain: both are copies of the suffix at k for ${plural(known, "symbol")}.`
      : say`One of them leaves the suffix at k ${after(known)}, so the numbers promise no more than that.`;
  return {
    prompt: say`From the two stored numbers alone, how many symbols must ℓ and r share?`,
    choices: numberChoices(known, [0, Math.max(left, right) + 2], faultOf),
    reason: say`So far, both follow k.`,
  };
}

function winnerQuestion({ left, right, lemmaCase }: Triple): LessonQuestion {
  const [first, other] = lemmaCase === 2 ? ["ℓ", "r"] : ["r", "ℓ"];
  const fault =
    lemmaCase === 1
      ? say`Both rise above k in the same column, and the numbers do not say which rises higher.`
      : say`${first} rises above k ${after(Math.min(left, right))}, in a column where ${other} still equals k.`;
  return {
    prompt: say`From the two stored numbers alone, which suffix is greater, ℓ or r?`,
    choices: [
      choice("ℓ is greater", lemmaCase === 2, fault),
      choice("r is greater", lemmaCase === 3, fault),
      choice("They cannot tell", lemmaCase === 1, fault),
    ],
  };
}

function tripleAt({ next, prev, nlce, plce }: Analysis, k: number): Triple {
  const [l, r, left, right] = [prev[k], next[k], plce[k], nlce[k]];
  const edge = next[l] === r ? "next" : "prev";
  const unequal = left < right ? 2 : 3;
  const outer = edge === "next" ? nlce[l] : plce[r];
  return { l, k, r, left, right, outer, edge, lemmaCase: left === right ? 1 : unequal };
}

/** If `isAsked`, the rows of ℓ and r hold only what the stored numbers say. */
function scene(grid: Grid, analysis: Analysis, triple: Triple, isAsked: boolean): Scene {
  const { l, k, r, left, right, outer, edge, lemmaCase } = triple;
  const { size } = grid.notation;
  const known = Math.min(left, right);
  const lookOf = (kind: Triple["edge"], outerEnd: number) => (i: number) => {
    if (i === k) return { strong: true };
    const isOuter = i === outerEnd && edge === kind && !isAsked;
    return isOuter ? ({ strong: true, tone: "ink" } as const) : undefined;
  };
  const suffix = (y: number, from: number, shared?: number): Mark[] => {
    const row = (to: number): Mark =>
      strip(grid, y, { from, to, at: 0 }, (i) => (isAsked ? {} : comparedLook(i, known, "muted")));
    if (!isAsked || shared === undefined) return [row(size)];
    const lane = { y, height: STRIP_HEIGHT };
    const rise = { from: shared, to: shared + 1, tone: "ink", style: "dashed" } as const;
    return [
      row(from + shared),
      ...bar(grid, lane, { ...rise, key: `rise ${y}`, texts: ["↑"] }),
      ...remark(grid, lane, [0, shared + 1], ["greater than k’s symbol"], "muted"),
    ];
  };
  const measure = (y: number, length: number, tone: Tone, text: string): Mark[] => {
    const lane = { y, height: LANE };
    const texts = [`${text} = ${length}`, `${length}`];
    return [
      ...bar(grid, lane, { key: text, from: 0, to: length, tone }),
      ...remark(grid, lane, [0, length], texts, tone),
    ];
  };
  const result = lemmaCase === 1 ? "by reading on, lce(ℓ, r)" : "lce(ℓ, r)";
  const middle = (y: number): number => y + STRIP_HEIGHT / 2;
  return sceneOn(
    grid,
    { height: ROWS.outer + LANE + 6 },
    [
      ...onLayer("next-arcs", arcs(grid, NEXT, analysis, lookOf("next", l))),
      ...onLayer("prev-arcs", arcs(grid, PREV, analysis, lookOf("prev", r))),
      ...cells(grid, WORD, (i) => ([l, k, r].includes(i) ? { outline: "ink" } : {})),
      ...pointer(grid, l, WORD, "ℓ"),
      ...pointer(grid, k, WORD, "k"),
      ...pointer(grid, r, WORD, "r"),
      ...onLayer("left", suffix(ROWS.l, l, left)),
      ...onLayer("plce", measure(ROWS.left, left, "prev", "lce(ℓ, k)")),
      ...suffix(ROWS.k, k),
      ...onLayer("border", measure(ROWS.right, right, "border", "lce(k, r)")),
      ...onLayer("right", suffix(ROWS.r, r, right)),
      ...(isAsked ? [] : onLayer("outer", measure(ROWS.outer, outer, "ink", result))),
    ],
    [
      legend(grid, WORD + CELL_HEIGHT / 2, "x"),
      legend(grid, middle(ROWS.l), "from ℓ"),
      legend(grid, middle(ROWS.k), "from k"),
      legend(grid, middle(ROWS.r), "from r"),
    ],
  );
}

function caption(n: Notation, { l, k, r, left, right, outer, edge, lemmaCase }: Triple): Caption {
  const sign = { 1: "=", 2: "<", 3: ">" }[lemmaCase];
  const headline = say`Case ${lemmaCase} at k = ${n.at(k)}: ${tint("prev", `lce(${n.at(l)}, ${n.at(k)}) = ${left}`)} ${sign} ${tint("border", `lce(${n.at(k)}, ${n.at(r)}) = ${right}`)}`;
  const [from, to] = edge === "next" ? [l, r] : [r, l];
  const outcome = say`lce(${n.at(l)},\u00a0${n.at(r)})\u00a0=\u00a0${outer} and ${tint(edge, `${edge}[${n.at(from)}] = ${n.at(to)}`)}`;
  if (lemmaCase === 1)
    return {
      headline,
      sentence: say`Both leave k ${after(left)}, ℓ with ${letter(n, l + left)} and r with ${letter(n, r + left)}. The stored numbers cannot tell how those compare; reading on gives ${outcome}.`,
    };
  const [first, other] = lemmaCase === 2 ? ["ℓ", "r"] : ["r", "ℓ"];
  return {
    headline,
    sentence: say`The suffix at ${first} rises to ${letter(n, to + outer)} ${after(outer)}, while ${other} still has ${letter(n, from + outer)}, as k does. So ${outcome}, and no symbol is read.`,
  };
}

function after(shared: number): string {
  return shared === 0 ? "at once" : `after ${plural(shared, "symbol")}`;
}
