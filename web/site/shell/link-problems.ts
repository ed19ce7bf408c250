// Tells the reader what was wrong with the link, on the site and in embed.html alike.
import { render } from "lit-html";
import type { Fields } from "../../model/link.js";
import { NAMES } from "../../state/state.js";
import { notice } from "../../ui/notice.js";
import { quote } from "../../word/input-error.js";

/** A field that nothing reads is most likely the rest of a word with an unescaped & in it. */
export function strayFields(fields: Fields, pageFields: readonly string[] = []): string[] {
  const known: string[] = ["page", ...NAMES, ...pageFields];
  return Object.keys(fields)
    .filter((name) => !known.includes(name))
    .map((name) => `The link has a field ${quote(name)} that means nothing here; it was ignored.`);
}

export function showProblems(problems: readonly string[]): void {
  render(
    problems.map((text) => notice({ text, isProblem: true })),
    document.querySelector("#link-problems") as HTMLElement,
  );
}
