import { html, type TemplateResult } from "lit-html";
import { reversedAlphabet } from "../../model/order.js";
import type { State } from "../../model/state.js";
import type { WidgetControls } from "../widget-controls.js";
import { choice, menu } from "./controls.js";

export function optionsMenu(context: WidgetControls): TemplateResult {
  const { state, order } = context;
  const reverse = (): void =>
    order && context.change({ alphabet: reversedAlphabet(order, state.symbols === "text") });
  // The same cell stays selected under its new number.
  const renumber = (base: State["base"]): void =>
    context.change({
      base,
      select: state.select === null ? null : Math.max(base, state.select + base - state.base),
    });
  return menu(
    "options",
    html`Options <bdo dir="ltr">${order?.summary}</bdo>`,
    html`
      <label>Alphabet, smallest first
        <input class="alphabet" .value=${state.alphabet} placeholder="natural order" spellcheck="false" autocapitalize="off"
          @input=${({ target }: Event) => context.change({ alphabet: (target as HTMLInputElement).value })}>
      </label>
      <div class="row">
        <button @click=${reverse}>Reverse the order</button>
        <button @click=${() => context.change({ alphabet: "" })}>Natural order</button>
      </div>
      <div class="row">Number from ${choice<State["base"]>(
        "Number from",
        [
          [1, "1"],
          [0, "0"],
        ],
        state.base,
        renumber,
      )}</div>
      <div class="row">Read as ${choice<State["symbols"]>(
        "Read as",
        [
          ["text", "Text"],
          ["integers", "Integers"],
        ],
        state.symbols,
        (symbols) => context.change({ symbols, alphabet: "", select: null }),
      )}</div>
      <div class="row">Theme ${choice<State["theme"]>(
        "Theme",
        [
          ["auto", "Auto"],
          ["light", "Light"],
          ["dark", "Dark"],
        ],
        state.theme,
        (theme) => context.change({ theme }),
      )}</div>`,
  );
}
