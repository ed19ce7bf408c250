import { html, type TemplateResult } from "lit-html";
import "./menu.css";

/** A button that opens a sheet, as in the element's toolbar. */
export function menu(
  name: string,
  summary: unknown,
  content: unknown,
  onOpen?: (details: HTMLDetailsElement) => void,
): TemplateResult {
  const onToggle = ({ target }: Event): void => {
    const details = target as HTMLDetailsElement;
    if (details.open) onOpen?.(details);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Escape") closeMenu(event);
  };
  return html`
    <details class="menu ${name}" @toggle=${onToggle} @keydown=${onKey}>
      <summary>${summary}</summary>
      <div class="sheet">${content}</div>
    </details>`;
}

export function closeMenu({ target }: Event): void {
  const details = (target as Element).closest("details");
  details?.removeAttribute("open");
  details?.querySelector("summary")?.focus();
}

/** Closes the menus in `root` when the pointer or the focus goes elsewhere. */
export function closeMenusOnLeaving(root: Element, signal: AbortSignal): void {
  const close = (event: Event): void => {
    for (const details of root.querySelectorAll<HTMLDetailsElement>("details.menu[open]")) {
      if (!event.composedPath().includes(details)) details.open = false;
    }
  };
  for (const type of ["pointerdown", "focusin"]) addEventListener(type, close, { signal });
}
