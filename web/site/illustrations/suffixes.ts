// A word against each of its proper suffixes.
import type { Mode } from "../../engine/analysis.js";
import type { WordOrder } from "../../engine/core.js";
import type { Notation } from "../../model/notation.js";
import { type Prose, say } from "../../model/prose.js";
import type { Scene } from "../../scene/shapes.js";
import { plural } from "../../word/input-error.js";
import { type Illustration, onLayer } from "./illustration.js";
import { choice, type LessonQuestion } from "./question.js";
import { range, type ShortWord } from "./short-word.js";
import { kindOf, letter, spell } from "./spelling.js";
import { ASKED, comparedLook, type StackRow, stack, strip } from "./stack.js";

/** The suffix at column `from`, compared with the word. */
interface Suffix extends WordOrder {
  readonly from: number;
}

/** With a `mode`, each suffix is judged by that mode's definition. */
export function suffixes(word: ShortWord, isFramed: boolean, mode?: Mode): Illustration {
  const n = word.notation(isFramed, mode);
  const grid = word.grid(n);
  const { length } = word;
  const compared = range(1, length + n.offset).map(
    (start): Suffix => ({
      from: start + n.offset,
      ...word.compare([start, length], [0, length], isFramed),
    }),
  );
  const fails = ({ sign }: Suffix): boolean => sign === (mode === "inverse" ? 1 : -1);

  const noteOf = (suffix: Suffix): StackRow["note"] => {
    const order = suffix.sign > 0 ? "greater" : "smaller";
    if (!mode) return { text: order, tone: "ink" };
    return fails(suffix)
      ? { text: `✗ ${order}`, tone: "scan" }
      : { text: `✓ ${order}`, tone: "ink" };
  };
  /** The first `judged` rows show how they compare. */
  const scene = (current: number, judged: number): Scene => {
    const rows = compared.map(
      (suffix, k): StackRow => ({
        name: `from ${n.at(suffix.from)}`,
        note: k < judged ? noteOf(suffix) : k === current ? ASKED : undefined,
        marks: (y) =>
          onLayer(k < judged && suffix.from + suffix.shared === n.size ? "runs-out" : "suffixes", [
            strip(grid, y, { from: suffix.from, to: n.size, at: n.offset }, (offset) =>
              k < judged ? comparedLook(offset, suffix.shared) : {},
            ),
          ]),
      }),
    );
    const shown = current < judged ? compared[current] : undefined;
    const lookOf = (i: number) => (shown ? comparedLook(i - n.offset, shown.shared) : {});
    return stack(grid, rows, current, { margin: 84, lookOf });
  };

  return {
    lastStep: Math.max(0, compared.length - 1),
    at(step) {
      const suffix = compared.at(step);
      return {
        // A verdict on the word needs all its rows.
        scene: scene(step, mode ? compared.length : step + 1),
        caption: {
          headline: mode ? verdict(n, compared.find(fails)) : relation(n, suffix),
          sentence: suffix
            ? reason(n, suffix)
            : say`A single letter has no proper suffix but the empty one, so there is nothing to compare.`,
        },
      };
    },
    question(step) {
      const suffix = compared.at(step);
      if (!mode) return suffix && { ...orderQuestion(n, suffix), scene: scene(step, step) };
      if (step > 0) return undefined;
      const answeredAt = Math.max(0, compared.findIndex(fails));
      return { ...verdictQuestion(n, compared.find(fails)), answeredAt, scene: scene(-1, 0) };
    },
  };
}

function orderQuestion(n: Notation, suffix: Suffix): LessonQuestion {
  const { from, shared, sign } = suffix;
  const fault =
    from + shared === n.size
      ? say`No letter differs, and the word that runs out first is the smaller.`
      : say`Only the first difference counts: ${letter(n, from + shared)} against ${letter(n, n.offset + shared)}.`;
  return {
    prompt: say`Is ${spell(n, from, n.size)} smaller or greater than ${spell(n, n.offset, n.size)}?`,
    choices: [choice("Smaller", sign < 0, fault), choice("Greater", sign > 0, fault)],
  };
}

function verdictQuestion(n: Notation, failing: Suffix | undefined): LessonQuestion {
  const { greater, smaller } = n.terms;
  const fault = failing
    ? say`One ${greater} suffix is enough to fail, and ${spell(n, failing.from, n.size)} is one.`
    : say`It fails only if some proper suffix is ${greater}, and every one is ${smaller}.`;
  return {
    prompt: say`Is ${spell(n, 0, n.size)} ${kindOf(n)}?`,
    choices: [choice("Yes", !failing, fault), choice("No", Boolean(failing), fault)],
  };
}

function verdict(n: Notation, failing: Suffix | undefined): Prose {
  const kind = kindOf(n);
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
