// Text for pdflatex. It needs no package, is pure ASCII, and sets the same in OT1 and T1 fonts.

const GREEK = `α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι iota
  κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi
  ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega`;
const SIGNS = `ℓ ell ≠ neq ≤ leq ≥ geq ≪ ll ≫ gg ≺ prec ≻ succ ← leftarrow → rightarrow · cdot × times
  ± pm ∞ infty ∅ emptyset ∈ in ↵ hookleftarrow ‹ langle › rangle … ldots`;

const MATH = new Map([
  ...Array.from(
    `${GREEK} ${SIGNS}`.matchAll(/(\S)\s+(\w+)/g),
    ([, sign, name]): [string, string] => [sign, `{\\${name}}`],
  ),
  ["−", "{-}"],
  ["⇥", "{\\rightarrow}\\!{\\vert}"],
  ["⁻¹", "{}^{-1}"],
  ["ᵢ", "{}_i"],
  ["ⱼ", "{}_j"],
]);

const TEXT = new Map([
  ["␣", "{\\textvisiblespace}"],
  ["‘", "{\\textquoteleft}"],
  ["’", "{\\textquoteright}"],
  ["\u00a0", "~"],
  ["\u2003", "\\quad{}"],
  ["ß", "{\\ss}"],
  ["æ", "{\\ae}"],
  ["Æ", "{\\AE}"],
  ["œ", "{\\oe}"],
  ["Œ", "{\\OE}"],
  ["ø", "{\\o}"],
  ["Ø", "{\\O}"],
]);

/** The accents that the typewriter font has too. */
const ACCENTS = new Map([
  ["\u0300", "`"],
  ["\u0301", "'"],
  ["\u0302", "^"],
  ["\u0303", "~"],
  ["\u0304", "="],
  ["\u0306", "u"],
  ["\u0308", '"'],
  ["\u030a", "r"],
  ["\u030c", "v"],
  ["\u0327", "c"],
]);

/** Whether a symbol of a word would come out as itself, and visibly. */
export function canSet(character: string): boolean {
  if (/\s/.test(character)) return false;
  return /[!-~]/.test(character) || MATH.has(character) || letter(character) !== undefined;
}

/**
 * `isMono` says that the typewriter font is already chosen. TeX makes exponents and indices very
 * small in small text, so `indexSize` can set theirs, in points.
 */
export function tex(text: string, isMono = false, indexSize?: number): string {
  let result = "";
  let isInMath = false;
  for (const [piece] of text.matchAll(/⁻¹|./gsu)) {
    const math = !isMono && /[<>]/.test(piece) ? `{${piece}}` : mathFor(piece, indexSize);
    if (isInMath !== (math !== undefined)) result += "$";
    isInMath = math !== undefined;
    result += math ?? outsideMath(piece, isMono);
  }
  return isInMath ? `${result}$` : result;
}

function mathFor(piece: string, indexSize: number | undefined): string | undefined {
  const math = MATH.get(piece);
  if (!indexSize) return math;
  const sized = (_: string, sign: string, index: string): string =>
    `{}${sign}{\\mbox{\\fontsize{${indexSize}}{0}\\selectfont$${index}$}}`;
  return math?.replace(/^\{\}([_^])(.+)/, sized);
}

function outsideMath(character: string, isMono: boolean): string {
  const code = character.codePointAt(0) as number;
  if (/[\w ()[\]+=*/.@]/.test(character) && character !== "_") return character;
  if (/[#%&]/.test(character)) return `\\${character}`;
  if (!isMono && /[-,;:]/.test(character)) return character;
  if (!isMono && /[{}]/.test(character)) return `$\\${character}$`;
  // By number, a character forms no ligature and is no babel shorthand. Only the typewriter font
  // has all of ASCII in its place.
  if (/[!-~]/.test(character))
    return isMono || /[$!?]/.test(character) ? `\\symbol{${code}}` : `\\texttt{\\symbol{${code}}}`;
  return letter(character) ?? `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

function letter(character: string): string | undefined {
  const [base, mark, ...rest] = character.normalize("NFD");
  const accent = ACCENTS.get(mark);
  if (!accent || rest.length > 0 || !/[a-z]/i.test(base)) return TEXT.get(character);
  return `\\${accent}{${/[ij]/.test(base) && accent !== "c" ? `\\${base}` : base}}`;
}
