import { html, type TemplateResult } from "lit-html";

/** Each value with its text. */
type Alternatives<T> = readonly (readonly [T, string])[];

/** A row of buttons of which one is pressed. */
export function choice<const T>(
  label: string,
  options: Alternatives<T>,
  current: T,
  choose: (value: T) => void,
): TemplateResult {
  const buttons = options.map(
    ([value, text]) =>
      html`<button type="button" aria-pressed=${value === current} @click=${() => value !== current && choose(value)}>${text}</button>`,
  );
  return html`<div class="choice" role="group" aria-label=${label}>${buttons}</div>`;
}

export function dropdown(
  label: string,
  texts: readonly string[],
  current: number,
  choose: (index: number) => void,
): TemplateResult {
  return html`
    <select aria-label=${label} title=${label} @change=${({ target }: Event) => choose((target as HTMLSelectElement).selectedIndex)}>
      ${texts.map((text, index) => html`<option .selected=${index === current}>${text}</option>`)}
    </select>`;
}
