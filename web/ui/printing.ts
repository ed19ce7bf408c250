/** True while the page is laid out on paper, so that a measured width is the paper's. */
export function isOnPaper(): boolean {
  return matchMedia("print").matches;
}

/**
 * Reports the start and the end of printing. A browser that lays the page out on paper while
 * scripts still run reports the start again then.
 */
export function watchPrinting(onChange: (isPrinting: boolean) => void, signal: AbortSignal): void {
  addEventListener("beforeprint", () => onChange(true), { signal });
  addEventListener("afterprint", () => onChange(false), { signal });
  matchMedia("print").addEventListener("change", ({ matches }) => onChange(matches), { signal });
}
