// Why an entry of λ⁻¹ is wrong, without saying what it should be; and why the right one is right.
import { type Prose, say } from "../../../model/prose.js";
import { plural } from "../../../word/input-error.js";
import type { ShortWord } from "../../illustrations/short-word.js";
import { letter, spell } from "../../illustrations/spelling.js";

/** `i` is 0-based over the word itself. Undefined if the entry is right. */
export function faultOfEntry(word: ShortWord, i: number, entry: string): Prose | undefined {
  const n = word.notation(false);
  const { next, lambda } = word.analysis();
  const [length, rival] = [lambda[i + 1], next[i + 1] - 1];
  if (!/^\s*\d+\s*$/.test(entry)) return say`An entry is a length, so it must be a whole number.`;
  const guess = Number(entry);
  if (guess === length) return undefined;
  if (guess === 0) return say`A single letter is an inverse Lyndon word, so no entry is 0.`;
  if (i + guess > n.size)
    return say`That runs past the end: from here the word has only ${plural(n.size - i, "letter")}.`;

  const factor = spell(n, i, i + guess);
  if (guess > length)
    return say`Too long. ${factor} is not an inverse Lyndon word: its suffix ${spell(n, rival, i + guess)} is greater.`;
  const longer = spell(n, i, i + guess + 1);
  return i + guess === rival
    ? say`Too short: you left out the border. ${longer} is an inverse Lyndon word too, since its suffix ${letter(n, rival)} is also a prefix, and so is smaller.`
    : say`Too short. ${factor} is an inverse Lyndon word, but so is ${longer}.`;
}

/** The factor at `i`, as its root and its border, and why it ends. */
export function solutionOfEntry(word: ShortWord, i: number): { factor: Prose; reason: Prose } {
  const n = word.notation(false);
  const { next, lambda } = word.analysis();
  const [end, rival] = [i + lambda[i + 1], next[i + 1] - 1];
  const border = end > rival ? say`It has the border ${spell(n, rival, end, "border")}. ` : "";
  const ending =
    end === n.size
      ? say`The word ends.`
      : say`With the next letter, the suffix ${spell(n, rival, end + 1)} is greater.`;
  return {
    factor: [spell(n, i, rival), spell(n, rival, end, "border")],
    reason: say`${border}${ending}`,
  };
}
