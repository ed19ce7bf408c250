// The form above the preview: the attributes that an author sets and a reader cannot.

import { html, nothing, type TemplateResult } from "lit-html";
import { readRange } from "../../../model/syntax.js";
import type { State } from "../../../state/state.js";
import { menu } from "../../../ui/menu.js";
import { layerChoices } from "../../../ui/options.js";
import { hasSteps, VIEW_NAMES, VIEWS } from "../../../views/table.js";
import { formatCount } from "../../../word/input-error.js";

export interface ChoicesContext {
  readonly state: State;
  readonly stepCount: number;
  /** As typed, which may not be a range yet. */
  readonly rangeText: string;
  choose(change: Partial<State>): void;
  typeRange(text: string): void;
}

const MENUS = {
  view: Object.fromEntries(VIEW_NAMES.map((view) => [view, VIEWS[view].label])),
  controls: { full: "The whole tool", player: "Player only", none: "None: a figure" },
  theme: { auto: "As the page", light: "Light", dark: "Dark" },
};

export function choices(context: ChoicesContext): TemplateResult {
  const { state, stepCount, rangeText, choose, typeRange } = context;
  const isRangeBad = rangeText.trim() !== "" && !readRange(rangeText);
  const select = (name: keyof typeof MENUS, label: string): TemplateResult => html`
    <label>${label}
      <select @change=${({ target }: Event) => choose({ [name]: (target as HTMLSelectElement).value })}>
        ${Object.entries(MENUS[name]).map(([value, text]) => html`<option value=${value} .selected=${value === state[name]}>${text}</option>`)}
      </select>
    </label>`;
  const flag = (name: "autoplay" | "loop", label: string): TemplateResult => html`
    <label><input type="checkbox" .checked=${state[name]} @change=${() => choose({ [name]: !state[name] })}>${label}</label>`;
  return html`
    <div class="embed-choices">
      ${select("view", "View")} ${select("controls", "Controls")} ${select("theme", "Theme")}
      ${menu("embed-layers", "Layers and wrap", layerChoices(state, choose))}
      <fieldset ?disabled=${!hasSteps(state.view)} aria-label="Playing" title=${hasSteps(state.view) ? nothing : "For the views that have steps"}>
        ${flag("autoplay", "Autoplay")} ${flag("loop", "Loop")}
        <label>Range
          <input size="9" placeholder=${hasSteps(state.view) ? `0-${stepCount}` : ""} aria-invalid=${isRangeBad} .value=${rangeText}
            @input=${({ target }: Event) => typeRange((target as HTMLInputElement).value)}>
        </label>
      </fieldset>
      <span class="embed-fault" role="status">${isRangeBad ? `Give two steps in order, from 0 to ${formatCount(stepCount)}, such as 0-${stepCount}.` : ""}</span>
    </div>`;
}
