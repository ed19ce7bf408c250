// The two ways to embed, each with its snippet and its buttons.

import script from "compiled:script";
import { html, nothing, type TemplateResult } from "lit-html";
import type { Attributes } from "../../../state/state.js";
import { notice } from "../../../ui/notice.js";
import { download, reportCopy } from "../../shell/download.js";
import { fitsInHtml, iframeSnippet, SCRIPT_NAME, scriptSnippet } from "./snippets.js";

export interface SnippetContext {
  readonly attributes: Attributes;
  readonly address: string;
  readonly height: number;
  /** The last text that the reader tried to copy. */
  readonly copied: { text: string; isCopied: boolean } | undefined;
  copy(text: string): void;
  setAddress(address: string): void;
}

const UNFIT =
  "HTML cannot hold a NUL or half a surrogate pair, and this word has one. Use the iframe.";

/** The offline file holds its script inside, and has no embed.html beside it. */
function isSingleFile(): boolean {
  return document.querySelector("script[src]") === null;
}

export function defaultAddress(): string {
  return isSingleFile() ? "embed.html" : new URL("embed.html", location.href).href;
}

export function scriptCard(context: SnippetContext): TemplateResult {
  const save = (): void => download(SCRIPT_NAME, script, "text/javascript");
  return html`
    <section class="embed-card" aria-label="Script">
      <h3>With a script</h3>
      <p>Put <code>${SCRIPT_NAME}</code> beside your page and paste these two lines. It needs no server and fetches nothing.</p>
      ${fitsInHtml(context.attributes) ? nothing : notice({ text: UNFIT, isProblem: true })}
      ${snippet(context, scriptSnippet(context.attributes), html`<button @click=${save}>Download the script</button>`)}
    </section>`;
}

export function iframeCard(context: SnippetContext): TemplateResult {
  const { attributes, address, height, setAddress } = context;
  const warning = address === defaultAddress() ? addressWarning() : undefined;
  return html`
    <section class="embed-card" aria-label="Iframe">
      <h3>With an iframe</h3>
      <p>For hosts that allow no scripts, such as course platforms and wikis.</p>
      <label>Address of embed.html
        <input spellcheck="false" .value=${address} @input=${({ target }: Event) => setAddress((target as HTMLInputElement).value)}>
      </label>
      ${warning ? notice({ text: `${warning} Publish the site’s folder, and give its address here.` }) : nothing}
      ${snippet(context, iframeSnippet(attributes, address, height))}
    </section>`;
}

function addressWarning(): string | undefined {
  if (isSingleFile()) return "This offline file has no embed.html.";
  const isLocal = /^(|localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  return isLocal ? "This address works only on your computer." : undefined;
}

function snippet(
  { copied, copy }: SnippetContext,
  text: string,
  more?: TemplateResult,
): TemplateResult {
  const outcome = reportCopy(
    copied?.isCopied ?? false,
    "the snippet",
    "Select the text and copy it.",
  );
  return html`
    <pre tabindex="0"><code>${text}</code></pre>
    <div class="embed-buttons">
      <button class="primary" @click=${() => copy(text)}>Copy</button>
      ${more}
      <span role="status">${copied?.text === text ? outcome.text : ""}</span>
    </div>`;
}
