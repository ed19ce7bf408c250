// The names of records in a BED, for the site's downloads and the command alike.
import { quote } from "./input-error.js";

export interface BedName {
  readonly name: string;
  /** Why it is not the name that the file gives the record. */
  readonly reason?: string;
}

/** bedtools takes such a line for a header, and skips it without a word. */
const HEADER = /^(?:[#!>]|track|browser|visibility|chrom$)/i;

/** For each record of a file, a name that bedtools reads and that no other record has. */
export function bedNames(headers: readonly string[], fallback: (k: number) => string): BedName[] {
  // As in a FASTA index: the header up to its first blank.
  const identifiers = headers.map((header, k) => header.trim().split(/\s/, 1)[0] || fallback(k));
  const uses = new Map<string, number>();
  for (const given of identifiers) uses.set(given, (uses.get(given) ?? 0) + 1);
  const made = new Set<string>();

  return identifiers.map((given, k) => {
    let name = given.replace(/[^!-~]/gu, "_");
    const reasons = name === given ? [] : ["bedtools reads only ASCII"];
    if (HEADER.test(name)) {
      name = `_${name}`;
      reasons.push("bedtools would skip its lines as headers");
    }
    if (uses.get(given) !== 1) {
      name = `${name}_${k + 1}`;
      reasons.push(
        "that name is not unique in its file, so a tool could fetch from the wrong record",
      );
    }
    if (name === given) return { name };
    if (made.has(name)) name += `_${k + 1}`;
    while (uses.has(name) || made.has(name)) name += "_";
    made.add(name);
    const reason = `The BED calls ${quote(given)} ${quote(name)}, since ${reasons.join(", and ")}.`;
    return { name, reason };
  });
}
