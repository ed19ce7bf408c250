// Which suffixes a step sets one under the other, what is known of their letters, and what to note.
import type { Query, Step } from "../../engine/steps.js";
import { plural } from "../../word/input-error.js";
import type { Call, Mirror } from "../lce-moment.js";
import type { Meaning } from "../prose.js";
import type { StepsSnapshot } from "../snapshot.js";
import { arcEvidence } from "./quiz.js";
import { storedEntry } from "./steps.js";

/** Letters known to match, up to the offset `end`. Beyond the frontier, a mirror's match is of no use. */
export interface SharedLetters {
  readonly end: number;
  readonly tone: Meaning | "muted" | "unused";
}

/** A letter that the step turns on. A copied mismatch is known without being read. */
export interface Comparison {
  readonly offset: number;
  readonly result: "match" | "mismatch" | "copied";
}

export interface AlignedSuffix {
  readonly name: string;
  readonly start: number;
  readonly stretches: readonly SharedLetters[];
  readonly comparisons: readonly Comparison[];
}

export interface AlignedGroup {
  readonly suffixes: readonly AlignedSuffix[];
  readonly notes: readonly string[];
  /** Stands in for the notes where there is no room beside the letters. */
  readonly summary: string;
}

export interface Alignment {
  /** Says what is shown, in the room that a mirror would take. */
  readonly heading: string;
  readonly mirror?: AlignedGroup;
  readonly own: AlignedGroup;
  /** The offset of rhs from r. */
  readonly frontier?: number;
}

/** The step's own pair, or the pair that settles an answered question. */
export function shownQuery(snapshot: StepsSnapshot): Query | undefined {
  const { quiz, moment } = snapshot;
  if (quiz?.question.about === "arc" && typeof quiz.guess === "number")
    return arcEvidence(snapshot, quiz.question.from, quiz.guess);
  return "m" in moment.step ? moment.step : undefined;
}

/** A finished scan has a new window. In a question about an arc, the mirror's arc is the answer. */
export function shownMirror({ layers, moment, quiz }: StepsSnapshot): Mirror | undefined {
  const isShown =
    layers.has("window") && moment.step.kind !== "scanned" && quiz?.question.about !== "arc";
  return isShown ? moment.call?.mirror : undefined;
}

/** The LCE as far as this step knows it, and whether that is all of it. */
export function lceSoFar(step: Step & Query): { shared: number; sign: "=" | "≥" } {
  const isMatch = step.kind === "compare" && step.equal;
  const isOpen =
    isMatch ||
    ["call", "lookup", "resume"].includes(step.kind) ||
    (step.kind === "descend" && step.lemmaCase === 1);
  return { shared: isMatch ? step.m + 1 : step.m, sign: isOpen ? "≥" : "=" };
}

export function alignmentOf(snapshot: StepsSnapshot): Alignment {
  const { step } = snapshot.moment;
  const query = shownQuery(snapshot);
  const ordered = "The first mismatch orders two suffixes";
  if (query && query !== step)
    return { heading: ordered, own: edge(snapshot, query, ["from", "from"]) };
  switch (step.kind) {
    case "start":
      return { heading: "The first two suffixes to compare", own: unread(0, 1) };
    case "lambda":
      return recovery(snapshot, step.i);
    case "descend":
      return descent(snapshot, step);
    case "next":
    case "prev":
      return { heading: ordered, own: edge(snapshot, step, ["ℓ =", "r ="], step.kind) };
    default:
      return call(snapshot, step);
  }
}

function unread(...starts: number[]): AlignedGroup {
  const suffixes = starts.map((start) => ({ name: "from", start, stretches: [], comparisons: [] }));
  return { suffixes, notes: [], summary: "" };
}

function pair(
  { l, r }: Pick<Query, "l" | "r">,
  names: readonly string[],
  letters: Pick<AlignedSuffix, "stretches" | "comparisons">,
  notes: readonly string[],
  summary: string,
): AlignedGroup {
  const suffixes = [l, r].map((start, row) => ({ ...letters, name: names[row], start }));
  return { suffixes, notes, summary };
}

/** `x[4] < x[9]` */
function symbols({ notation: n }: StepsSnapshot, { l, r, m }: Query, sign: string): string {
  return `x[${n.at(l + m)}] ${sign} x[${n.at(r + m)}]`;
}

function lce({ notation: n }: StepsSnapshot, { l, r }: Query): string {
  return `lce(${n.at(l)}, ${n.at(r)})`;
}

/** Two suffixes whose order is settled. `written` is the edge that the step stores for them. */
function edge(
  snapshot: StepsSnapshot,
  query: Query,
  names: readonly string[],
  written?: "next" | "prev",
): AlignedGroup {
  const { notation: n, analysis, layers } = snapshot;
  const { l, r, m } = query;
  const isNext = analysis.next[l] === r;
  const entry = written && storedEntry(n, layers, { l, r, source: isNext ? "nlce" : "plce" });
  const order = symbols(snapshot, query, isNext ? n.terms.loses : n.terms.wins);
  return pair(
    query,
    names,
    {
      stretches: [{ end: m, tone: isNext ? "border" : "prev" }],
      comparisons: [{ offset: m, result: "mismatch" }],
    },
    [
      `${entry ? `${entry} = ` : ""}${lce(snapshot, query)} = ${m}`,
      `${order}: the suffix at ${n.at(isNext ? r : l)} is ${n.terms.greater}`,
    ],
    `${entry ?? "lce"} = ${m}, and ${order}`,
  );
}

function recovery(snapshot: StepsSnapshot, i: number): Alignment {
  const { notation: n, analysis } = snapshot;
  const { greater } = n.terms;
  if (n.sentinel(i)) return { heading: `No ${greater} suffix follows a sentinel`, own: unread(i) };
  const query = { l: i, r: analysis.next[i], m: analysis.nlce[i] };
  return {
    heading: `The suffix at i, over the first ${greater} one`,
    own: edge(snapshot, query, ["i =", "from"], "next"),
  };
}

function descent(snapshot: StepsSnapshot, step: Step & { kind: "descend" }): Alignment {
  const { notation: n, layers, moment } = snapshot;
  const { l, r, m, k } = step;
  const [left, right] = [moment.arrays.plce[k], moment.arrays.nlce[k]];
  const stored = (ends: Query, source: Mirror["source"]): string =>
    `${storedEntry(n, layers, { ...ends, source }) ?? lce(snapshot, ends)} = ${ends.m}`;
  const facts = [stored({ l, r: k, m: left }, "plce"), stored({ l: k, r, m: right }, "nlce")];
  const result = `${lce(snapshot, step)} ${lceSoFar(step).sign} ${m}`;
  const suffix = (name: string, start: number, tone: SharedLetters["tone"], ends: number[]) => ({
    name,
    start,
    stretches: [{ end: Math.max(...ends), tone }],
    comparisons: ends.map((offset) => ({ offset, result: "mismatch" as const })),
  });
  return {
    heading: `${left === right ? "A tie" : "The shorter match decides"}: ${result}`,
    own: {
      suffixes: [
        suffix("ℓ =", l, "prev", [left]),
        suffix("k =", k, "muted", [left, right]),
        suffix("r =", r, "border", [right]),
      ],
      notes: [`ℓ and k: ${facts[0]}`, `k and r: ${facts[1]}`],
      summary: facts.join(", and "),
    },
  };
}

function call(snapshot: StepsSnapshot, step: Step & Query): Alignment {
  const { layers, moment } = snapshot;
  const { known, outcome } = moment.call as Call;
  const { shared, sign } = lceSoFar(step);
  const window = layers.has("window") ? moment.window : undefined;
  const frontier = window && window.rhs >= step.r ? window.rhs - step.r : undefined;
  const mirror = shownMirror(snapshot);

  const isMirrored = outcome === "reuse" || outcome === "resume";
  const stretches: SharedLetters[] = [
    { end: known, tone: isMirrored ? "reuse" : "muted" },
    { end: shared, tone: "scan" },
  ];
  const result = step.kind === "reuse" ? "copied" : sign === "=" ? "mismatch" : "match";
  const hasComparison = sign === "=" || step.kind === "compare";
  const fact = `${lce(snapshot, step)} ${sign} ${shared}`;
  const own = pair(
    step,
    ["ℓ =", "r ="],
    { stretches, comparisons: hasComparison ? [{ offset: step.m, result }] : [] },
    [fact, (mirror && mirrorNote(step, step.r - mirror.r)) || tally(known, shared - known)],
    hasComparison
      ? `${symbols(snapshot, step, sign === "=" ? "≠" : "=")}, so lce ${sign} ${shared}`
      : fact,
  );
  const heading = callHeading(step, outcome, layers.has("window"));
  return { heading, own, frontier, mirror: mirror && mirrored(snapshot, mirror, frontier ?? 0) };
}

function callHeading(
  { kind, m }: Step & Query,
  outcome: Call["outcome"],
  hasWindow: boolean,
): string {
  if (kind === "scanned" && hasWindow && m > 0) return "These two matches become copy and window";
  if (kind === "scanned" || outcome === "reuse") return "The match ends at the first mismatch";
  return outcome === "scan" ? "A scan reads both, letter by letter" : "How far do these two match?";
}

function mirrorNote({ kind, m }: Step & Query, d: number): string | undefined {
  if (kind === "lookup") return `Up to rhs, the same letters, ${plural(d, "place")} on`;
  if (kind === "reuse") return "The mismatch is copied too: nothing is read";
  return kind === "resume" ? `${m} copied; from rhs on, the scan must read` : undefined;
}

function tally(known: number, read: number): string {
  const counts = [
    known > 0 && `${known} known already`,
    read > 0 && `${read} matched by this scan`,
  ];
  return counts.filter(Boolean).join(", ");
}

function mirrored(snapshot: StepsSnapshot, mirror: Mirror, frontier: number): AlignedGroup {
  const { notation: n, layers } = snapshot;
  const { stored } = mirror;
  const entry = storedEntry(n, layers, mirror) ?? lce(snapshot, { ...mirror, m: stored });
  return pair(
    mirror,
    ["ℓ − d =", "r − d ="],
    {
      stretches: [
        { end: Math.min(stored, frontier), tone: "reuse" },
        { end: stored, tone: "unused" },
      ],
      comparisons: [{ offset: stored, result: "mismatch" }],
    },
    [
      `Stored: ${entry} = ${stored}`,
      stored < frontier ? "They differ inside the copy" : "They match to the end of the copy",
    ],
    `${entry} = ${stored} is stored`,
  );
}
