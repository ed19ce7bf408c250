/**
 * Where a measure is greatest in each block of 2^level positions, so that a picture of any stretch
 * of a word costs one look-up a bar. The sentinels are left out.
 */
export interface Peaks {
  /** The measure at `i` is `sign * values[i] + slope * i`, which covers the lengths of arcs. */
  readonly values: Int32Array;
  readonly sign: number;
  readonly slope: number;
  /** From the level `FINEST` up to that of a single block. */
  readonly levels: readonly Int32Array[];
}

/** Smaller blocks are scanned. Storing from here on takes a sixteenth of a byte a symbol. */
const FINEST = 7;

export function findPeaks(values: Int32Array, sign = 1, slope = 0): Peaks {
  const levels = [new Int32Array(((values.length - 2) >> FINEST) + 1)];
  const peaks = { values, sign, slope, levels };
  // Kept side by side, because looking each one up again would miss the cache.
  const heights = new Int32Array(levels[0].length);
  for (let block = 0; block < heights.length; block++) {
    levels[0][block] = scan(peaks, FINEST, block);
    heights[block] = heightAt(peaks, levels[0][block]);
  }
  while (levels[levels.length - 1].length > 1)
    levels.push(merge(levels[levels.length - 1], heights));
  return peaks;
}

/** The next level up. Its heights replace those of the finer one. */
function merge(finer: Int32Array, heights: Int32Array): Int32Array<ArrayBuffer> {
  const level = new Int32Array((finer.length + 1) >> 1);
  for (let block = 0; block < level.length; block++) {
    const left = 2 * block;
    const winner = left + 1 < finer.length && heights[left + 1] > heights[left] ? left + 1 : left;
    level[block] = finer[winner];
    heights[block] = heights[winner];
  }
  return level;
}

export function heightAt({ values, sign, slope }: Peaks, i: number): number {
  return sign * values[i] + slope * i;
}

/** The leftmost, where several tie. The block must hold a symbol. */
export function peakOfBlock(peaks: Peaks, level: number, block: number): number {
  if (level < FINEST) return scan(peaks, level, block);
  return peaks.levels[Math.min(level - FINEST, peaks.levels.length - 1)][block];
}

export function highestPeak({ levels }: Peaks): number {
  return levels[levels.length - 1][0];
}

/** The blocks that hold a symbol among the positions `first` to `last`. */
export function blocksOver(
  { values }: Peaks,
  level: number,
  first: number,
  last: number,
): number[] {
  const [low, high] = [Math.max(1, first) >> level, Math.min(values.length - 2, last) >> level];
  return Array.from({ length: high - low + 1 }, (_, k) => low + k);
}

function scan({ values, sign, slope }: Peaks, level: number, block: number): number {
  const end = Math.min(values.length - 1, (block + 1) << level);
  let peak = Math.max(1, block << level);
  for (let i = peak, highest = -(2 ** 30); i < end; i++) {
    // As `heightAt`, in integer arithmetic: this loop runs over the whole word.
    const height = (Math.imul(sign, values[i]) + Math.imul(slope, i)) | 0;
    if (height > highest) {
      highest = height;
      peak = i;
    }
  }
  return peak;
}
