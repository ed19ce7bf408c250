export type Mode = "inverse" | "standard";

export interface Counters {
  comparisons: number;
  lookups: number;
  scans: number;
}

/** Arrays over the framed word `#w$`, 0-based in subscripts and values. */
export interface Analysis {
  next: Int32Array;
  prev: Int32Array;
  nlce: Int32Array;
  plce: Int32Array;
  lambda: Int32Array;
  counters: Counters;
}

/** A word's runs, by start and then by period. Positions are 0-based over the word, and half-open. */
export interface RunArrays {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** The least period of each. */
  readonly periods: Uint32Array;
}
