import { formatCount, InputError, type InputErrorCode } from "../input-error.js";
import { WORD_LIMIT } from "../limits.js";

/** Bytes after unzipping: room for the longest word in any encoding, or as FASTQ. */
export const FILE_LIMIT = 5 * WORD_LIMIT;
export const RECORD_LIMIT = 1_000_000;
export const HEADER_LIMIT = 1_000_000;
/** The longest word on one line, with some spaces around it. */
export const LINE_LIMIT = WORD_LIMIT + 1000;
export const GZIP_DEPTH_LIMIT = 4;

export function damagedFile(message: string): InputError {
  return new InputError(message, { code: "damaged-file" });
}

/** Reading stops at the limit, so the true size is never known. */
export function pastLimit(
  subject: string,
  limit: number,
  unit: string,
  code: InputErrorCode = "too-long",
): InputError {
  return new InputError(`${subject} is past the limit of ${formatCount(limit)} ${unit}.`, { code });
}
