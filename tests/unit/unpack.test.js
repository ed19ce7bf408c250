import { readFileSync } from "node:fs";
import fc from "fast-check";
import { compress } from "lzma1";
import { expect, test } from "vitest";
import { unpack } from "../../web/engine/unpack.ts";

test("the embedded WebAssembly unpacks to what the compiler wrote", async () => {
  const { default: base64 } = await import("compiled:wasm");
  const compiled = readFileSync(new URL("../../build/wasm/core.wasm", import.meta.url));
  expect(compiled.equals(unpack(Buffer.from(base64, "base64")))).toBe(true);
});

test("whatever the build's encoder packs is unpacked", () => {
  const pieces = fc.array(fc.uint8Array({ minLength: 1, maxLength: 300, size: "max" }), {
    minLength: 1,
  });
  fc.assert(
    fc.property(pieces, fc.array(fc.nat(), { minLength: 1, size: "medium" }), (all, picks) => {
      const bytes = Buffer.concat(picks.map((pick) => all[pick % all.length]));
      return bytes.equals(unpack(compress(bytes, 1)));
    }),
    { seed: 1, numRuns: 8 },
  );
});
