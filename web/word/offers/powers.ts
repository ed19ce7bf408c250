// Words as papers write them: a^3b, (ab)^{10}, a³b.

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
export const POWER = /[\^⁰¹²³⁴-⁹]/;
/** A longer text is data, not a formula. */
const LONGEST = 10_000;
/** In 0^21^2, the digit before the second power is its base. */
const TOKEN = /\^\s*(?:\{\s*(\d+)\s*\}|(\d+)(?!\s*\^))|([⁰¹²³⁴-⁹]+)|\\cdot|[^\s·⋅]/gu;

/** A lone square, cube or footnote mark at the end, or digits and letters together: mc², word¹, 3x^2. */
export function isQuantity(text: string): boolean {
  if (text.length > LONGEST || !POWER.test(text)) return false;
  const bases = text.replace(TOKEN, (token) => (POWER.test(token) ? "" : token));
  if (/\d/.test(bases) && /\p{L}/u.test(bases)) return true;
  return /^[^()^⁰¹²³⁴-⁹]+([¹²³]|\^\{?[23]\}?)[.,;]?$/.test(text) && /[^abcACGT01\s.,;]/.test(bases);
}

export interface Expansion {
  /** The word, or at least as much of its start as was asked for. */
  text: string;
  length: number;
}

/** Time and memory follow `most`, and not the exponents. Gives nothing for a text with no powers. */
export function expandPowers(formula: string, most: number): Expansion | undefined {
  if (formula.length > LONGEST || !POWER.test(formula) || isQuantity(formula)) return undefined;
  const groups: Expansion[][] = [[]];
  // The sentence's full stop comes with it.
  for (const [token, braced, bare, raised] of formula.replace(/[.,;]$/, "").matchAll(TOKEN)) {
    const group = groups[groups.length - 1];
    const exponent = braced ?? bare ?? raised?.replace(/./g, (d) => `${SUPERSCRIPTS.indexOf(d)}`);
    if (exponent) {
      const base = group.pop();
      if (!base) return undefined;
      const count = base.length && Number(exponent);
      const text = base.text.repeat(Math.min(count, Math.ceil(most / base.length)) || 0);
      group.push({ text, length: count && count * base.length });
    } else if (token === "(") groups.push([]);
    else if (token === ")" && groups.pop() && groups.length > 0)
      groups[groups.length - 1].push(product(group, most));
    else if (/^[\p{L}\d]$/u.test(token)) group.push({ text: token, length: 1 });
    else if (token !== "\\cdot") return undefined;
  }
  return groups.length === 1 ? product(groups[0], most) : undefined;
}

function product(factors: Expansion[], most: number): Expansion {
  const whole = { text: "", length: 0 };
  for (const { text, length } of factors) {
    if (whole.length < most) whole.text += text;
    whole.length += length;
  }
  return whole;
}
