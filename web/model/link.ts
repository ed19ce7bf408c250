// A URL fragment such as #word=bababab&view=steps&step=12, read as a form's query string is.
import { formatCount, quote } from "../word/input-error.js";
import { type Syntax, wholeNumber } from "./syntax.js";

export type Fields = Record<string, string | undefined>;

export function writeFragment(fields: Fields): string {
  const pairs = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encode(value)}`,
  );
  return `#${pairs.join("&")}`;
}

/** A field that cannot be decoded is reported, and kept as it was written. */
export function readFragment(fragment: string): { fields: Fields; problems: string[] } {
  const fields: Fields = Object.create(null);
  const problems: string[] = [];
  for (const pair of fragment.replace(/^#/, "").split("&").filter(Boolean)) {
    const [name, ...rest] = pair.split("=");
    const value = rest.join("=");
    try {
      fields[name] = decode(value);
    } catch {
      fields[name] = value;
      problems.push(
        `The link is damaged: ${quote(name)} has a broken % escape, so ${quote(value)} is taken as written.`,
      );
    }
  }
  return { fields, problems };
}

/** For `readFields`: a field such as a seed or a record's number. */
export function wholeNumberIn(least: number, most: number): Syntax<number> {
  return {
    expects: `a whole number from ${formatCount(least)} to ${formatCount(most)}`,
    read(text) {
      const value = wholeNumber.read(text);
      return value !== undefined && value >= least && value <= most ? value : undefined;
    },
  };
}

/** Half a surrogate pair has no UTF-8 form, so it is written %uD83D. */
function encode(value: string): string {
  return (
    value
      .split(/(\p{Surrogate})/u)
      .map((part, index) =>
        index % 2 ? `%u${part.charCodeAt(0).toString(16)}` : encodeURIComponent(part),
      )
      .join("")
      // Markdown and chat programs take these for the end of a link.
      .replace(/[!'()*~]|[._]$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
  );
}

function decode(value: string): string {
  return value
    .replaceAll("+", " ")
    .split(/%u(d[89a-f][\da-f]{2})/i)
    .map((part, index) =>
      index % 2 ? String.fromCharCode(Number.parseInt(part, 16)) : decodeURIComponent(part),
    )
    .join("");
}
