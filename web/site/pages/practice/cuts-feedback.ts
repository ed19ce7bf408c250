// ICFL is the only factorization that keeps three rules, so a wrong one always breaks at least one.
import { type Prose, say } from "../../../model/prose.js";
import { type FactorBounds, piecesOf, type ShortWord } from "../../illustrations/short-word.js";
import { letter, spell } from "../../illustrations/spelling.js";

interface Breach {
  readonly rule: "inverse Lyndon" | "order" | "border";
  readonly reason: Prose;
}

/** `piece` is the one at fault, or the left one of the two. */
export function faultsOfCuts(word: ShortWord, cuts: number[]): (Breach & { piece: number })[] {
  const pieces = piecesOf(cuts);
  return pieces.flatMap((stretch, piece) =>
    [
      faultOfPiece(word, stretch),
      pieces[piece + 1] && faultOfSeam(word, stretch, pieces[piece + 1]),
    ].flatMap((fault) => (fault ? { ...fault, piece } : [])),
  );
}

function faultOfPiece(word: ShortWord, [from, to]: FactorBounds): Breach | undefined {
  const n = word.notation(false);
  const { next, lambda } = word.analysis();
  if (from + lambda[from + 1] >= to) return undefined;
  return {
    rule: "inverse Lyndon",
    reason: say`${spell(n, from, to)} is not an inverse Lyndon word: its suffix ${spell(n, next[from + 1] - 1, to)} is greater.`,
  };
}

function faultOfSeam(word: ShortWord, left: FactorBounds, right: FactorBounds): Breach | undefined {
  const n = word.notation(false);
  const [u, v] = [spell(n, ...left), spell(n, ...right)];
  const { shared, sign } = word.compare(left, right);
  const order = (why: Prose) =>
    ({ rule: "order", reason: say`${u} ≪ ${v} fails: ${why}.` }) as const;
  if (sign === 0) return order(say`the two are equal`);
  if (left[0] + shared === left[1]) return order(say`the first is only a prefix of the second`);
  if (right[0] + shared === right[1]) return order(say`the second is a prefix of the first`);
  if (sign > 0)
    return order(
      say`where they first differ, ${letter(n, left[0] + shared)} > ${letter(n, right[0] + shared)}`,
    );
  const border = word.borders(left).find((length) => length <= shared);
  if (border === undefined) return undefined;
  return {
    rule: "border",
    reason: say`The border property fails: ${spell(n, left[0], left[0] + border, "border")} is a border of ${u} and a prefix of ${v}.`,
  };
}

/** Why the factor is peeled off, and why it keeps the rules with the one after it. */
export function solutionOfPiece(word: ShortWord, left: FactorBounds, right?: FactorBounds): Prose {
  const n = word.notation(false);
  const peeled = say`It is the longest inverse Lyndon suffix of ${spell(n, 0, left[1])}.`;
  if (!right) return peeled;
  const { shared } = word.compare(left, right);
  const shortest = word.borders(left).at(-1);
  const border =
    shortest === undefined
      ? say`it has no border`
      : say`not even its shortest border, ${spell(n, left[0], left[0] + shortest, "border")}, starts that factor`;
  return say`${peeled} It is ≪ ${spell(n, ...right)} since ${letter(n, left[0] + shared)} < ${letter(n, right[0] + shared)}, and ${border}.`;
}
