export type TimeKey = "nss" | "ngs" | "recovery" | "kernel";
export type CounterKey = `${"nss" | "ngs"}_${"comparisons" | "lookups" | "scans"}` | "plain";

/** What was measured on one word, by the paper or here. Times are in microseconds. */
export interface Result {
  /** The family or the file. */
  readonly input: string;
  readonly n: number;
  /** Infinity for a count that was stopped at its cap. */
  readonly values: Partial<Record<TimeKey | CounterKey, number>>;
}

export interface Progress {
  readonly fraction: number;
  readonly doing: string;
  /** Results come as they are ready, so that a cancelled run keeps what it has. */
  readonly result?: Result;
  readonly note?: string;
}

export interface Spread {
  readonly mean: number;
  readonly median: number;
  readonly least: number;
  readonly most: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function spreadOf(values: readonly number[]): Spread {
  return {
    mean: mean(values),
    median: median(values),
    least: Math.min(...values),
    most: Math.max(...values),
  };
}

/** LCE-NGS / LCE-NSS, for a result that has times. */
export function ratioOf({ values: { nss, ngs } }: Result): number | undefined {
  return nss && ngs ? ngs / nss : undefined;
}
