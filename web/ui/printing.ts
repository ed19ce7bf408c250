/** True while the page is laid out on paper, when no measured width is the screen's. */
export function isOnPaper(): boolean {
  return matchMedia("print").matches;
}

/** Reports the start and the end of printing, each perhaps twice: browsers differ in how they tell. */
export function watchPrinting(onChange: (isPrinting: boolean) => void, signal: AbortSignal): void {
  addEventListener("beforeprint", () => onChange(true), { signal });
  addEventListener("afterprint", () => onChange(false), { signal });
  matchMedia("print").addEventListener("change", ({ matches }) => onChange(matches), { signal });
}
