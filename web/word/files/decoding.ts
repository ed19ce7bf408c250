import type { Notes } from "../notes.js";
import { isControl } from "./binary.js";
import { ByteStream } from "./byte-stream.js";
import { damagedFile } from "./file-limits.js";

export const MARK_NOTE = "Dropped a byte-order mark.";

type Utf16 = "utf-16le" | "utf-16be";

/** The stream less its byte-order mark, and as UTF-8 if it was UTF-16. */
export async function withoutUtf16(stream: ByteStream, notes: Notes): Promise<ByteStream> {
  const head = await stream.peek(4096);
  const marked = markedUtf16(head);
  const encoding = marked ?? guessedUtf16(head);
  let result = stream;
  if (encoding) {
    const guess = marked ? "" : ", a guess since it has no byte-order mark";
    notes.add("utf-16", `Read the text as ${encoding.toUpperCase()}${guess}.`);
    result = new ByteStream(transcode(stream, encoding));
  }
  // Converting a marked file can leave it with two marks.
  for (let marks = 0; marks < 2 && hasUtf8Mark(await result.peek(3), 0); marks++) {
    await result.take(3);
    notes.add("byte-order-mark", MARK_NOTE);
  }
  return result;
}

export function hasUtf8Mark(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf;
}

function markedUtf16([first, second]: Uint8Array): Utf16 | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** In any script, spaces and line ends put zeros on one side of the byte pairs. */
function guessedUtf16(head: Uint8Array): Utf16 | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  const [fewer, more] = zeros.toSorted((a, b) => a - b);
  if (more <= head.length / 50 || more <= 2 * fewer) return undefined;
  const encoding = zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  const text = new TextDecoder(encoding).decode(head, { stream: true });
  const hasControls = [...text].some((symbol) => isControl(symbol.charCodeAt(0)));
  // One stray zero in ASCII text would pair up its letters into Chinese characters.
  const isStrayZero = more === 1 && head.length > 2;
  return hasControls || isStrayZero || /[\p{Co}\p{Cn}\ufffd]/u.test(text) ? undefined : encoding;
}

async function* transcode(stream: ByteStream, encoding: Utf16): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const toUtf8 = (chunk?: Uint8Array): Uint8Array => {
    try {
      return new TextEncoder().encode(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw damagedFile(
        `The UTF-16 text is ${chunk ? "corrupt" : "cut off"}: it has half a character.`,
      );
    }
  };
  for await (const chunk of stream) yield toUtf8(chunk);
  yield toUtf8();
}

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Bytes 0x80 to 0x9F, which the TextDecoder of some Node releases reads as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeWindows1252(bytes: Uint8Array, notes: Notes): string {
  notes.add(
    "guessed-encoding",
    "Read the text as Windows-1252, a guess since it is not valid UTF-8.",
  );
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (symbol) => WINDOWS_1252[symbol.charCodeAt(0) - 0x80]);
}

export function decodeText(bytes: Uint8Array, notes: Notes): string {
  return decodeUtf8(bytes) ?? decodeWindows1252(bytes, notes);
}
