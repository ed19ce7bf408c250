import { streamOf } from "./byte-stream.js";

/** More would show no progress for too long. */
const LARGEST = 1 << 26;
/** A member that holds "a", and a stray byte. */
const PROBE = [31, 139, 8, 0, 0, 0, 0, 0, 0, 3, 75, 4, 0, 67, 190, 183, 232, 1, 0, 0, 0, 1];

/** The content of a sound gzip file of one member, by the platform's inflater; else nothing. */
export async function nativeGunzip(file: Blob): Promise<Uint8Array | undefined> {
  // Some inflaters, such as Node 20's, pass over what follows a member, even a damaged member.
  if (await inflate(new Blob([Uint8Array.from(PROBE)]), 1)) return undefined;
  const [a, b, c, d] = await streamOf(file.slice(-4)).take(4);
  const size = a | (b << 8) | (c << 16) | (d << 24);
  return size > 0 && size <= LARGEST ? inflate(file, size) : undefined;
}

async function inflate(file: Blob, size: number): Promise<Uint8Array | undefined> {
  const content = new Uint8Array(size);
  let length = 0;
  // Throws once there is more than the trailer said.
  const write = (chunk: Uint8Array): void => {
    content.set(chunk, length);
    length += chunk.length;
  };
  try {
    const unpacked = file.stream().pipeThrough(new DecompressionStream("gzip"));
    await unpacked.pipeTo(new WritableStream({ write }));
    return length === size ? content : undefined;
  } catch {
    return undefined;
  }
}
