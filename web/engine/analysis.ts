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
