// Works the element through its parts, as a reader would, so that its grain and Predict mode apply.
import type { InverseLyndonElement } from "../../element/index.js";

function part(element: InverseLyndonElement, name: string): HTMLElement | null | undefined {
  return element.shadowRoot?.querySelector<HTMLElement>(`[part~="${name}"]`);
}

/** False at the end of the run, and in a view without one. */
export function stepElement(element: InverseLyndonElement, direction: 1 | -1): boolean {
  const button = part(element, direction > 0 ? "forward" : "back");
  if (!button || button.getAttribute("aria-disabled") === "true") return false;
  button.click();
  return true;
}

export async function focusPart(
  element: InverseLyndonElement,
  name: "picture" | "word",
): Promise<void> {
  await element.ready;
  const found = part(element, name);
  found?.focus({ preventScroll: true });
  if (found instanceof HTMLTextAreaElement) found.select();
}
