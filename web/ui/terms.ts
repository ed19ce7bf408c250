import { html, nothing, render } from "lit-html";
import { GLOSSARY, marksOf, type Term, termsIn } from "./glossary.js";

/** A pointer that only passes over a term opens nothing, and has time to reach the link. */
const HOVER_DELAY = 200;
/** How far beside a label a finger still means it, in pixels. Rows stand close. */
const REACH = { x: 8, y: 2 };

interface TermLabel {
  readonly term: Term;
  readonly label: Element;
  /** Where in the label's text the term begins. */
  readonly offset: number;
}

/**
 * Makes the terms in painted scenes explain themselves on hover, focus or tap, and lights their
 * marks. It reads them off the labels when asked, so a frame pays nothing for it.
 */
export class Terms {
  /** Holds the pictures, and the explanation over them. */
  readonly root = document.createElement("div");
  readonly #overlay = document.createElement("div");
  readonly #link: (term: Term) => unknown;
  #open: TermLabel | undefined;
  #hovered: TermLabel | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #highlighted: string | undefined;
  /** Kept here, since a mark may leave the picture while it is lit, and come back later. */
  #lit: (Element | null)[] = [];

  /** `link` gives what follows a term's explanation. */
  constructor(pictures: Element, link: (term: Term) => unknown) {
    const { root } = this;
    this.#link = link;
    root.className = "terms";
    this.#overlay.part.add("terms");
    root.append(this.#overlay, pictures);
    // In the capture phase, since a pointer on a term means no column.
    for (const type of ["pointermove", "click"] as const)
      root.addEventListener(type, (event) => this.#point(event), { capture: true });
    root.addEventListener(
      "pointerleave",
      (event) => event.pointerType !== "touch" && this.#hover(),
    );
    root.addEventListener("focusout", () =>
      setTimeout(() => this.#overlay.matches(":focus-within") || this.#show()),
    );
    root.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.#open) return;
      event.stopPropagation();
      this.#show();
    });
    this.#explain();
  }

  /** Lights the marks of a term or a layer until the next call. */
  highlight(name?: string): void {
    this.#highlighted = name;
    this.#light();
  }

  /** After each painting. */
  refresh(): void {
    const open = this.#open;
    const labels = open ? this.#labels().filter(({ term }) => term === open.term) : [];
    if (open) this.#show(labels.find(({ label }) => label === open.label) ?? labels[0]);
    else this.#light();
  }

  /** Symbols of the word are in the monospaced font, and never a term. */
  #labels(): TermLabel[] {
    return [...this.root.querySelectorAll("text:not([font-family])")].flatMap((label) =>
      termsIn(label.textContent).map((found) => ({ ...found, label })),
    );
  }

  #point(event: MouseEvent): void {
    const isClick = event.type === "click";
    const target = event.target as Element;
    if (isClick && target.matches(".tip, .tip > b")) {
      // It may cover the next term, and a finger cannot move off it.
      this.#show();
    } else if (!(target instanceof SVGElement)) {
      this.#hover(this.#open);
    } else if (isClick || (event as PointerEvent).pointerType !== "touch") {
      const found = this.#labelAt(event);
      this.root.classList.toggle("on-term", found !== undefined);
      if (found) event.stopPropagation();
      if (isClick) this.#show(found);
      else this.#hover(found);
    }
  }

  /** Of several terms in one label, the last that begins left of the pointer. */
  #labelAt({ clientX: x, clientY: y }: MouseEvent): TermLabel | undefined {
    const hits = this.#labels().filter(({ label }) => {
      const { left, right, top, bottom } = label.getBoundingClientRect();
      return x > left - REACH.x && x < right + REACH.x && y > top - REACH.y && y < bottom + REACH.y;
    });
    const hasBegun = ({ label, offset }: TermLabel): boolean => {
      const { left, width } = label.getBoundingClientRect();
      return left + (width * offset) / label.textContent.length <= x;
    };
    return hits.findLast(hasBegun) ?? hits[0];
  }

  #hover(found?: TermLabel): void {
    if (found?.label === this.#hovered?.label && found?.term === this.#hovered?.term) return;
    this.#hovered = found;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#show(found), HOVER_DELAY);
  }

  /** One tab stop serves all terms, in the order in which they are read. */
  #turn(direction: number): void {
    const top = ({ label }: TermLabel): number => label.getBoundingClientRect().top;
    // Legends are painted last, and are the better place for a term.
    const byTerm = new Map(this.#labels().map((found) => [found.term, found]));
    const labels = [...byTerm.values()].sort((a, b) => top(a) - top(b));
    const at = labels.findIndex(({ term }) => term === this.#open?.term);
    this.#show(labels.at(at < 0 ? 0 : (at + direction) % labels.length));
  }

  #show(found?: TermLabel): void {
    clearTimeout(this.#timer);
    if (found?.term !== this.#open?.term) this.#explain(found?.term);
    this.#open = found;
    this.#light();
    if (found) this.#place(this.#overlay.querySelector(".tip") as HTMLElement, found.label);
  }

  #explain(term?: Term): void {
    const onKey = (event: KeyboardEvent): void => {
      const direction = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
      if (!direction) return;
      event.preventDefault();
      this.#turn(direction);
    };
    const onFocus = ({ target }: Event): void => {
      if ((target as Element).matches(":focus-visible")) this.#turn(0);
    };
    // A press on the link moves no focus, or Safari would close the tip before the click.
    const tip = (shown: Term) => html`
      <p class="tip" role="tooltip" @mousedown=${(event: Event) => event.preventDefault()}><b>${shown}</b> ${GLOSSARY[shown][0]} ${this.#link(shown)}
        <small aria-hidden="true">↓ next term</small></p>`;
    render(
      html`
        <button class="explain" aria-label="Explain a term of the picture" @click=${() => this.#turn(1)} @focus=${onFocus} @keydown=${onKey}>?</button>
        <div aria-live="polite">${term ? tip(term) : nothing}</div>`,
      this.#overlay,
    );
  }

  /** Beside a legend, so that the next one stays free, and on the side away from the word. */
  #place(tip: HTMLElement, label: Element): void {
    const { offsetWidth, offsetHeight } = this.root;
    const frame = this.root.getBoundingClientRect();
    const scale = frame.width / offsetWidth;
    const { left, right, top, bottom } = label.getBoundingClientRect();
    const cell = label.closest("svg[text-rendering]")?.querySelector("[data-position]");
    const x = ((label.matches('[text-anchor="end"]') ? right : left) - frame.left) / scale;
    const above = (top - frame.top) / scale - tip.offsetHeight - 2;
    const below = (bottom - frame.top) / scale + 2;
    const isOverWord = cell && top < cell.getBoundingClientRect().top;
    const isAbove = above >= 0 && (isOverWord || below + tip.offsetHeight > offsetHeight);
    tip.style.left = `${Math.max(0, Math.min(x, offsetWidth - tip.offsetWidth))}px`;
    tip.style.top = `${isAbove ? above : below}px`;
  }

  #light(): void {
    const { root } = this;
    const name = this.#open?.term ?? this.#highlighted;
    if (!name && this.#lit.length === 0) return;
    for (const mark of this.#lit) mark?.removeAttribute("data-lit");
    const labels = this.#labels().filter(({ term }) => term === name);
    this.#lit = name
      ? [...root.querySelectorAll(marksOf(name)), ...labels.map(({ label }) => label.parentElement)]
      : [];
    for (const mark of this.#lit) mark?.setAttribute("data-lit", "");
    root.classList.toggle("is-lit", this.#lit.length > 0);
  }
}
