// Each border of a word, as a prefix and as a suffix.
import { type Caption, say, tint } from "../../model/prose.js";
import { bar } from "../../scene/marks/bars.js";
import { CELL_HEIGHT, cells } from "../../scene/marks/cells.js";
import { legend } from "../../scene/marks/rows.js";
import type { Mark, Scene } from "../../scene/shapes.js";
import { plural } from "../../word/input-error.js";
import { type Illustration, onLayer, sceneOn } from "./illustration.js";
import { borderQuestion } from "./question.js";
import type { ShortWord } from "./short-word.js";
import { spell } from "./spelling.js";
import { STRIP_HEIGHT, strip } from "./stack.js";

const PREFIX = 8;
const WORD = PREFIX + STRIP_HEIGHT + 10;
const SUFFIX = WORD + CELL_HEIGHT + 10;
const SHIFT = { y: SUFFIX, height: STRIP_HEIGHT };

export function borders(word: ShortWord): Illustration {
  const n = word.notation(false);
  const grid = word.grid(n);
  const lengths = word.borders();
  const whole = spell(n, 0, n.size);

  const copy = (y: number, from: number, length: number): Mark =>
    strip(grid, y, { from, to: from + length }, () => ({ tint: "border" }));
  const copies = (length: number): Mark[] => [
    ...onLayer("border", [copy(PREFIX, 0, length), copy(SUFFIX, n.size - length, length)]),
    ...onLayer(
      "shift",
      bar(grid, SHIFT, {
        key: "shift",
        from: 0,
        to: n.size - length,
        tone: "next",
        style: "hollow",
        texts: [`shift by ${n.size - length}`, `by ${n.size - length}`, `${n.size - length}`],
      }),
    ),
  ];
  const scene = (length: number | undefined): Scene =>
    sceneOn(
      grid,
      { height: SUFFIX + STRIP_HEIGHT + 8, margin: 40 },
      [...cells(grid, WORD, () => ({})), ...(length ? copies(length) : [])],
      [
        legend(grid, PREFIX + STRIP_HEIGHT / 2, "prefix", "border"),
        legend(grid, WORD + CELL_HEIGHT / 2, "w"),
        legend(grid, SUFFIX + STRIP_HEIGHT / 2, "suffix", "border"),
      ],
    );
  const caption = (step: number): Caption => {
    if (lengths.length === 0)
      return {
        headline: say`${whole} has no border`,
        sentence: say`None of its nonempty proper prefixes is also a suffix.`,
      };
    const length = lengths[step];
    const overlap = 2 * length > n.size ? " Its two copies overlap." : "";
    return {
      headline: say`${whole} has ${plural(lengths.length, "border")}`,
      sentence: say`${step === 0 ? "The longest" : "A shorter one"} is ${spell(n, 0, length, "border")}, of length ${tint("border", length)}: shifted by ${tint("next", n.size - length)}, the word agrees with itself.${overlap}`,
    };
  };

  return {
    lastStep: Math.max(0, lengths.length - 1),
    at: (step) => ({ scene: scene(lengths[step]), caption: caption(step) }),
    question(step) {
      if (step > 0) return undefined;
      return { ...borderQuestion(n, [0, n.size], lengths), scene: scene(0) };
    },
  };
}
