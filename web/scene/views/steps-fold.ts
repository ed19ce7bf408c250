// Which letters of a long match the alignment shows, and which it folds away.

/** The offsets `from` up to `to`, from the slot `at` on. One letter takes one slot. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly at: number;
  readonly slots: number;
}

/**
 * Enough for any step. A resumed scan needs most: the first letter, rhs, two letters at m, the
 * mirror's mismatch, and three folds of two slots. Fewer slots are wider, so a fold takes only one.
 */
export const ENOUGH_SLOTS = 11;

/**
 * Shows the first letter and the landmarks, then as many letters near them as fit. `reach` is the
 * offset up to which anything is known. The result depends on nothing that lies ahead, so a
 * growing match moves no letter until it must fold.
 */
export function fold(landmarks: readonly number[], reach: number, slots: number): Piece[] {
  const distances = Array.from({ length: slots }, (_, k) => k + 1);
  const reached = landmarks.filter((offset) => offset <= reach);
  const wishes = [
    reach + 1,
    ...distances
      .flatMap((k) => [k, ...reached.map((offset) => offset - k)])
      .filter((k) => k < reach),
    ...distances.map((k) => reach + k),
  ];
  const foldSlots = slots < ENOUGH_SLOTS ? 1 : 2;
  let offsets = [0, ...landmarks];
  for (const wish of wishes) {
    if (wish > 0 && (piecesOf([...offsets, wish], foldSlots).at(-1) as Piece).at < slots)
      offsets = [...offsets, wish];
  }
  return piecesOf(offsets, foldSlots);
}

function piecesOf(offsets: readonly number[], foldSlots: number): Piece[] {
  const pieces: Piece[] = [];
  let [from, at] = [0, 0];
  const add = (to: number, slots: number): void => {
    pieces.push({ from, to, at, slots });
    [from, at] = [to, at + slots];
  };
  for (const offset of offsets.toSorted((a, b) => a - b)) {
    if (offset - from > foldSlots) add(offset, foldSlots);
    while (from <= offset) add(from + 1, 1);
  }
  return pieces;
}
