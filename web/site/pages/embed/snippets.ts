// The HTML that an author pastes into a page.
import { writeFragment } from "../../../model/link.js";
import { type Attributes, DEFAULT_STATE, type Name } from "../../../state/state.js";

export const SCRIPT_NAME = "inverse-lyndon.js";

export function scriptSnippet(attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([name, value]) =>
    typeof DEFAULT_STATE[name as Name] === "boolean" ? name : `${name}="${asText(value)}"`,
  );
  return `<script src="${SCRIPT_NAME}"></script>\n<inverse-lyndon ${pairs.join(" ")}></inverse-lyndon>`;
}

/** `address` is that of embed.html. */
export function iframeSnippet(attributes: Attributes, address: string, height: number): string {
  const source = address.trim().replace(/#.*/s, "") + writeFragment(attributes);
  const escaped = source.replaceAll("&", "&amp;").replace(/["<>]/g, reference);
  return `<iframe src="${escaped}" title="The Inverse Lyndon array" width="100%" height="${height}" frameborder="0"></iframe>`;
}

/** HTML has no way to write a NUL or half a surrogate pair; a link has. */
export function fitsInHtml({ word = "", alphabet = "" }: Attributes): boolean {
  return ![word, alphabet].some((text) => /[\0\p{Surrogate}]/u.test(text));
}

/**
 * Also escapes what Markdown, template languages and formula plug-ins would act on, and what an
 * editor would lose unseen. U+0080 to U+009F stay, since their references mean other characters.
 */
function asText(value: string): string {
  return value.replace(/[&"<>\\`*_$|[\]{}]|(?![ \x80-\x9f])[\p{Cc}\p{Cf}\p{Z}]/gu, reference);
}

const NAMED: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

function reference(symbol: string): string {
  return NAMED[symbol] ?? `&#${symbol.codePointAt(0)};`;
}
