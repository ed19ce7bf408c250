export type TimeKey = "nss" | "ngs" | "recovery" | "kernel";
/** In the order of the paper's table. */
export const COUNTER_KEYS = (["comparisons", "lookups", "scans"] as const).flatMap(
  (counter) => [`nss_${counter}`, `ngs_${counter}`] as const,
);
export type CounterKey = (typeof COUNTER_KEYS)[number] | "plain";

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
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return { mean: mean(values), median: median(values), least, most };
}

/** LCE-NGS / LCE-NSS, for a result that has times. */
export function ratioOf({ values: { nss, ngs } }: Result): number | undefined {
  return nss && ngs ? ngs / nss : undefined;
}
