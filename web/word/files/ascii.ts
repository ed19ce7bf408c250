export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const HASH = 0x23;
export const PLUS = 0x2b;
export const SEMICOLON = 0x3b;
export const FASTA_MARKER = 0x3e;
export const FASTQ_MARKER = 0x40;

/** A space, a tab or a line end of any sort. */
export function isBlank(byte: number): boolean {
  return byte === SPACE || (byte >= 0x09 && byte <= CR);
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
