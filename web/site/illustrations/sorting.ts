// The suffixes of one ICFL factor, sorted without the rest of the word.
import { type Caption, type Span, say } from "../../model/prose.js";
import { Grid } from "../../scene/grid.js";
import { CELL_HEIGHT, cells } from "../../scene/marks/cells.js";
import { factorBars } from "../../scene/marks/factors.js";
import { legend } from "../../scene/marks/rows.js";
import type { Mark, Scene } from "../../scene/shapes.js";
import { type Illustration, onLayer, sceneOn } from "./illustration.js";
import { columnChoices } from "./question.js";
import { piecesOf, range, type ShortWord } from "./short-word.js";
import { spell } from "./spelling.js";
import { STRIP_HEIGHT, strip } from "./stack.js";

const WORD = 6;
const FACTORS = { y: WORD + CELL_HEIGHT + 6, height: 24 };
const TOP = FACTORS.y + FACTORS.height + 10;
const PITCH = STRIP_HEIGHT + 4;
const MOST_ROWS = 8;

/** A step for each factor. */
export function sorting(word: ShortWord): Illustration {
  const n = word.notation(false);
  const grid = word.grid(n);
  // The same columns, over a word that has a $ to draw.
  const framed = new Grid(word.notation(true), Grid.whole(word.notation(true), grid.column));
  const cuts = word.icflCuts();
  const factors = piecesOf(cuts);
  // Ranks are over the framed word, where # comes first.
  const inWord = word.suffixRanks().slice(1);
  const sorted = factors.map(([from, to]) => {
    const alone = word.suffixRanks([from, to]).slice(1);
    return range(from, to).sort((i, j) => alone[i - from] - alone[j - from]);
  });
  const rowCount = Math.min(MOST_ROWS, Math.max(...sorted.map(({ length }) => length)));
  const middleOf = (row: number): number => TOP + row * PITCH + STRIP_HEIGHT / 2;

  const place = (i: number, row: number): Mark => {
    const text = `place ${inWord[i] + 1}`;
    const where = { x: grid.width + grid.column + 2, y: middleOf(row), anchor: "start" } as const;
    return {
      key: `place ${row}`,
      hooks: { place: inWord[i] + 1 },
      shapes: [{ kind: "label", ...where, text, tone: "ink", size: 13, bold: true }],
    };
  };
  const scene = (step: number, isSorted: boolean): Scene => {
    const [from, to] = factors[step];
    const starts = (isSorted ? sorted[step] : range(from, to)).slice(0, rowCount);
    const suffix = (i: number, row: number): Mark => {
      const [y, end] = [TOP + row * PITCH, isSorted ? n.size : to];
      const letters = strip(grid, y, { from: i, to: end, at: 0 }, (offset) =>
        i + offset < to ? { tint: "factor" } : {},
      );
      const dollar = strip(
        framed,
        y,
        { from: n.size + 1, to: n.size + 2, at: end - i },
        () => ({}),
      );
      return { ...letters, shapes: [...letters.shapes, ...dollar.shapes] };
    };
    const bars = factorBars(grid, FACTORS, "ICFL", Uint32Array.from(cuts), (k) => ({
      style: k === step ? undefined : "hollow",
    }));
    return sceneOn(
      grid,
      { height: TOP + rowCount * PITCH, margin: grid.column + 72 },
      [
        ...cells(grid, WORD, (i) => (from <= i && i < to ? { tint: "factor" } : {})),
        ...onLayer("factors", bars),
        ...onLayer("suffixes", starts.map(suffix)),
        ...(isSorted ? onLayer("places", starts.map(place)) : []),
      ],
      [
        legend(grid, WORD + CELL_HEIGHT / 2, "w"),
        legend(grid, FACTORS.y + FACTORS.height / 2, "ICFL", "factor"),
        ...starts.map((i, row) => legend(grid, middleOf(row), `from ${n.at(i)}`)),
      ],
    );
  };
  const caption = (step: number): Caption => {
    const places = sorted[step].map((i) => inWord[i] + 1);
    const factor = spell(n, ...factors[step], "factor");
    const rest = places.length > rowCount ? ` The first ${rowCount} are drawn.` : "";
    return {
      headline: say`The suffixes of ${factor}, sorted alone`,
      sentence:
        places.length > 1
          ? say`Among all the word’s suffixes they take the places ${places.join(", ")}: the same order.${rest}`
          : say`There is only one. Among all the word’s suffixes it takes place ${places[0]}.`,
    };
  };

  return {
    lastStep: factors.length - 1,
    at: (step) => ({ scene: scene(step, true), caption: caption(step) }),
    question(step) {
      const [from, to] = factors[step];
      if (to - from < 2) return undefined;
      const [least] = sorted[step];
      const closed = (i: number): Span => {
        const suffix = spell(n, i, to);
        return { ...suffix, text: `${suffix.text}$` };
      };
      return {
        prompt: say`Where does the smallest suffix of ${closed(from)} start?`,
        choices: columnChoices(
          n,
          least,
          [from, to - 1],
          (i) => say`${closed(i)} is greater than ${closed(least)}, with $ above every letter.`,
        ),
        scene: scene(step, false),
      };
    },
  };
}
