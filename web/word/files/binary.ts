import { InputError } from "../input-error.js";

const UNPACK = "Unpack it first: of packed files, only gzip is read";
const SAVE = "Save its text as plain text";
const CONVERT = "Convert it to FASTA or FASTQ";
const OPEN = "Open plain text, FASTA or FASTQ";
const ZIP = "a zip archive (as .docx, .xlsx and .epub files are too)";

/** Name, advice, and the ways such a file starts. */
const FORMATS: readonly (readonly [string, string, ...string[]])[] = [
  ["a PDF", SAVE, "%PDF-"],
  [ZIP, UNPACK, "PK\x03\x04", "PK\x05\x06", "PK\x07\x08"],
  ["an Office document", SAVE, "\xd0\xcf\x11\xe0"],
  ["an RTF document", SAVE, "{\\rtf1"],
  ["a PNG image", OPEN, "\x89PNG"],
  ["a JPEG image", OPEN, "\xff\xd8\xff"],
  ["a TIFF image", OPEN, "II*\0", "MM\0*"],
  ["a BAM file", CONVERT, "BAM\x01"],
  ["a CRAM file", CONVERT, "CRAM\x02", "CRAM\x03"],
  ["a 2bit file", CONVERT, "\x43\x27\x41\x1a"],
  ["packed with xz", UNPACK, "\xfd7zXZ"],
  ["packed with zstd", UNPACK, "\x28\xb5\x2f\xfd"],
  ["a 7z archive", UNPACK, "7z\xbc\xaf"],
  ["a RAR archive", UNPACK, "Rar!\x1a"],
  ["UTF-32 text", "Save it as UTF-8", "\xff\xfe\0\0", "\0\0\xfe\xff"],
];

/** Formats whose first bytes alone could be a word. */
const PATTERNS: readonly (readonly [string, string, RegExp])[] = [
  ["packed with bzip2", UNPACK, /^BZh[1-9](1AY&SY|.rE8P)/s],
  ["a GIF image", OPEN, /^GIF8[79]a.{0,7}[^\t-\r -~]/s],
  ["a WebP image", OPEN, /^RIFF.{4}WEBP/s],
  ["a tar archive", UNPACK, /^.{256}\0ustar/s],
];

export function refuseKnownFormat(head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 262));
  const format =
    FORMATS.find(([, , ...magics]) => magics.some((magic) => start.startsWith(magic))) ??
    PATTERNS.find(([, , pattern]) => pattern.test(start));
  if (format) throw refusal(format[0], format[1]);
}

export function binaryDataError(): InputError {
  return refusal("binary data, not text", OPEN);
}

/** Text has next to no control bytes besides line ends, tabs and escapes; noise has 10%. */
export function looksBinary(head: Uint8Array): boolean {
  let controls = 0;
  for (let i = 0; i < head.length; i++) if (isControl(head[i])) controls++;
  return controls > 1 && controls > head.length / 20;
}

export function isControl(code: number): boolean {
  return code < 0x20 && (code < 0x09 || code > 0x0d) && code !== 0x1b;
}

function refusal(name: string, advice: string): InputError {
  return new InputError(`The file is ${name}. ${advice}. Or take its exact bytes as the word.`, {
    code: "unsupported-format",
  });
}
