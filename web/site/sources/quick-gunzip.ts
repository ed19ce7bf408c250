import { isGzip } from "../../word/files/gunzip.js";

/** More would show no progress for too long. */
const LARGEST = 1 << 26;

/**
 * The content of a sound gzip file of one member, by the browser's own inflater, which is several
 * times quicker than the reader's. It cannot say what is wrong or where, so for any other file this
 * gives nothing, and the reader starts afresh.
 */
export async function quickGunzip(file: Blob): Promise<Uint8Array | undefined> {
  try {
    if (!isGzip(new Uint8Array(await file.slice(0, 2).arrayBuffer()))) return undefined;
    const size = new DataView(await file.slice(-4).arrayBuffer()).getUint32(0, true);
    if (size === 0 || size > LARGEST) return undefined;
    const content = new Uint8Array(size);
    let length = 0;
    const collect = new WritableStream<Uint8Array>({
      write(chunk) {
        // Throws once there is more than the trailer said.
        content.set(chunk, length);
        length += chunk.length;
      },
    });
    await file.stream().pipeThrough(new DecompressionStream("gzip")).pipeTo(collect);
    return length === size && !isGzip(content) ? content : undefined;
  } catch {
    return undefined;
  }
}
