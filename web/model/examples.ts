export interface Example {
  readonly word: string;
  /** The position worth looking at first, 1-based. */
  readonly select: number;
  readonly shows: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    word: "dabadabdabdadac",
    select: 6,
    shows: "Every way Smart-Lce can answer, and all three cases of the lemma",
  },
  { word: "aababbaa", select: 4, shows: "The paper’s figure and its ICFL example" },
  { word: "bababab", select: 2, shows: "From the paper: a border that overlaps itself" },
  { word: "baaba", select: 2, shows: "From the paper: a border whose two copies stand apart" },
  { word: "dabda", select: 2, shows: "From the paper: an inverse Lyndon word with the border da" },
  {
    word: "aaaaaaaaaaaa",
    select: 2,
    shows: "One long scan, then look-ups; plain scans would be quadratic",
  },
];
