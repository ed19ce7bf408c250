import type { FactorsSnapshot, StepsSnapshot } from "./snapshot.js";

export interface Listing {
  readonly title: string;
  /** `waiting` is a line whose call is running in the other listing. */
  readonly lines: readonly { text: string; state: "idle" | "current" | "waiting" }[];
}

/** Each line is its text, and whether it is the current one. */
function listing(
  title: string,
  lines: [string, boolean | undefined][],
  lit: "current" | "waiting" = "current",
): Listing {
  return { title, lines: lines.map(([text, isLit]) => ({ text, state: isLit ? lit : "idle" })) };
}

/** Without the window, Smart-Lce is a closed box. */
export function lcePseudocode({ notation: n, moment, layers }: StepsSnapshot): Listing[] {
  const { step, call } = moment;
  const isOpened = layers.has("window");
  const { kind } = step;
  const lemmaCase = kind === "descend" ? step.lemmaCase : 0;
  const last = n.base === 1 ? "n" : "n−1";
  const border = n.mode === "inverse" ? " + nlce[i]" : "";
  const listings = [
    listing(
      `LCE-${n.terms.next}`,
      [
        [`for r ← ${n.at(1)} to ${last}`, kind === "start"],
        ["  ℓ ← r−1;  m ← Smart-Lce(ℓ, r, 0)", call?.opensRound],
        [`  while x[ℓ+m] ${n.terms.loses} x[r+m]`, kind === "next"],
        ["    next[ℓ] ← r;  nlce[ℓ] ← m", kind === "next"],
        ["    k ← ℓ;  ℓ ← prev[k]", lemmaCase > 0],
        [
          "    if m = plce[k]: m ← Smart-Lce(ℓ, r, m)",
          lemmaCase === 1 || call?.opensRound === false,
        ],
        ["    else if m > plce[k]: m ← plce[k]", lemmaCase === 2],
        ["  prev[r] ← ℓ;  plce[r] ← m", kind === "prev"],
        [`for all i: ${n.terms.lambda}[i] ← next[i] − i${border}`, kind === "lambda"],
      ],
      isOpened && call && kind !== "call" ? "waiting" : "current",
    ),
    listing("Smart-Lce(ℓ, r, m)", [
      ["if r + m < rhs", kind === "lookup"],
      ["  s ← stored lce(ℓ−d, r−d)", kind === "lookup"],
      ["  if r + s < rhs: return s", kind === "reuse"],
      ["  m ← rhs − r", kind === "resume"],
      ["while x[ℓ+m] = x[r+m]", kind === "compare"],
      ["  m ← m + 1", kind === "compare" && step.equal],
      ["rhs ← r + m;  d ← r − ℓ", kind === "scanned"],
      ["return m", kind === "scanned"],
    ]),
  ];
  return isOpened ? listings : listings.slice(0, 1);
}

export function factorPseudocode({ notation: { mode, base }, moment }: FactorsSnapshot): Listing[] {
  const { kind } = moment.step;
  const last = base === 1 ? "n" : "n−1";
  const isChecking = kind === "seam" || kind === "done";
  if (mode === "standard") {
    return [
      listing("CFL from λ", [
        [`i ← ${base}`, kind === "start"],
        [`while i ≤ ${last}`, false],
        ["  append w[i..i+λ[i]−1] to F", kind === "factor"],
        ["  i ← i + λ[i]", kind === "factor"],
        ["return F", isChecking],
      ]),
    ];
  }
  return [
    listing("Compute-L", [
      [`for i ← ${base} to ${last}`, false],
      ["  R[i] ← i + λ⁻¹[i] − 1", kind === "reach"],
      [`p ← ${base}`, false],
      [`for j ← ${base} to ${last}`, false],
      ["  while R[p] < j: p ← p + 1", kind === "skip"],
      ["  L[j] ← p", kind === "leftmost"],
    ]),
    listing("Recover-ICFL", [
      ["L ← Compute-L(λ⁻¹)", kind === "start"],
      [`j ← ${last}`, false],
      [`while j ≥ ${base}`, false],
      ["  put w[L[j]..j] in front of F", kind === "factor"],
      ["  j ← L[j] − 1", kind === "factor"],
      ["return F", isChecking],
    ]),
  ];
}
