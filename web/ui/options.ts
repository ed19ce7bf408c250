import { html, noChange, nothing, type TemplateResult } from "lit-html";
import { Directive, directive, type PropertyPart } from "lit-html/directive.js";
import { live } from "lit-html/directives/live.js";
import { LAYERS, type Layer } from "../model/layers.js";
import { type Order, reversedAlphabet } from "../model/order.js";
import type { State } from "../state/state.js";
import { layersOf, toggleLayer } from "../views/layers.js";
import { VIEWS } from "../views/table.js";
import { choice } from "./choice.js";
import { menu } from "./menu.js";

export interface OptionsControls {
  readonly state: Pick<State, "alphabet" | "symbols" | "base" | "theme" | "select"> | State;
  readonly order: Order | undefined;
  change(change: Partial<State>): void;
  /** A long word: a typed alphabet waits for Enter or a pause, and there are no layers. */
  readonly isCostly?: boolean;
  readonly hidesReadAs?: boolean;
  /** The caller's own rows, at the end. */
  readonly more?: unknown;
}

const TYPING_PAUSE = 700;
const typingTimers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

// biome-ignore format: a table
const CHOICES = {
  mode: [["inverse", "Inverse λ⁻¹"], ["standard", "Standard λ"]],
  base: [[1, "1"], [0, "0"]],
  symbols: [["text", "Text"], ["integers", "Integers"]],
  theme: [["auto", "Auto"], ["light", "Light"], ["dark", "Dark"]],
} as const;

export function modeChoice(
  mode: State["mode"],
  choose: (mode: State["mode"]) => void,
): TemplateResult {
  return choice("Mode", CHOICES.mode, mode, choose);
}

/** A tick for each layer that the view can draw. */
export function layerChoices(
  state: Pick<State, "view" | "layers" | "wrap">,
  change: (change: Partial<State>) => void,
): TemplateResult {
  const { usual, more = [] } = VIEWS[state.view].layers;
  const drawn = layersOf(state);
  const tick = (name: string, label: string, isOn: boolean, toggled: () => Partial<State>) =>
    html`<label><input type="checkbox" name=${name} .checked=${live(isOn)} @change=${() => change(toggled())}>${label}</label>`;
  const layerTick = (layer: Layer) =>
    tick(layer, LAYERS[layer], drawn.has(layer), () => ({ layers: toggleLayer(state, layer) }));
  return html`
    <fieldset class="layers">
      <legend>Layers</legend>
      ${[...usual, ...more].map(layerTick)}
      ${tick("wrap", "Wrap a long word in lines", state.wrap, () => ({ wrap: !state.wrap }))}
    </fieldset>`;
}

export function optionsMenu(controls: OptionsControls): TemplateResult {
  const { state, order } = controls;
  const change = (wanted: Partial<State>): void => controls.change(wanted);
  // The field is written here too: if its text never became the state, no redraw would replace it.
  const reorder = (event: Event, alphabet: string): void => {
    const field = (event.target as Element).closest(".sheet")?.querySelector("input");
    if (!field) return;
    clearTimeout(typingTimers.get(field));
    if (field.value !== alphabet) field.value = alphabet;
    change({ alphabet });
  };
  const onTyping = (event: InputEvent | KeyboardEvent): void => {
    const field = event.target as HTMLInputElement;
    if ("key" in event && event.key !== "Enter") return;
    const apply = (): unknown => field.isConnected && change({ alphabet: field.value });
    clearTimeout(typingTimers.get(field));
    if ("key" in event || !controls.isCostly) apply();
    else typingTimers.set(field, setTimeout(apply, TYPING_PAUSE));
  };
  // The same cell stays selected under its new number.
  const renumber = (base: State["base"]): void =>
    change({
      base,
      select: state.select === null ? null : Math.max(base, state.select + base - state.base),
    });
  const readAs = (symbols: State["symbols"]): void =>
    change({ symbols, alphabet: "", select: null });
  return menu(
    "options",
    html`Options <bdo dir="ltr">${order?.summary}</bdo>`,
    html`
      <label>Alphabet, smallest first
        <input class="alphabet" .value=${draft(state.alphabet, controls.isCostly)} placeholder="natural order"
          spellcheck="false" autocapitalize="off" autocomplete="off" @input=${onTyping} @keydown=${onTyping}>
      </label>
      <div class="row">
        <button @click=${(event: Event) => order && reorder(event, reversedAlphabet(order, state.symbols === "text"))}>Reverse the order</button>
        <button @click=${(event: Event) => reorder(event, "")}>Natural order</button>
      </div>
      <div class="row">Number from ${choice("Number from", CHOICES.base, state.base, renumber)}</div>
      ${controls.hidesReadAs ? nothing : html`<div class="row">Read as ${choice("Read as", CHOICES.symbols, state.symbols, readAs)}</div>`}
      <div class="row">Theme ${choice("Theme", CHOICES.theme, state.theme, (theme) => change({ theme }))}</div>
      ${"view" in state && !controls.isCostly ? layerChoices(state, change) : nothing}
      ${controls.more}`,
  );
}

/** A field takes each new value, except a late one: the reader who is still in it has typed on. */
const draft = directive(
  class extends Directive {
    #value: string | undefined;

    render(_value: string, _isLate?: boolean): unknown {
      return noChange;
    }

    override update({ element }: PropertyPart, [value, isLate]: [string, boolean?]): unknown {
      const field = element as HTMLInputElement;
      const isKept = value === this.#value || (isLate && field.matches(":focus"));
      if (!isKept && field.value !== value) field.value = value;
      this.#value = value;
      return noChange;
    }
  },
);
