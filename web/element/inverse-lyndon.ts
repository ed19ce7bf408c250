import { type Core, loadCore } from "../engine/core.js";
import {
  attributesOf,
  NAMES,
  type Name,
  readState,
  type State,
  writeValue,
} from "../state/state.js";
import type { OtherReading } from "../word/offers/offers.js";
import { Widget } from "./widget.js";

/** Types the `detail` of an event; every other falls through to HTMLElement's own overloads. */
type Listening<Type, Detail> = Record<
  "addEventListener" | "removeEventListener",
  (
    type: Type,
    listener: (event: CustomEvent<Detail>) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void
>;

// A server has no HTMLElement to extend.
const Base = (globalThis.HTMLElement ?? Object) as unknown as new () => Listening<
  "change",
  Partial<State>
> &
  Listening<"menu", DOMRect | null> &
  Listening<"offer", { reading: OtherReading; count: number }> &
  Listening<"term", string> &
  HTMLElement & { -readonly [N in Name]: State[N] };

/** The attributes are the state: properties and the reader's changes both write to them. */
export class InverseLyndonElement extends Base {
  static readonly observedAttributes: readonly string[] = NAMES;

  readonly #widget = new Widget(this.attachShadow({ mode: "open" }), {
    change: (change) => this.#change(change),
    advance: (step) => this.#write("step", step),
    redraw: () => this.#schedule(),
  });
  #core: Core | undefined;
  #pending: Promise<void> | undefined;
  /** Calls made before the engine had loaded. */
  readonly #waiting: (() => unknown)[] = [];

  static {
    for (const name of NAMES) {
      Object.defineProperty(InverseLyndonElement.prototype, name, {
        configurable: true,
        get(this: InverseLyndonElement) {
          return this.#read(name);
        },
        set(this: InverseLyndonElement, value: unknown) {
          this.#write(name, value);
        },
      });
    }
  }

  constructor() {
    super();
    // Properties set before the element was defined hide the accessors.
    for (const name of NAMES.filter((own) => Object.hasOwn(this, own))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      this.#write(name, value);
    }
    this.#schedule();
  }

  /** Settles once the current attributes are drawn, or the message that says why they cannot be. */
  get ready(): Promise<void> {
    return this.#pending ?? Promise.resolve();
  }

  /** The number of the last step; 0 in a view without steps. */
  get stepCount(): number {
    return this.#widget.playhead?.run.last ?? 0;
  }

  /**
   * Presses Forward `count` times, or Back if it is negative. False if there is no step that way,
   * which cannot be known before the engine has loaded.
   */
  stepBy(count = 1): boolean {
    return this.#whenDrawn(() => this.#widget.player.move(count)) ?? true;
  }

  play(): void {
    this.#whenDrawn(() => this.isConnected && this.#widget.player.play());
  }

  pause(): void {
    this.#whenDrawn(() => this.#widget.player.pause());
  }

  /** Gives the keys to the picture, or to the word's field if there is no picture. */
  override focus(options: FocusOptions = {}): void {
    this.#whenDrawn(() => this.#widget.focusPicture(options));
  }

  /** Focuses the word's field, and selects its text. */
  selectWord(): void {
    this.#whenDrawn(() => this.#widget.selectWord());
  }

  /** Lights the marks of a term, such as "NGS", or of a layer. Without one, the light goes out. */
  highlight(term?: string): void {
    this.#widget.terms.highlight(term);
  }

  connectedCallback(): void {
    this.#widget.connect();
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#widget.disconnect();
  }

  attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
    if (before !== after) this.#schedule();
  }

  #read(name: Name): State[Name] {
    const drawn = name === "step" && !this.#pending ? this.#widget.playhead?.index : undefined;
    return drawn ?? readState({ [name]: this.getAttribute(name) ?? undefined }).state[name];
  }

  #write(name: Name, value: unknown): void {
    const text = writeValue(value);
    if (text === undefined) this.removeAttribute(name);
    else this.setAttribute(name, text);
  }

  #change(wanted: Partial<State>): void {
    const changed = NAMES.filter((name) => name in wanted && wanted[name] !== this.#read(name));
    // Also the unchanged: the same value may be replacing a bad or an out-of-range attribute.
    for (const name of NAMES) if (name in wanted) this.#write(name, wanted[name]);
    if (changed.length === 0) return;
    const detail = Object.fromEntries(changed.map((name) => [name, wanted[name]]));
    this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true, composed: true }));
  }

  /** Acts on what the attributes say now: at once if the engine is there, or else when it comes. */
  #whenDrawn<T>(act: () => T): T | undefined {
    if (!this.#core) return void this.#waiting.push(act);
    this.#drawIfPending(this.#core);
    return act();
  }

  #drawIfPending(core: Core): void {
    if (!this.#pending) return;
    this.#pending = undefined;
    this.#widget.show(core, attributesOf(this));
  }

  /** Any number of changes in one task make one redraw. */
  #schedule(): void {
    this.#pending ??= loadCore().then(
      (core) => {
        this.#core = core;
        for (const act of this.#waiting.splice(0)) this.#whenDrawn(act);
        this.#drawIfPending(core);
      },
      (error: Error) => {
        this.#pending = undefined;
        this.#widget.showFailure(error.message);
      },
    );
  }
}
