import { html, type TemplateResult } from "lit-html";

/** A button that opens a panel. <details> needs no ids, which twenty widgets would share. */
export function menu(name: string, summary: unknown, content: TemplateResult): TemplateResult {
  const onFocusOut = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    const details = currentTarget as HTMLDetailsElement;
    if (relatedTarget && !details.contains(relatedTarget as Node)) details.open = false;
  };
  return html`
    <details class="menu ${name}" @focusout=${onFocusOut}>
      <summary>${summary}</summary>
      <div class="sheet">${content}</div>
    </details>`;
}

export function closeMenu({ target }: Event): void {
  (target as Element).closest("details")?.removeAttribute("open");
}

/** A row of buttons of which one is pressed. */
export function choice<T>(
  label: string,
  options: [T, string][],
  current: T,
  choose: (value: T) => void,
): TemplateResult {
  const buttons = options.map(
    ([value, text]) =>
      html`<button aria-pressed=${value === current} @click=${() => value !== current && choose(value)}>${text}</button>`,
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
