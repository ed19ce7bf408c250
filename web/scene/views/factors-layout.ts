/** The Factors picture from top to bottom, in the order of the paper's chain. */
export const LAYOUT = {
  word: 12,
  upperRows: 66,
  intervals: 114,
  atHand: { y: 230, height: 19 },
  lowerRow: 254,
  factors: { y: 282, height: 28 },
  shared: { y: 317, height: 19 },
  border: { y: 340, height: 19 },
  height: 366,
} as const;
