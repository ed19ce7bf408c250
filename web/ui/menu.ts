import { html, type TemplateResult } from "lit-html";
import { ref } from "lit-html/directives/ref.js";

/** Between a sheet and its button, and between a sheet and the window's edge, in pixels. */
const GAP = 5;

/**
 * A button that opens a sheet; `name` is its class. `onOpen` runs in the press that opens it, since
 * the toggle event comes late enough to undo some typing.
 */
export function menu(
  name: string,
  label: unknown,
  content: unknown,
  onOpen?: (sheet: HTMLElement) => void,
): TemplateResult {
  const toggle = (event: Event): void => {
    event.preventDefault();
    const { opener, sheet } = menuAt(event);
    sheet.togglePopover();
    if (!isOpen(sheet)) return;
    // Safari gives a pressed button no focus.
    opener.focus({ preventScroll: true });
    onOpen?.(sheet);
    follow(opener, sheet);
  };
  // The tabindex keeps the focus in the menu when its plain text is pressed.
  return html`
    <div class="menu ${name}" @keydown=${closeOnEscape} @focusout=${closeOnLeaving}>
      <button class="opener" type="button" @click=${toggle}>${label}</button>
      <div class="sheet" popover tabindex="-1" ${ref(tieToOpener)}>${content}</div>
    </div>`;
}

/** Closes the menu in which `event` happened. */
export function closeMenu(event: Event): void {
  const { opener, sheet } = menuAt(event);
  sheet.togglePopover(false);
  opener.focus({ preventScroll: true });
}

/** The browser then reports the button as expanded, and takes no press on it for one outside. */
function tieToOpener(sheet: Element | undefined): void {
  const opener = sheet?.previousElementSibling as HTMLButtonElement | undefined;
  if (sheet && opener) opener.popoverTargetElement ??= sheet;
}

function menuAt({ target }: Event): Record<"root" | "opener" | "sheet", HTMLElement> {
  const root = (target as Element).closest(".menu") as HTMLElement;
  const [opener, sheet] = root.children as Iterable<HTMLElement>;
  return { root, opener, sheet };
}

function isOpen(sheet: Element): boolean {
  return sheet.matches(":popover-open");
}

/** The browser would close it too, but a slide deck would also take the key as its own. */
function closeOnEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape" || !isOpen(menuAt(event).sheet)) return;
  event.preventDefault();
  event.stopPropagation();
  closeMenu(event);
}

function closeOnLeaving(event: FocusEvent): void {
  const { root, sheet } = menuAt(event);
  const next = event.relatedTarget as Node | null;
  if (next && !root.contains(next)) sheet.togglePopover(false);
}

/** Frame by frame, since no event tells when scrolling, scaling or new text moves the button. */
function follow(opener: HTMLElement, sheet: HTMLElement): void {
  if (!isOpen(sheet)) return;
  if (opener.offsetWidth === 0) sheet.hidePopover();
  else place(opener, sheet);
  requestAnimationFrame(() => follow(opener, sheet));
}

/** Below the button, or above it if only that fits, and never beyond the window's sides. */
function place(opener: HTMLElement, sheet: HTMLElement): void {
  const { style, ownerDocument: page } = sheet;
  const { documentElement: root, body, fullscreenElement } = page;
  const width = root.clientWidth;
  const height = page.defaultView?.innerHeight ?? 0;
  const button = opener.getBoundingClientRect();
  const [above, below] = [button.top - 2 * GAP, height - button.bottom - 2 * GAP];

  // The top layer escapes a slide's transform, though not its zoom.
  const zoom = sheet.currentCSSZoom ?? 1;
  const scale = button.width / Number.parseFloat(getComputedStyle(opener).width);
  const canScroll =
    (fullscreenElement ?? root) === root &&
    ![root, body].some((box) => /hidden|clip/.test(getComputedStyle(box).overflowY));
  style.scale = (scale / zoom).toFixed(2);
  style.maxWidth = `${(width - 2 * GAP) / scale}px`;
  // Where the page can grow, as in a frame that takes its height from it, the sheet stays whole.
  style.maxHeight = canScroll ? "" : `${Math.max(above, below) / scale}px`;

  const box = sheet.getBoundingClientRect();
  const fits = (left: number): boolean => left >= GAP && left + box.width <= width - GAP;
  const x = [button.right - box.width, button.left].find(fits) ?? (width - box.width) / 2;
  const isAbove = box.height > below + 1 && box.height <= above + 1;
  const y = isAbove ? button.top - GAP - box.height : button.bottom + GAP;
  const shifted = (from: string, by: number): string =>
    `${Math.round((Number.parseFloat(from) || 0) + by / zoom)}px`;
  style.left = shifted(style.left, x - box.left);
  style.top = shifted(style.top, y - box.top);
}
