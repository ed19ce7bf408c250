// A long word whose answers are known without the engine, for the tests of the explorer.
import { randomText } from "../browser/opening.js";

const REPEAT = `Z${randomText(299, "ACGT", 9)}`;

/**
 * Each factor opens with a letter greater than all before it, and so is inverse Lyndon and ≪ the next.
 * In the last, one block recurs before a greater letter, which plants the longest border.
 */
export const FACTORS = [
  `U${randomText(2, "ACGT", 1)}`,
  `V${randomText(4999, "ACGT", 2)}`,
  `W${randomText(8999, "ACGT", 3)}`,
  `a${randomText(999, "ACGT", 4)}${REPEAT}A${randomText(699, "ACGT", 5)}${REPEAT}C${randomText(13_696, "ACGT", 6)}`,
];
export const WORD = FACTORS.join("");
/** 0-based in the word. */
export const BORDER = { at: WORD.indexOf(REPEAT), length: REPEAT.length };

/** The row of position `i` of #w$, 0-based, by comparing suffixes. */
export function rowOf(word, i) {
  const x = `\uffff${word}\ufffe`;
  const lce = (a, b) => {
    let m = 0;
    while (x[a + m] !== undefined && x[a + m] === x[b + m]) m++;
    return m;
  };
  const nearest = (by) => {
    let j = i + by;
    while (j >= 0 && j < x.length && x[j + lce(i, j)] < x[i + lce(i, j)]) j += by;
    return j;
  };
  const [next, prev] = [nearest(1), nearest(-1)];
  return { next, prev, nlce: lce(i, next), plce: lce(prev, i), lambda: next - i + lce(i, next) };
}

/** The lengths of the Lyndon factors, by Duval's algorithm. */
export function cflLengths(word) {
  const lengths = [];
  for (let start = 0; start < word.length; ) {
    let [i, j] = [start, start + 1];
    for (; j < word.length && word[i] <= word[j]; j++) i = word[i] < word[j] ? start : i + 1;
    for (; start <= i; start += j - i) lengths.push(j - i);
  }
  return lengths;
}
