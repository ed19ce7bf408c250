import { html, type TemplateResult } from "lit-html";

export interface NoticeContent {
  readonly text: string | TemplateResult;
  readonly isProblem?: boolean;
  readonly actions?: readonly { readonly label: string; readonly act: () => void }[];
}

/** A message in the flow of the page. Screen readers break off to read a problem. */
export function notice({ text, isProblem, actions = [] }: NoticeContent): TemplateResult {
  return html`
    <div class="notice ${isProblem ? "problem" : ""}" role=${isProblem ? "alert" : "status"}>
      <div class="message">${text}</div>
      ${actions.map(({ label, act }) => html`<button type="button" @click=${() => act()}>${label}</button>`)}
    </div>`;
}
