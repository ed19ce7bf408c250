import { CELL_HEIGHT } from "../marks/cells.js";

const word = 92;

/** The Steps picture from top to bottom. Every lane is always there, so that nothing jumps. */
export const LAYOUT = {
  /** Above the arcs, so that a label hides none. */
  labels: { y: 2, height: 19 },
  query: { edge: "next", y: word - 1, room: 65 },
  next: { edge: "next", y: word - 1, room: 54 },
  word,
  prev: { edge: "prev", y: word + CELL_HEIGHT + 1, room: 42 },
  fromL: { y: 192, height: 17 },
  fromR: { y: 211, height: 17 },
  copy: { y: 233, height: 16 },
  window: { y: 251, height: 16 },
  table: 272,
} as const;
