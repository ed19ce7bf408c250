// Present mode: the page on show, full-screen, in high contrast and as large as fits.
import { fitSlide, overflows } from "./fit.js";
import { keyList, showKeyList } from "./key-list.js";
import type { Stage } from "./stage.js";
import "./present.css";

const root = document.documentElement;
const header = () => document.querySelector("body > header") as HTMLElement;
let stage: Stage | undefined;
/** `fitted` is what the present size was found for. */
let presenting: { readonly end: AbortController; fitted?: string } | undefined;

/** Makes the open page presentable until `signal` aborts. */
export function offerStage(offered: Stage, signal: AbortSignal): void {
  stage = offered;
  // In the capture phase, because the element keeps bare keys from bubbling.
  addEventListener("keydown", onKey, { capture: true, signal });
  signal.addEventListener("abort", () => {
    stage = undefined;
  });
}

export function startPresenting(): void {
  if (presenting || !stage?.slide) return;
  presenting = { end: new AbortController() };
  const { signal } = presenting.end;
  root.toggleAttribute("data-present", true);
  // Screen readers keep the page's heading.
  header().classList.add("visually-hidden");
  // Where full screen is refused, the window has to do.
  root.requestFullscreen?.().catch(() => {});
  // In full screen the browser keeps Esc to itself.
  document.addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement || stopPresenting(),
    { signal },
  );

  const observer = new ResizeObserver(refitSoon);
  observer.observe(document.body);
  signal.addEventListener("abort", () => observer.disconnect());
  for (const type of ["resize", "popstate", "keydown", "input", "click"])
    addEventListener(type, refitSoon, { capture: true, signal });
  refit();
  stage.focus("picture");
}

export function stopPresenting(): void {
  presenting?.end.abort();
  presenting = undefined;
  keyList.close();
  root.style.removeProperty("font-size");
  header().classList.remove("visually-hidden");
  for (const name of ["present", "text", "code"]) root.removeAttribute(`data-${name}`);
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  stage?.focus("picture");
}

function refitSoon(): void {
  requestAnimationFrame(refit);
}

/** Within one slide the size only ever shrinks, so that the picture does not pulse from step to step. */
function refit(): void {
  const slide = stage?.slide;
  if (presenting && !slide) stopPresenting();
  if (!presenting || !slide) return;
  const { text, code } = root.dataset;
  const wanted = [slide.name, innerWidth, innerHeight, text, code].join();
  if (wanted !== presenting.fitted || overflows()) fitSlide(slide.word);
  presenting.fitted = wanted;
}

function onKey(event: KeyboardEvent): void {
  if (!stage?.slide || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const path = event.composedPath().filter((target) => target instanceof Element);
  const isTyping = path[0]?.matches("textarea, select, input:not([type=range], [type=checkbox])");
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (isTyping && key.length === 1) return;
  // An open menu takes the first Esc.
  if (key === "Escape" && path.some((target) => target.matches(".menu:has(:popover-open)"))) return;
  const action = bindings(stage, event.shiftKey)[key];
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
  refitSoon();
}

function bindings(shown: Stage, isShifted: boolean): Record<string, (() => void) | undefined> {
  if (!presenting) return { p: startPresenting };
  if (keyList.open) return { "?": () => keyList.close(), Escape: () => keyList.close() };
  const advance = (direction: 1 | -1) => (): void => {
    if (isShifted || !shown.step(direction)) shown.turn(direction, !isShifted && direction < 0);
    shown.focus("picture");
  };
  return {
    PageDown: advance(1),
    PageUp: advance(-1),
    w: () => shown.focus("word"),
    t: () => root.toggleAttribute("data-text"),
    c: () => root.toggleAttribute("data-code"),
    "?": showKeyList,
    p: stopPresenting,
    Escape: stopPresenting,
  };
}
