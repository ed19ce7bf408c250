// Everything in dist/, from web/ and the compiled core.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { root } from "./shell.js";

/** @param {import("vite").BuildEnvironmentOptions} options */
function bundle(options) {
  return build({
    root,
    logLevel: "warn",
    publicDir: false,
    build: { emptyOutDir: false, ...options },
  });
}

export async function bundleAll() {
  rmSync(join(root, "dist"), { recursive: true, force: true });
  await bundle({ outDir: "dist/lib", lib: { entry: { index: "web/index.ts" }, formats: ["es"] } });
}
