import { html, type TemplateResult } from "lit-html";
import { EXAMPLES, type Example } from "../../model/examples.js";
import {
  DEFAULT_RECIPE,
  FAMILIES,
  type Family,
  PARAMETERS,
  type Parameter,
} from "../../word/generators.js";
import type { WidgetControls } from "../widget-controls.js";
import { closeMenu, menu } from "./controls.js";

export function examplesMenu(context: WidgetControls): TemplateResult {
  const open = ({ word, select }: Example, event: Event): void => {
    context.change({
      word,
      select: select - 1 + context.state.base,
      step: 0,
      alphabet: "",
      symbols: "text",
    });
    closeMenu(event);
    context.focusPicture();
  };
  const examples = EXAMPLES.map(
    (example) =>
      html`<button class="example" @click=${(event: Event) => open(example, event)}><code>${example.word}</code><span>${example.shows}</span></button>`,
  );
  return menu("examples", "Examples", html`<div>${examples}</div>${generator(context)}`);
}

function generator(context: WidgetControls): TemplateResult {
  const { recipe } = context;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    closeMenu(event);
    context.focusPicture();
    context.generate();
  };
  const field = (name: Parameter): TemplateResult => html`
    <label ?hidden=${name !== "length" && !FAMILIES[recipe.family].uses.includes(name)}>${PARAMETERS[name].label}
      <input type="number" min=${PARAMETERS[name].min} max=${PARAMETERS[name].max} value=${DEFAULT_RECIPE[name]}
        @input=${({ target }: Event) => context.editRecipe({ [name]: (target as HTMLInputElement).valueAsNumber })}>
    </label>`;
  return html`
    <form class="generator" novalidate @submit=${submit}>
      <label class="family">Generate a word
        <select @change=${({ target }: Event) => context.editRecipe({ family: (target as HTMLSelectElement).value as Family })}>
          ${Object.entries(FAMILIES).map(([family, { label }]) => html`<option value=${family}>${label}</option>`)}
        </select>
      </label>
      ${(Object.keys(PARAMETERS) as Parameter[]).map(field)}
      <button class="primary">Generate</button>
    </form>`;
}
