import { html, type TemplateResult } from "lit-html";

/** Where there is little room, the controls after this button wait behind it. */
export function fold(label: string, part: string): TemplateResult {
  const toggle = (event: Event): void => {
    const button = event.currentTarget as Element;
    button.setAttribute("aria-expanded", String(button.getAttribute("aria-expanded") !== "true"));
  };
  return html`<button class="fold" part=${part} aria-label=${label} title=${label} aria-expanded="false" @click=${toggle}>•••</button>`;
}
