import { quote } from "../../../../word/input-error.js";
import { type RecordSet, recordCount, recordName } from "../../../sources/record-set.js";

export interface BedName {
  readonly name: string;
  /** Why it is not the name that the file gives the record. */
  readonly reason?: string;
}

/** bedtools takes such a line for a header, and skips it without a word. */
const HEADER = /^(?:[#!>]|track|browser|visibility|chrom$)/i;

/** A name for record `k` that bedtools reads, and that no other record of its file has. */
export function bedName(records: RecordSet, k: number, fallback: string): BedName {
  const given = identifier(records, k) || fallback;
  let name = given.replace(/[^!-~]/gu, "_");
  const reasons = name === given ? [] : ["bedtools reads only ASCII"];
  if (HEADER.test(name)) {
    name = `_${name}`;
    reasons.push("bedtools would skip its lines as headers");
  }
  const isTaken = (wanted: string): boolean => {
    for (let other = 0; other < recordCount(records); other++)
      if (other !== k && identifier(records, other) === wanted) return true;
    return false;
  };
  if (isTaken(given)) {
    name = `${name}_${k + 1}`;
    reasons.push(
      "that name is not unique in its file, so a tool could fetch from the wrong record",
    );
  }
  if (name === given) return { name };
  while (isTaken(name)) name += "_";
  const reason = `The BED calls ${quote(given)} ${quote(name)}, since ${reasons.join(", and ")}.`;
  return { name, reason };
}

/** As in a FASTA index: the header up to its first blank. */
function identifier(records: RecordSet, k: number): string {
  return recordName(records, k).trim().split(/\s/, 1)[0];
}
