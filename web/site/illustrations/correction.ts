// The border correction in two moves, at the position that has the longest border.
import type { Analysis } from "../../engine/analysis.js";
import type { Notation } from "../../model/notation.js";
import { type Caption, say, tint } from "../../model/prose.js";
import type { Grid } from "../../scene/grid.js";
import { arcs } from "../../scene/marks/arcs.js";
import { bar, remark } from "../../scene/marks/bars.js";
import { CELL_HEIGHT, type CellLook, cells } from "../../scene/marks/cells.js";
import { legend } from "../../scene/marks/rows.js";
import type { Mark, Scene } from "../../scene/shapes.js";
import { type Illustration, onLayer, sceneOn } from "./illustration.js";
import { choice, edgeQuestion } from "./question.js";
import { range, type ShortWord } from "./short-word.js";
import { letter, spell } from "./spelling.js";
import { comparedLook, STRIP_HEIGHT, type StackRow, stack, strip } from "./stack.js";

const WORD = 44;
const ROWS = [WORD + CELL_HEIGHT + 12, WORD + CELL_HEIGHT + 42];
const FACTOR = { y: WORD + CELL_HEIGHT + 80, height: 24 };

/** The first such column of the framed word. Where there is no border, the first letter. */
export function longestBorderAt({ nlce }: Analysis): number {
  return nlce.reduce((best, border, i) => (border > nlce[best] ? i : best), 1);
}

function arcFrom(grid: Grid, analysis: Analysis, i: number): Mark[] {
  const zone = { edge: "next", y: WORD - 1, room: 40 } as const;
  const arc = arcs(grid, zone, analysis, (from) => (from === i ? { strong: true } : undefined));
  return onLayer("next-arcs", arc);
}

/** Why the arc spans the root: each later suffix in turn, slid under the factor. */
export function root(word: ShortWord): Illustration {
  const n = word.notation(true);
  const grid = word.grid(n);
  const analysis = word.analysis();
  const i = longestBorderAt(analysis);
  const [h, end] = [analysis.next[i], i + analysis.lambda[i]];
  const rivals = range(i + 1, h + 1).map((from) => ({
    from,
    ...word.compare([from - 1, word.length], [i - 1, word.length], true),
  }));
  const lastStep = rivals.length - 1;

  const scene = (current: number): Scene => {
    const rows = rivals.map(({ from, shared, sign }, k): StackRow => {
      // Not even the rows' names may tell where the arc lands.
      if (k > current) return { name: "", marks: () => [] };
      const row = (y: number): Mark =>
        strip(grid, y, { from, to: n.size, at: i }, (offset) => comparedLook(offset, shared));
      return {
        name: `from ${n.at(from)}`,
        note: sign > 0 ? { text: "greater", tone: "next" } : { text: "smaller", tone: "muted" },
        marks: (y) => onLayer(sign > 0 ? "winner" : "inside", [row(y)]),
      };
    });
    // Nor may the tint, while that is asked.
    const partOf = (j: number) => (current < 0 ? "factor" : j < h ? "next" : "border");
    const lookOf = (j: number): CellLook => ({
      tint: j < i || j >= end ? undefined : partOf(j),
      outline: j === i ? "ink" : undefined,
    });
    const around = current === lastStep ? arcFrom(grid, analysis, i) : [];
    return stack(grid, rows, current, { margin: 70, wordY: WORD, around, lookOf });
  };

  const caption = (step: number): Caption => {
    const { from, shared } = rivals[step];
    const [theirs, ours] = [letter(n, from + shared), letter(n, i + shared)];
    const u = spell(n, i, h, "next");
    if (from < h)
      return {
        headline: say`The suffix at ${n.at(from)} is smaller`,
        sentence: say`It starts inside the root ${u}, and loses before that root is over: ${theirs}\u00a0<\u00a0${ours}.`,
      };
    const course =
      shared > 0 ? "keeps pace to the end of the factor, and then wins" : "wins at once";
    return {
      headline: say`${tint("next", `next[${n.at(i)}] = ${n.at(h)}`)}, one root later`,
      sentence: say`The suffix right after the root ${u} ${course}: ${theirs}\u00a0>\u00a0${ours}.`,
    };
  };

  return {
    lastStep,
    at: (step) => ({ scene: scene(step), caption: caption(step) }),
    question(step) {
      if (step > 0) return undefined;
      return {
        ...edgeQuestion(n, analysis, "next", i),
        prompt: say`The factor at ${n.at(i)} is ${spell(n, i, end, "factor")}, with the root ${spell(n, i, h)}. Where does its ${tint("next", "next arc")} land?`,
        answeredAt: lastStep,
        scene: scene(-1),
      };
    },
  };
}

/** Why the border is an LCE: each symbol that the arc's two suffixes share lengthens the factor. */
export function overrun(word: ShortWord): Illustration {
  const n = word.notation(true);
  const grid = word.grid(n);
  const analysis = word.analysis();
  const i = longestBorderAt(analysis);
  const [h, border] = [analysis.next[i], analysis.nlce[i]];

  /** Step `t` compares the symbols at offset `t`; the factor has taken in `taken` of them. */
  const scene = (t: number, taken: number, isEnded: boolean): Scene => {
    const pairLook = (offset: number): CellLook => ({
      tint: offset < taken ? "border" : undefined,
      outline: offset === t ? "ink" : undefined,
    });
    const cellLook = (j: number): CellLook => {
      if (j < i) return {};
      return j < h ? { tint: "next" } : pairLook(j - h);
    };
    // Both suffixes stand under the arc's end, so that a match is in the column that it adds.
    const suffixes = [h, i].map((from, k) =>
      strip(grid, ROWS[k], { from, to: from + n.size - h, at: h }, pairLook),
    );
    const part = (key: string, from: number, to: number, tone: "next" | "border"): Mark[] =>
      bar(grid, FACTOR, { key, from, to, tone, texts: [`${key} ${to - from}`, `${to - from}`] });
    return sceneOn(
      grid,
      { height: FACTOR.y + FACTOR.height + 6 },
      [
        ...arcFrom(grid, analysis, i),
        ...cells(grid, WORD, cellLook),
        ...onLayer("suffixes", suffixes),
        ...onLayer("root", part("root", i, h, "next")),
        ...onLayer("border", part("border", h, h + taken, "border")),
        ...(isEnded ? remark(grid, FACTOR, [i, h + taken], ["ends here"], "ink") : []),
      ],
      [
        legend(grid, WORD + CELL_HEIGHT / 2, "x"),
        ...[h, i].map((from, k) => legend(grid, ROWS[k] + STRIP_HEIGHT / 2, `from ${n.at(from)}`)),
        legend(grid, FACTOR.y + FACTOR.height / 2, "factor"),
      ],
    );
  };

  return {
    lastStep: border,
    at: (t) => ({
      scene: scene(t, Math.min(t + 1, border), t === border),
      caption: overrunCaption(n, i, h, t, t < border),
    }),
    question(t) {
      const [ours, theirs] = [letter(n, i + t), letter(n, h + t)];
      const fault =
        t < border
          ? say`The repetition calls for ${ours}, and that is what comes.`
          : say`The repetition calls for ${ours}, and the greater ${theirs} breaks it.`;
      return {
        prompt: say`So far the factor is ${spell(n, i, h + t)}. Can it take in the ${theirs} at ${n.at(h + t)}?`,
        choices: [choice("Yes", t < border, fault), choice("No", t === border, fault)],
        scene: scene(t, t, false),
      };
    },
  };
}

function overrunCaption(n: Notation, i: number, h: number, t: number, isMatch: boolean): Caption {
  const [ours, theirs] = [letter(n, i + t), letter(n, h + t)];
  if (isMatch)
    return {
      headline: say`A match: the border grows to ${tint("border", t + 1)}`,
      sentence: say`Both suffixes have ${ours}. So the repetition goes on, and ${spell(n, i, h + t + 1)} is an inverse Lyndon word.`,
    };
  return {
    headline: say`A mismatch: the border is ${tint("border", t)}, and so is lce(${n.at(i)}, ${n.at(h)})`,
    sentence: say`${theirs}\u00a0>\u00a0${ours} does two things: it ends the factor, and it makes the suffix at ${n.at(h)} the greater, which is why the arc lands there.`,
  };
}
