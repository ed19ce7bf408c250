import { InputError, quote } from "../input-error.js";
import { ByteBuffer } from "./byte-buffer.js";
import { FILE_LIMIT, pastLimit } from "./file-limits.js";

/** `Blob`, named so that the package's types also compile where none is declared. */
type PlatformBlob = typeof globalThis extends { Blob: { prototype: infer B } } ? B : never;

export type FileContent = ArrayBufferView | ArrayBufferLike | PlatformBlob | string;

/** Gets the share of the input read so far. Reading waits for it, and stops if it throws. */
export type OnProgress = (fraction: number) => unknown;

const CHUNK = 1 << 18;

/** Chunks of bytes with look-ahead. No stream runs past the limit of a file. */
export class ByteStream {
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #unread: Uint8Array[] = [];
  #total = 0;

  constructor(chunks: AsyncIterator<Uint8Array>) {
    this.#chunks = chunks;
  }

  /** From 1 to `most` bytes, or nothing at the end. */
  async read(most = CHUNK): Promise<Uint8Array | undefined> {
    let chunk = this.#unread.pop();
    while (!chunk?.length) {
      const next = await this.#chunks.next();
      if (next.done) return undefined;
      chunk = next.value;
      this.#total += chunk.length;
      if (this.#total > FILE_LIMIT) throw pastLimit("The file's content", FILE_LIMIT, "bytes");
    }
    this.unread(chunk.subarray(most));
    return chunk.subarray(0, most);
  }

  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#unread.push(bytes);
  }

  /** The next `count` bytes; fewer only at the end. */
  async take(count: number): Promise<Uint8Array> {
    const taken = new ByteBuffer(count);
    while (taken.length < count) {
      const chunk = await this.read(count - taken.length);
      if (!chunk) break;
      taken.append(chunk);
    }
    return taken.take();
  }

  async peek(count: number): Promise<Uint8Array> {
    const bytes = await this.take(count);
    this.unread(bytes);
    return bytes;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let chunk = await this.read(); chunk; chunk = await this.read()) yield chunk;
  }
}

export function streamOf(content: FileContent, onProgress?: OnProgress): ByteStream {
  return new ByteStream(chunksOf(bytesOrBlob(content), onProgress));
}

async function* chunksOf(source: Uint8Array | Blob, onProgress?: OnProgress) {
  const isBlob = "size" in source;
  const size = isBlob ? source.size : source.length;
  // Each read of a Blob is a round trip to the browser, so those are larger.
  const step = isBlob ? 4 * CHUNK : CHUNK;
  for (let at = 0; at < size; at += step) {
    await onProgress?.(at / size);
    yield isBlob ? await readBlob(source.slice(at, at + step)) : source.subarray(at, at + step);
  }
}

async function readBlob(blob: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch (cause) {
    throw new InputError("The file cannot be read: it is a folder, or it was moved or changed.", {
      code: "unreadable-file",
      cause,
    });
  }
}

function bytesOrBlob(content: FileContent): Uint8Array | Blob {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  // By tag, since `instanceof` fails for objects from another frame or VM context.
  const tag = Object.prototype.toString.call(content);
  if (tag.endsWith("ArrayBuffer]")) return new Uint8Array(content as ArrayBuffer);
  if (/ (Blob|File)]$/.test(tag)) return content as Blob;
  throw new InputError(
    `A file's content must be a Uint8Array, an ArrayBuffer, a Blob or a string; it is ${quote(content)}.`,
    { code: "unreadable-file" },
  );
}
