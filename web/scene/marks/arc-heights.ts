// An arc is higher than every arc inside it, so arcs never cross. A height depends only on the
// arc's own stretch of the word, so it holds still while the view scrolls and costs little.

/** Longer arcs take their height from their length instead of from what they enclose. */
const LONG = 64;
const LOWEST = 15;

/** `targets` is next or prev. Returns the height of the arc that leaves a position. */
export function arcHeights(targets: Int32Array, room: number): (from: number) => number {
  const levels = new Map<number, number>();
  const levelOf = (from: number): number => {
    let level = levels.get(from);
    if (level === undefined) {
      level = 0;
      // The arcs directly inside an arc form a chain from its start to its end.
      for (let i = from + Math.sign(targets[from] - from); i !== targets[from]; i = targets[i]) {
        level = Math.max(level, levelOf(i) + 1);
      }
      levels.set(from, level);
    }
    return level;
  };

  // Each level adds a little less than the one before, so that any depth fits.
  if (targets.length <= LONG) {
    const drawn = [...targets.keys()].filter((i) => targets[i] >= 0 && targets[i] < targets.length);
    const deepest = Math.max(3, ...drawn.map(levelOf));
    return (from) => LOWEST + ((room - LOWEST) * (1 - 0.9 ** levelOf(from))) / (1 - 0.9 ** deepest);
  }
  const shortRoom = room * 0.86;
  return (from) => {
    const span = Math.abs(targets[from] - from);
    return span <= LONG
      ? LOWEST + (shortRoom - LOWEST) * (1 - 0.8 ** levelOf(from))
      : shortRoom + (room - shortRoom) * (1 - (LONG / span) ** 0.4);
  };
}
