/** What a US keyboard has where layouts of other scripts have a letter. */
const PUNCTUATION: Record<string, string> = { BracketLeft: "[", BracketRight: "]", Period: "." };
const OTHER_SCRIPT = /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u;

/**
 * A key's name on any layout: "n", "[", "ArrowLeft". A letter is in lower case, whatever Caps Lock
 * and Shift say, and a shortcut has a prefix: "Ctrl+k" (also for ⌘) or "Alt+ArrowLeft".
 */
export function keyName(event: KeyboardEvent): string {
  const { key = "", code, altKey, ctrlKey, metaKey, isComposing } = event;
  if (isComposing) return "";
  // Many layouts type brackets with Option or AltGr, which Windows reports as Ctrl and Alt.
  if (altKey && !metaKey && (key === "[" || key === "]")) return key;
  const latin = OTHER_SCRIPT.test(key) ? (PUNCTUATION[code] ?? code.match(/^Key(.)/)?.[1]) : key;
  const name = latin?.length === 1 ? latin.toLowerCase() : key;
  return `${altKey ? "Alt+" : ""}${ctrlKey || metaKey ? "Ctrl+" : ""}${name}`;
}
