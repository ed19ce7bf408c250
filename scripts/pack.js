// The form in which the WebAssembly is embedded. web/engine/unpack.ts undoes it.
import { createRequire } from "node:module";

/** Packed first: a server compresses the base64 of plain bytes far less well. @param {Uint8Array} bytes */
export function pack(bytes) {
  // Loaded late: a fresh clone imports this file before set-up has installed the package.
  const { compress } = createRequire(import.meta.url)("lzma1");
  return Buffer.from(compress(bytes, 7)).toString("base64");
}
