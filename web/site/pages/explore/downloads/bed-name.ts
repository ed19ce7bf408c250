import { type BedName, bedNames } from "../../../../word/bed-names.js";
import { type RecordSet, recordCount, recordName } from "../../../sources/record-set.js";

/** `fallback` names record `k` if its file does not. */
export function bedName(records: RecordSet, k: number, fallback: string): BedName {
  const headers = Array.from({ length: recordCount(records) }, (_, at) => recordName(records, at));
  return bedNames(headers, (at) => (at === k ? fallback : ""))[k];
}
