// Everything in dist/, from web/, public/ and the compiled core.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { root } from "./shell.js";

/** @param {string} outDir @param {import("vite").LibraryOptions} lib */
function bundle(outDir, lib) {
  return build({
    root,
    logLevel: "warn",
    publicDir: false,
    build: { emptyOutDir: false, outDir, lib },
  });
}

/**
 * A classic script, since browsers refuse modules on a page opened by double-click.
 * @param {string} entry @param {string} outDir @param {string} name
 */
function script(entry, outDir, name) {
  return bundle(outDir, {
    entry,
    formats: ["iife"],
    name: "InverseLyndon",
    fileName: () => `${name}.js`,
    cssFileName: name,
  });
}

export async function bundleAll() {
  rmSync(join(root, "dist"), { recursive: true, force: true });
  await bundle("dist/lib", {
    entry: { index: "web/index.ts", element: "web/element/index.ts" },
    formats: ["es"],
  });
  await script("web/element/index.ts", "dist", "inverse-lyndon");
  await script("web/site/main.ts", "dist/site", "site");
  cpSync(join(root, "public"), join(root, "dist/site"), { recursive: true });
}
