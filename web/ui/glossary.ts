// The terms that pictures use. Each line holds in both modes, unless its term belongs to one.

/** What a term means, and the layers that show it, or else a selector of its marks. */
type Gloss = readonly [meaning: string, ...marks: string[]];

// biome-ignore format: a table
export const GLOSSARY = {
  "x": ["The word between two sentinels: # in front and $ behind.", "[data-position]"],
  "w": ["The word itself, without sentinels.", "[data-position]"],
  "λ⁻¹": ["The Inverse Lyndon array: at i, the length of the longest inverse Lyndon word that starts there.", '[data-row="λ⁻¹"]'],
  "λ": ["The Lyndon array: at i, the length of the longest Lyndon word that starts there.", '[data-row="λ"]'],
  "NGS": ["Next greater suffix: the nearest position to the right where a greater suffix starts.", "next-arcs"],
  "PGS": ["Previous greater suffix: the nearest position to the left where a greater suffix starts.", "prev-arcs"],
  "NSS": ["Next smaller suffix: the nearest position to the right where a smaller suffix starts.", "next-arcs"],
  "PSS": ["Previous smaller suffix: the nearest position to the left where a smaller suffix starts.", "prev-arcs"],
  "next": ["The position where the dashed arc from i lands.", "next", "next-arcs"],
  "prev": ["The position where the solid arc from i lands.", "prev", "prev-arcs"],
  "lce": ["Longest common extension: how many symbols two suffixes share before they differ.", "alignment", "lce"],
  "nlce": ["The lce of the suffixes at i and next[i]: how many symbols they share.", "border"],
  "plce": ["The lce of the suffixes at prev[i] and i: how many symbols they share.", "plce"],
  "border": ["A proper prefix that is also a suffix. The factor at i runs on past next[i] by its longest one.", "border"],
  "factor": ["The longest inverse Lyndon word (in standard mode, Lyndon word) that starts at the selected position.", "selection"],
  "ICFL": ["The canonical inverse Lyndon factorization: it cuts the word into inverse Lyndon words that increase.", "factors"],
  "CFL": ["The Lyndon factorization (Chen, Fox, Lyndon): it cuts the word into Lyndon words that never increase.", "factors", "cfl"],
  "reversed": ["CFL with the alphabet’s order reversed. Each factor of ICFL is a group of its factors.", "reversed"],
  "≪": ["u ≪ v: the two words differ somewhere, and at the first such place u has the smaller symbol.", "seams"],
  "R": ["The last position of the longest inverse Lyndon word that starts at i.", "intervals"],
  "L": ["The leftmost position whose longest inverse Lyndon word reaches j.", "leftmost"],
  "ℓ": ["The left one of the two suffixes at hand.", '[data-pointer="ℓ"]'],
  "r": ["The right one of the two suffixes at hand.", '[data-pointer="r"]'],
  "k": ["The position that has just left the chain. Its stored matches with ℓ and r give theirs.", '[data-pointer="k"]'],
  "rhs": ["The frontier: where the last scan stopped. No scan goes back left of it.", "[data-rhs]"],
  "window": ["The symbols that the last scan matched, up to the frontier rhs.", '[data-bar="window"]'],
  "copy": ["The same symbols as the window, d places to its left.", '[data-bar="copy"]'],
  "mirror": ["The pair d places to the left, in the copy. Its lce is already stored.", "[data-mirror]"],
  "work": ["A row for each call of Smart-Lce, and a mark for each comparison in its column.", "work"],
  "runs": ["A run repeats its period at least twice, and cannot be made longer with that period.", "runs"],
  "standard": ["The Lyndon array’s setting: arcs lead to smaller suffixes.", '[data-row="λ"]'],
  "inverse": ["The Inverse Lyndon array’s setting: arcs lead to greater suffixes.", '[data-row="λ⁻¹"]'],
} as const satisfies Record<string, Gloss>;

export type Term = keyof typeof GLOSSARY;

export function isTerm(name: string): name is Term {
  return Object.hasOwn(GLOSSARY, name);
}

/** Labels that stand for a term without naming it. */
const STANDS_FOR = new Map<string, Term>([
  ["then", "mirror"],
  ["calls", "work"],
  ["[i, Rᵢ]", "R"],
]);
/** The others are everyday words or single letters, and are terms only as a whole label. */
const IN_A_PHRASE = /\b([NP][GS]S|I?CFL|[np]?lce|border|rhs|mirror|window|next|prev)\b|λ(⁻¹)?/g;

/** The term that a label of a picture is, or those that it mentions, each with its offset. */
export function termsIn(label: string): { term: Term; offset: number }[] {
  const whole = isTerm(label) ? label : STANDS_FOR.get(label);
  if (whole) return [{ term: whole, offset: 0 }];
  return [...label.matchAll(IN_A_PHRASE)].map(({ 0: term, index }) => ({
    term: term as Term,
    offset: index,
  }));
}

/** A selector for the marks of a term or a layer. */
export function marksOf(name: string): string {
  const marks = isTerm(name) ? GLOSSARY[name].slice(1) : [name];
  const isSelector = (mark: string): boolean => isTerm(name) && mark.startsWith("[");
  return marks
    .map((mark) => (isSelector(mark) ? mark : `[data-layer="${CSS.escape(mark)}"]`))
    .join();
}
