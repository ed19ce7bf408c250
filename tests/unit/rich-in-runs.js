const GROWTH = { a: "aacab", b: "acab", c: "ac" };
const SPELLING = { a: "101001011001010010110100", b: "1010010110100", c: "10100101" };

/** A binary word with over 0.92 runs a symbol. No word has as many runs as symbols. */
export function richInRuns(length) {
  const image = (word, images) => word.replace(/./g, (letter) => images[letter]);
  let word = "a";
  while (word.length < length / 12) word = image(word, GROWTH);
  return Buffer.from(image(word.slice(0, length / 12), SPELLING)).subarray(0, length);
}
