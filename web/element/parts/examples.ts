import { html, type TemplateResult } from "lit-html";
import { EXAMPLES, type Example } from "../../model/examples.js";
import { closeMenu, menu } from "../../ui/menu.js";
import {
  DEFAULT_RECIPE,
  FAMILIES,
  type Family,
  PARAMETERS,
  type Parameter,
} from "../../word/generators.js";
import { newWord, type WidgetControls } from "../widget-controls.js";

export function examplesMenu(widget: WidgetControls): TemplateResult {
  const open = ({ word, select }: Example, event: Event): void => {
    widget.change(newWord(word, select - 1 + widget.state.base));
    closeMenu(event);
    widget.focusPicture();
  };
  const examples = EXAMPLES.map(
    (example) =>
      html`<button class="example" @click=${(event: Event) => open(example, event)}><code>${example.word}</code><span>${example.shows}</span></button>`,
  );
  return menu("examples", "Examples", html`<div>${examples}</div>${generator(widget)}`);
}

function generator(widget: WidgetControls): TemplateResult {
  const { recipe } = widget;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    closeMenu(event);
    widget.focusPicture();
    widget.generate();
  };
  const field = (name: Parameter): TemplateResult => html`
    <label ?hidden=${name !== "length" && !FAMILIES[recipe.family].uses.includes(name)}>${PARAMETERS[name].label}
      <input type="number" min=${PARAMETERS[name].min} max=${PARAMETERS[name].max} value=${DEFAULT_RECIPE[name]}
        @input=${({ target }: Event) => widget.editRecipe({ [name]: (target as HTMLInputElement).valueAsNumber })}>
    </label>`;
  return html`
    <form class="generator" novalidate @submit=${submit}>
      <label class="family">Generate a word
        <select @change=${({ target }: Event) => widget.editRecipe({ family: (target as HTMLSelectElement).value as Family })}>
          ${Object.entries(FAMILIES).map(([family, { label }]) => html`<option value=${family}>${label}</option>`)}
        </select>
      </label>
      ${(Object.keys(PARAMETERS) as Parameter[]).map(field)}
      <button class="primary">Generate</button>
    </form>`;
}
