import { loadCore } from "../engine/core.js";
import {
  attributesOf,
  NAMES,
  type Name,
  readState,
  type State,
  writeValue,
} from "../model/state.js";
import { Widget } from "./widget.js";

/** Types the `detail` of a change; every other event falls through to HTMLElement's own overloads. */
type ChangeListening = Record<
  "addEventListener" | "removeEventListener",
  (
    type: "change",
    listener: (event: CustomEvent<Partial<State>>) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void
>;

// A server has no HTMLElement to extend.
const Base = (globalThis.HTMLElement ?? Object) as unknown as new () => ChangeListening &
  HTMLElement & {
    -readonly [N in Name]: State[N];
  };

/** The attributes are the state: properties and the reader's changes both write to them. */
export class InverseLyndonElement extends Base {
  static readonly observedAttributes: readonly string[] = NAMES;

  readonly #widget = new Widget(this.attachShadow({ mode: "open" }), {
    change: (change) => this.#change(change),
    advance: (step) => this.#write("step", step),
    redraw: () => this.#schedule(),
  });
  #pending: Promise<void> | undefined;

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

  /** Any number of changes in one task make one redraw. */
  #schedule(): void {
    this.#pending ??= loadCore().then(
      (core) => {
        this.#pending = undefined;
        this.#widget.show(core, attributesOf(this));
      },
      (error: Error) => {
        this.#pending = undefined;
        this.#widget.showFailure(error.message);
      },
    );
  }
}
