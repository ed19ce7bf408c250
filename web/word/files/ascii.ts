export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const HASH = 0x23;
export const PLUS = 0x2b;
export const DASH = 0x2d;
export const SEMICOLON = 0x3b;
export const FASTA_MARKER = 0x3e;
export const FASTQ_MARKER = 0x40;

/** A space, a tab or a line end of any sort. */
export function isBlank(byte: number): boolean {
  return byte === SPACE || (byte >= 0x09 && byte <= CR);
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

/**
 * The bytes of the blank at `at`, or 0. Web pages and word processors put no-break, thin and figure
 * spaces for plain ones. A lone 0xA0 is the no-break space of Windows-1252.
 */
export function blankSize(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte < 0xa0) return isBlank(byte) ? 1 : 0;
  if (byte === 0xa0) return 1;
  if (byte === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
  const last = bytes[at + 2];
  return byte === 0xe2 && bytes[at + 1] === 0x80 && (last <= 0x8a || last === 0xaf) ? 3 : 0;
}

/** As `skipBlanks`, with the spaces that `blankSize` knows. */
export function skipAnyBlanks(bytes: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to) {
    const size = blankSize(bytes, at);
    if (size === 0) return at;
    at += size;
  }
  return to;
}

/** The first position in [from, to) that is not blank, or `to`. */
export function skipBlanks(bytes: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to && isBlank(bytes[at])) at++;
  return at;
}

/** Where [from, to) ends once its trailing blanks are gone. */
export function trimmedEnd(bytes: Uint8Array, from: number, to: number): number {
  let at = to;
  while (at > from && isBlank(bytes[at - 1])) at--;
  return at;
}

export function nextLineEnd(bytes: Uint8Array, from: number): number {
  for (let at = from; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte <= CR && (byte === LF || byte === CR)) return at;
  }
  return bytes.length;
}

export function countLf(bytes: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < bytes.length; i++) if (bytes[i] === LF) count++;
  return count;
}

/** A copy with LF for each CR and CRLF. */
export function foldLineEnds(bytes: Uint8Array): Uint8Array {
  const folded = new Uint8Array(bytes.length);
  let end = 0;
  for (let i = 0; i < bytes.length; i++) {
    const isCr = bytes[i] === CR;
    folded[end++] = isCr ? LF : bytes[i];
    if (isCr && bytes[i + 1] === LF) i++;
  }
  return folded.subarray(0, end);
}

export function withoutLineEnds(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  let end = 0;
  for (let i = 0; i < bytes.length; i++)
    if (bytes[i] !== LF && bytes[i] !== CR) kept[end++] = bytes[i];
  return kept.subarray(0, end);
}
