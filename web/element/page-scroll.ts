import type { State } from "../state/state.js";

const NEAREST = { block: "nearest", behavior: "instant" } as const;

/**
 * Scrolls the page to what the reader has asked for: the line of a wrapped picture that a move went
 * to, the work, or Predict mode's answers. A picture that is off the screen never pulls the page back.
 */
export class PageScroll {
  readonly #frame: Element;
  #change: Partial<State> | undefined;
  /** Until a move leaves this line, the reader is free to look at another. */
  #followed: Element | undefined;

  constructor(frame: Element) {
    this.#frame = frame;
  }

  note(change: Partial<State>): void {
    this.#change = change;
  }

  /** For the pointer's changes, since the picture must not move under it. */
  holdStill(act: () => void): void {
    act();
    this.#change = undefined;
  }

  /** Call once the change is drawn. `line` holds the step or the selection, if there are several. */
  follow(line: SVGElement | undefined): void {
    const change = this.#change;
    this.#change = undefined;
    // A host's own buttons must stay where they are.
    if (!change || !this.#frame.matches(":focus-within")) return;
    const isMove = Object.keys(change).every((name) => name === "step" || name === "select");
    const work = "layers" in change ? this.#frame.querySelector(".work:focus") : null;
    const isPlayersChange = isMove || work !== null || "predict" in change;
    const isReaderElsewhere = isMove && line === this.#followed && !isOnScreen(line);
    this.#followed = isPlayersChange ? line : undefined;
    if (!isPlayersChange) return;
    // The work stands under the last line.
    const last = line?.parentElement?.lastElementChild as SVGElement;
    const isWorkOpened = work?.getAttribute("aria-pressed") === "true";
    if (line && !isReaderElsewhere) this.#showLine(isWorkOpened ? last : line);
    const answers = this.#frame.querySelector(".answers");
    if (change.predict || isOnScreen(answers)) answers?.scrollIntoView(NEAREST);
  }

  #showLine(line: SVGElement): void {
    const [picture, player, caption] = [".picture", ".player", ".caption"].map((part) =>
      this.#frame.querySelector(part),
    );
    if (!isOnScreen(picture)) return;
    // A host, or a deck, may hide the player.
    const dock = [player, caption].find(isOnScreen);
    const covered = dock ? innerHeight - dock.getBoundingClientRect().top : 0;
    const top = scrollY;
    line.style.scrollMarginBottom = `calc(${covered}px + 0.5em)`;
    line.scrollIntoView(NEAREST);
    // Inside a host's `overflow: hidden` nothing sticks, and the player would be left behind.
    if (covered > 0 && !isOnScreen(dock)) scrollTo({ top, behavior: "instant" });
  }
}

export function isOnScreen(element: Element | null | undefined): element is Element {
  const box = element?.getBoundingClientRect();
  return box !== undefined && box.bottom > 0 && box.top < innerHeight;
}
