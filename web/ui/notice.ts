import { html, nothing, type TemplateResult } from "lit-html";

export interface NoticeContent {
  readonly text: string | TemplateResult;
  /** Text of the reader's own, such as the word that an offer would make. */
  readonly preview?: string;
  readonly isProblem?: boolean;
  readonly actions?: readonly { readonly label: string; readonly act: () => void }[];
}

/** A message in the flow of the page. Screen readers break off to read a problem. */
export function notice({ text, preview, isProblem, actions = [] }: NoticeContent): TemplateResult {
  return html`
    <div class="notice ${isProblem ? "problem" : ""}" role=${isProblem ? "alert" : "status"}>
      <div class="message">${text}${preview ? html` <bdo dir="ltr" class="preview">${preview}</bdo>` : nothing}</div>
      ${actions.map(({ label, act }) => html`<button type="button" @click=${() => act()}>${label}</button>`)}
    </div>`;
}
