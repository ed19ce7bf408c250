// fflate only inflates here: its Gunzip checks neither checksum nor length, and rejects padding.
import { Inflate } from "fflate";
import { formatCount, InputError } from "../input-error.js";
import type { Notes } from "../notes.js";
import { countLf, isBlank } from "./ascii.js";
import { ByteStream, type FileContent, type OnProgress, streamOf } from "./byte-stream.js";
import { crc32 } from "./crc32.js";
import { GZIP_DEPTH_LIMIT, pastLimit } from "./file-limits.js";
import { nativeGunzip } from "./native-gunzip.js";

/** Deflate expands about 1,000 times at best, so a step unpacks to at most about 4 MB. */
const STEP = 1 << 12;
const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

/**
 * The content under all layers of gzip, if there are any.
 *
 * The platform's inflater goes first, since it halves the time to read a genome: for E. coli in
 * Chromium it saves 0.25 s of the one second that opening may take. It cannot go on to a second
 * member, nor say what is wrong and where, so whatever it leaves, `GzipReader` reads afresh.
 */
export async function unzipped(
  file: FileContent,
  notes: Notes,
  onProgress?: OnProgress,
): Promise<ByteStream> {
  let stream = streamOf(file, onProgress);
  for (let depth = 1; isGzip(await stream.peek(2)); depth++) {
    if (depth > GZIP_DEPTH_LIMIT) throw pastLimit("The file", GZIP_DEPTH_LIMIT, "layers of gzip");
    if (depth > 1) notes.add("nested-gzip", "Unpacked a gzip inside the gzip.");
    // An extra field may be bgzip's, whose end mark only `GzipReader` looks for.
    const isPlain = depth === 1 && !((await stream.peek(4))[3] & FLAG.extra);
    const whole = isPlain && file instanceof Blob && (await nativeGunzip(file));
    stream = whole
      ? streamOf(whole, onProgress)
      : new ByteStream(new GzipReader(stream, notes).chunks());
  }
  return stream;
}

function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

class GzipReader {
  readonly #input: ByteStream;
  readonly #notes: Notes;
  #line = 0;
  #crc = 0;
  #size = 0;

  constructor(input: ByteStream, notes: Notes) {
    this.#input = input;
    this.#notes = notes;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    let isBgzip: boolean;
    do {
      isBgzip = await this.#readHeader();
      yield* this.#inflate();
      await this.#checkTrailer();
    } while (await this.#skipPadding());
    if (isBgzip && this.#size > 0) {
      this.#notes.addDamage(
        `The bgzip file lacks its end mark, so it may be cut off${this.#place}.`,
      );
    }
  }

  /** Tells whether bgzip wrote the member. */
  async #readHeader(): Promise<boolean> {
    const magic = await this.#input.peek(2);
    if (magic[0] !== 0x1f || (magic[1] ?? 0x8b) !== 0x8b) {
      throw this.#corrupt("something other than gzip follows");
    }
    const [, , method, flags] = await this.#need(10);
    if (method !== 8 || flags & FLAG.reserved) throw this.#corrupt("its header is not valid");
    const [low, high] = flags & FLAG.extra ? await this.#need(2) : [0, 0];
    const extra = await this.#need(low + 256 * high);
    if (flags & FLAG.name) await this.#skipString();
    if (flags & FLAG.comment) await this.#skipString();
    if (flags & FLAG.headerCrc) await this.#need(2);
    return String.fromCharCode(extra[0], extra[1]) === "BC";
  }

  async *#inflate(): AsyncGenerator<Uint8Array> {
    this.#crc = this.#size = 0;
    const output: Uint8Array[] = [];
    const inflater = new Inflate((chunk) => output.push(chunk));
    let rest: Uint8Array | undefined;
    while (!rest) {
      const packed = await this.#input.read(STEP);
      if (!packed) throw this.#cutOff();
      try {
        inflater.push(packed);
      } catch {
        throw this.#corrupt("its data cannot be unpacked");
      }
      for (const chunk of output.splice(0)) {
        this.#crc = crc32(chunk, this.#crc);
        this.#size += chunk.length;
        if (chunk.length > 0) this.#line = (this.#line || 1) + countLf(chunk);
        yield chunk;
      }
      rest = bytesAfterLastBlock(inflater);
    }
    this.#input.unread(rest);
  }

  async #checkTrailer(): Promise<void> {
    const bytes = await this.#need(8);
    const trailer = new DataView(bytes.buffer, bytes.byteOffset);
    if (trailer.getInt32(0, true) !== this.#crc) throw this.#corrupt("its checksum is wrong");
    if (trailer.getUint32(4, true) !== this.#size) throw this.#corrupt("its length is wrong");
  }

  /** Tells whether anything follows the padding. */
  async #skipPadding(): Promise<boolean> {
    for await (const chunk of this.#input) {
      const at = chunk.findIndex((byte) => byte !== 0 && !isBlank(byte));
      if (at !== 0) this.#notes.add("gzip-padding", "Dropped padding after the gzip data.");
      if (at < 0) continue;
      this.#input.unread(chunk.subarray(at));
      return true;
    }
    return false;
  }

  async #skipString(): Promise<void> {
    for await (const chunk of this.#input) {
      const end = chunk.indexOf(0);
      if (end >= 0) return this.#input.unread(chunk.subarray(end + 1));
    }
    throw this.#cutOff();
  }

  async #need(count: number): Promise<Uint8Array> {
    const bytes = await this.#input.take(count);
    if (bytes.length < count) throw this.#cutOff();
    return bytes;
  }

  get #place(): string {
    return this.#line ? ` at line ${formatCount(this.#line)} of its content` : "";
  }

  #cutOff(): InputError {
    return new InputError(`The gzip file is cut off${this.#place}. Download or copy it again.`, {
      code: "damaged-gzip",
    });
  }

  #corrupt(reason: string): InputError {
    return new InputError(
      `The gzip file is corrupt: ${reason}. Reading stopped${this.#place || " at its start"}.`,
      { code: "damaged-gzip" },
    );
  }
}

/**
 * fflate has no public way to tell where a deflate stream ends, so this reads its private state.
 * That is why package.json pins its version; after a change of it, run read-gzip.test.js.
 */
function bytesAfterLastBlock(inflater: Inflate): Uint8Array | undefined {
  const { s: state, p: pending } = inflater as unknown as {
    s: { f?: number; l?: unknown; p: number };
    p: Uint8Array;
  };
  const { f: isLastBlock, l: isInsideBlock, p: bitsUsed } = state;
  return isLastBlock && !isInsideBlock ? pending.subarray(bitsUsed > 0 ? 1 : 0) : undefined;
}
