// The definitions, by brute force, with no code shared with the product.
// A word is a string or an array of numbers. Positions are 0-based.

const symbolsOf = (word) =>
  typeof word === "string" ? [...word].map((symbol) => symbol.codePointAt(0)) : [...word];

export function commonPrefix(u, v) {
  let length = 0;
  while (length < u.length && length < v.length && u[length] === v[length]) length++;
  return length;
}

/** u ≺ v: a proper prefix is smaller. */
export function precedes(u, v) {
  [u, v] = [symbolsOf(u), symbolsOf(v)];
  const k = commonPrefix(u, v);
  return k < v.length && (k === u.length || u[k] < v[k]);
}

/** u ≪ v: smaller, and not a prefix. */
export function muchLess(u, v) {
  [u, v] = [symbolsOf(u), symbolsOf(v)];
  return precedes(u, v) && commonPrefix(u, v) < u.length;
}

const properSuffixes = (w) => w.slice(1).map((_, k) => w.slice(k + 1));

export function isLyndon(word) {
  const w = symbolsOf(word);
  return w.length > 0 && properSuffixes(w).every((suffix) => precedes(w, suffix));
}

export function isInverseLyndon(word) {
  const w = symbolsOf(word);
  return w.length > 0 && properSuffixes(w).every((suffix) => precedes(suffix, w));
}

/** The lengths of the nonempty borders, longest first. */
export function borders(word) {
  const w = symbolsOf(word);
  return properSuffixes(w)
    .filter((suffix) => commonPrefix(suffix, w) === suffix.length)
    .map((suffix) => suffix.length);
}

function longestFactors(word, isWanted) {
  const w = symbolsOf(word);
  return w.map((_, i) => {
    let length = w.length - i;
    while (!isWanted(w.slice(i, i + length))) length--;
    return length;
  });
}

export const inverseLyndonArray = (word) => longestFactors(word, isInverseLyndon);
export const lyndonArray = (word) => longestFactors(word, isLyndon);

/** #w$, with # > $ > every symbol, or the reverse in the standard mode. */
export function frame(word, mode = "inverse") {
  const sign = mode === "inverse" ? 1 : -1;
  return [sign * 2 ** 41, ...symbolsOf(word), sign * 2 ** 40];
}

export const lce = (x, i, j) => commonPrefix(x.slice(i), x.slice(j));

export function analyze(word, mode = "inverse") {
  const x = frame(word, mode);
  const beats = (j, i) =>
    mode === "inverse" ? precedes(x.slice(i), x.slice(j)) : precedes(x.slice(j), x.slice(i));
  const nearest = (i, direction) => {
    let j = i + direction;
    while (j >= 0 && j < x.length && !beats(j, i)) j += direction;
    return j;
  };
  const next = x.map((_, i) => nearest(i, 1));
  const prev = x.map((_, i) => nearest(i, -1));
  return {
    next,
    prev,
    nlce: next.map((j, i) => lce(x, i, j)),
    plce: prev.map((j, i) => (j < 0 ? 0 : lce(x, j, i))),
    lambda: mode === "inverse" ? inverseLyndonArray(x) : lyndonArray(x),
  };
}

/** Searches all factorizations, and insists that exactly one fits. */
function onlyFactorization(word, isFactor, mayFollow) {
  const w = symbolsOf(word);
  const search = (from, before) => {
    if (from === w.length) return [[]];
    return w.slice(from).flatMap((_, k) => {
      const factor = w.slice(from, from + k + 1);
      if (!isFactor(factor) || (before && !mayFollow(before, factor))) return [];
      return search(from + k + 1, factor).map((rest) => [factor, ...rest]);
    });
  };
  const found = search(0);
  if (found.length !== 1) throw new Error(`${found.length} factorizations of ${word} fit.`);
  return typeof word === "string" ? found[0].map((f) => String.fromCodePoint(...f)) : found[0];
}

export const icfl = (word) =>
  onlyFactorization(
    word,
    isInverseLyndon,
    (u, v) => muchLess(u, v) && borders(u).every((length) => length > commonPrefix(u, v)),
  );

export const cfl = (word) => onlyFactorization(word, isLyndon, (u, v) => !precedes(u, v));

/** Stretches that cannot grow, and hold their least period twice. */
export function runs(word) {
  const w = [...word];
  const reach = (from, period) => {
    let end = from + period;
    while (end < w.length && w[end] === w[end - period]) end++;
    return end;
  };
  const found = [];
  for (let start = 0; start < w.length; start++) {
    for (let period = 1; start + 2 * period <= w.length; period++) {
      if (start > 0 && w[start - 1] === w[start - 1 + period]) continue;
      const end = reach(start, period);
      if (end - start < 2 * period) continue;
      let least = 1;
      while (reach(start, least) < end) least++;
      if (least === period) found.push({ start, end, period });
    }
  }
  return found;
}

/** Every word over `letters`, up to that length. */
export function allWords(letters, longest) {
  const words = [""];
  for (const word of words) {
    if (word.length < longest) words.push(...[...letters].map((letter) => word + letter));
  }
  return words;
}

/** Scanning every query from its start: one for each round, and one for each tie. */
export function plainCost(word) {
  const [x, { next, prev, nlce, plce }] = [frame(word), analyze(word)];
  const rounds = x.slice(1).map((_, l) => [l, l + 1]);
  const ties = [...word].flatMap((_, i) =>
    nlce[i + 1] === plce[i + 1] ? [[prev[i + 1], next[i + 1]]] : [],
  );
  return [...rounds, ...ties].reduce((sum, [l, r]) => sum + lce(x, l, r) + 1, 0);
}
