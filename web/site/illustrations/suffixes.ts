// A word against each of its proper suffixes.
import type { Mode } from "../../engine/analysis.js";
import type { WordOrder } from "../../engine/core.js";
import type { Notation } from "../../model/notation.js";
import { type Prose, say } from "../../model/prose.js";
import { plural } from "../../word/input-error.js";
import { gridOf, type Illustration, letter, spell } from "./illustration.js";
import { range, type ShortWord } from "./short-word.js";
import { comparedLook, type StackRow, stack, strip } from "./stack.js";

/** The suffix at column `from`, compared with the word. */
interface Suffix extends WordOrder {
  readonly from: number;
}

/** With a `mode`, each suffix is judged by that mode's definition. */
export function suffixes(word: ShortWord, isFramed: boolean, mode?: Mode): Illustration {
  const n = word.notation(isFramed, mode);
  const grid = gridOf(n);
  const { length } = word;
  const compared = range(1, length + n.offset).map(
    (start): Suffix => ({
      from: start + n.offset,
      ...word.compare([start, length], [0, length], isFramed),
    }),
  );
  const fails = ({ sign }: Suffix): boolean => sign === (mode === "inverse" ? 1 : -1);

  const rows = compared.map((suffix): StackRow => {
    const order = suffix.sign > 0 ? "greater" : "smaller";
    return {
      name: `from ${n.at(suffix.from)}`,
      note: mode
        ? { text: `${fails(suffix) ? "✗" : "✓"} ${order}`, tone: fails(suffix) ? "scan" : "ink" }
        : { text: order, tone: "ink" },
      marks: (y) => [
        strip(grid, y, { from: suffix.from, to: n.size, at: n.offset }, (offset) =>
          comparedLook(offset, suffix.shared),
        ),
      ],
    };
  });

  return {
    lastStep: Math.max(0, rows.length - 1),
    at(step) {
      const suffix = compared.at(step);
      const lookOf = (i: number) => (suffix ? comparedLook(i - n.offset, suffix.shared) : {});
      return {
        scene: stack(grid, rows, step, { margin: 84, lookOf }),
        caption: {
          headline: mode ? verdict(n, compared.find(fails)) : relation(n, suffix),
          sentence: suffix
            ? reason(n, suffix)
            : say`A single letter has no proper suffix but the empty one, so there is nothing to compare.`,
        },
      };
    },
  };
}

function verdict(n: Notation, failing: Suffix | undefined): Prose {
  const kind = `${n.mode === "inverse" ? "an" : "a"} ${n.terms.lyndon} word`;
  const word = spell(n, 0, n.size);
  return failing
    ? say`${word} is not ${kind}: the suffix from ${n.at(failing.from)} is ${n.terms.greater}`
    : say`${word} is ${kind}`;
}

function relation(n: Notation, suffix: Suffix | undefined): Prose {
  const word = spell(n, n.offset, n.size);
  return suffix
    ? say`${spell(n, suffix.from, n.size)} ${suffix.sign > 0 ? "≻" : "≺"} ${word}`
    : [word];
}

function reason(n: Notation, { from, shared, sign }: Suffix): Prose {
  const subject = say`The suffix ${spell(n, from, n.size)}`;
  if (from + shared === n.size)
    return say`${subject} runs out before it differs from the word. It is a prefix of the word, so it is smaller.`;
  const common = spell(n, from, from + shared, "border");
  const where =
    shared === 0
      ? say`differs from the word at once:`
      : say`shares ${plural(shared, "symbol")} with the word, ${common}. Then`;
  const [relation, order] = sign > 0 ? [">", "greater"] : ["<", "smaller"];
  return say`${subject} ${where} ${letter(n, from + shared)}\u00a0${relation}\u00a0${letter(n, n.offset + shared)}, so it is ${order}.`;
}
