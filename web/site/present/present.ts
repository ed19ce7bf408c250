// Present mode: the page on show, full-screen, in high contrast and as large as fits.
import { showMessage } from "../sources/task.js";
import { enlargeSmallPrint, fitSlide, isWrapped, overflows } from "./fit.js";
import { keyList, showKeyList } from "./key-list.js";
import { CLICKER, forgetTabbing, keyForPresent } from "./keys.js";
import type { Stage } from "./stage.js";
import "./present.css";

/** Slides across pages. While there are some, they decide where a press leads. */
export interface Sequence {
  /** Of the slide on show. */
  readonly name: string;
  /** Without a stage to step, it goes straight to the next slide. */
  advance(direction: 1 | -1, stage?: Stage): void;
}

const root = document.documentElement;
const header = () => document.querySelector("body > header") as HTMLElement;
let stage: Stage | undefined;
let sequence: Sequence | undefined;
/** For a page that is no stage, but leads to one. */
let leadIn: (() => void) | undefined;
let addSlide: () => void;
/** `fitted` is what the present size was found for. */
let presenting: { readonly end: AbortController; fitted?: string } | undefined;
/** Full screen ends a moment after Present does, and by then the lecturer may have resumed. */
let isLeavingFullScreen = false;

export function installPresent(onAddSlide: () => void): void {
  addSlide = onAddSlide;
  // In the capture phase, because the element keeps bare keys from bubbling.
  addEventListener("keydown", onKey, { capture: true });
  document.addEventListener("fullscreenchange", onFullScreenChange);
  addEventListener("pointerdown", () => {
    forgetTabbing();
    root.removeAttribute("data-blank");
  });
}

/** Makes the open page presentable until `signal` aborts. */
export function offerStage(offered: Stage, signal: AbortSignal): void {
  stage = offered;
  refitSoon();
  signal.addEventListener("abort", () => {
    stage = undefined;
  });
}

/** Until `signal` aborts, Present first calls `open`. Returns what starts it. */
export function offerPresenting(open: () => void, signal: AbortSignal): () => void {
  leadIn = open;
  signal.addEventListener("abort", () => {
    leadIn = undefined;
  });
  return startPresenting;
}

export function followSequence(followed: Sequence | undefined): void {
  sequence = followed;
}

export function askToAddSlide(): void {
  addSlide();
}

export function startPresenting(): void {
  leadIn?.();
  if (!stage?.slide && !sequence) return;
  root.removeAttribute("data-blank");
  enterFullScreen();
  if (presenting) return;
  presenting = { end: new AbortController() };
  const { signal } = presenting.end;
  root.toggleAttribute("data-present", true);
  // Screen readers keep the page's heading.
  header().classList.add("visually-hidden");

  // It reports when the page outgrows the screen. A ResizeObserver would race the picture's own.
  const observer = new IntersectionObserver(refitSoon, { threshold: 1, rootMargin: "1px" });
  observer.observe(document.body);
  signal.addEventListener("abort", () => observer.disconnect());
  for (const type of ["resize", "popstate", "keydown", "input", "click"])
    addEventListener(type, refitSoon, { capture: true, signal });
  refit();
  focusPicture();
}

export function stopPresenting(): void {
  presenting?.end.abort();
  presenting = undefined;
  keyList.close();
  root.style.removeProperty("font-size");
  header().classList.remove("visually-hidden");
  for (const name of ["present", "text", "code", "blank", "less", "lines"])
    root.removeAttribute(`data-${name}`);
  if (document.fullscreenElement) {
    isLeavingFullScreen = true;
    document.exitFullscreen().catch(() => {});
  }
  focusPicture();
}

/** Where it is refused, the window has to do. */
function enterFullScreen(): void {
  if (!document.fullscreenElement) root.requestFullscreen?.().catch(() => {});
}

function onFullScreenChange(): void {
  const wasExpected = isLeavingFullScreen;
  isLeavingFullScreen = false;
  if (!presenting || document.fullscreenElement) return;
  // In full screen the browser keeps Esc to itself, so an end that we did not ask for is that key.
  if (wasExpected) enterFullScreen();
  else stopPresenting();
}

function focusPicture(): void {
  forgetTabbing();
  root.removeAttribute("data-word");
  stage?.focus("picture");
}

function refitSoon(): void {
  requestAnimationFrame(() => refit());
}

/** Within one slide the size only ever shrinks, so that the picture does not pulse from step to step. */
function refit(isForced = false): void {
  const slide = stage?.slide;
  if (presenting && !slide && !sequence) stopPresenting();
  if (!presenting) return;
  const { text, code, word } = root.dataset;
  const shown = [sequence?.name, slide?.name, text, code, word, isWrapped()];
  const wanted = [...shown, innerWidth, innerHeight].join();
  const before = root.style.fontSize;
  if (isForced || wanted !== presenting.fitted || overflows()) fitSlide(slide?.word ?? "");
  // A wrapped picture was measured with the lines of the size before, until a frame has redrawn it.
  if (wanted !== presenting.fitted && isWrapped())
    requestAnimationFrame(() => requestAnimationFrame(() => refit(true)));
  // The element draws itself anew for that size, and may then be higher.
  if (root.style.fontSize !== before) refitSoon();
  presenting.fitted = wanted;
  enlargeSmallPrint();
  // The slide before was on another page, and took the focus with it.
  if (sequence && document.activeElement === document.body) stage?.focus("picture");
}

function onKey(event: KeyboardEvent): void {
  const key = keyForPresent(event);
  const action = key && actionOf(key, event.shiftKey);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
  refitSoon();
}

function actionOf(key: string, isShifted: boolean): (() => void) | undefined {
  const direction = CLICKER[key];
  const toggle = (name: string) => (): boolean => root.toggleAttribute(`data-${name}`);
  if (key === "s" && stage && !keyList.open) return addSlide;
  if (!stage?.slide && !sequence && !leadIn) return undefined;
  if (key === "F5") return startPresenting;
  if (!presenting) {
    // A deck turns in the window too, where the vertical arrows still scroll.
    if (sequence && direction && !/Arrow(Up|Down)/.test(key))
      return () => advance(direction, isShifted);
    return key === "p" ? startPresenting : undefined;
  }
  if (keyList.open) return key === "?" || key === "Escape" ? () => keyList.close() : undefined;
  // The hall has not seen what a press would leave behind.
  if (direction)
    return "blank" in root.dataset ? toggle("blank") : () => advance(direction, isShifted);
  const bindings: Record<string, () => void> = {
    b: toggle("blank"),
    ".": toggle("blank"),
    w() {
      root.toggleAttribute("data-word", true);
      stage?.focus("word");
    },
    t: toggle("text"),
    c: toggle("code"),
    "?": showKeyList,
    p: stopPresenting,
    Escape: stopPresenting,
  };
  return bindings[key];
}

function advance(direction: 1 | -1, skips: boolean): void {
  showMessage(undefined);
  if (sequence) sequence.advance(direction, skips ? undefined : stage);
  else if (skips || !stage?.step(direction)) stage?.turn(direction, !skips && direction < 0);
  focusPicture();
}
