// Everything in dist/, from web/, public/ and the compiled core.
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { minify_sync } from "terser";
import { build } from "vite";
import { guardElementModule, guardPage, guardWidget, TARGETS } from "./browsers.js";
import { writeDeclarations } from "./declarations.js";
import { banner, noticesOf, noticeText } from "./notices.js";
import { writeOfflineFile } from "./offline.js";
import { root } from "./shell.js";

/** The package's entry points, as package.json names them. */
const ENTRIES = {
  index: "web/index.ts",
  element: "web/element/index.ts",
  figure: "web/figure/index.ts",
};

/** The scripts that the pages in public/ load, by name. */
export const SITE_SCRIPTS = { site: "web/site/main.ts", embed: "web/site/pages/embed/bare.ts" };

/** @typedef {(code: string, chunk: { name: string, moduleIds: string[] }) => string} Finish */

/**
 * @param {string} outDir @param {import("vite").LibraryOptions} lib @param {Finish} finish
 * @returns {Promise<string[]>} the modules that went in
 */
async function bundle(outDir, lib, finish) {
  /** @type {string[]} */
  const modules = [];
  /** @type {import("vite").Plugin} */
  const finisher = {
    name: "finish",
    enforce: "post",
    generateBundle(_options, files) {
      for (const file of Object.values(files)) {
        if (file.type !== "chunk") continue;
        modules.push(...file.moduleIds);
        file.code = finish(file.code, file);
      }
    },
  };
  await build({
    root,
    logLevel: "warn",
    publicDir: false,
    plugins: [finisher],
    build: {
      emptyOutDir: false,
      outDir,
      lib,
      ...TARGETS,
      // It would warn of the seconds that `shrink` takes.
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  });
  return modules;
}

/**
 * A classic script, since browsers refuse modules on a page opened by double-click.
 * @param {string} entry @param {string} outDir @param {string} name @param {(code: string) => string} finish
 */
function script(entry, outDir, name, finish) {
  return bundle(
    outDir,
    {
      entry,
      formats: ["iife"],
      name: "InverseLyndon",
      fileName: () => `${name}.js`,
      cssFileName: name,
    },
    (code, { moduleIds }) => banner(moduleIds) + finish(code),
  );
}

/** A host page that declares no encoding, or an old one, would garble any other text. @param {string} code */
function toAscii(code) {
  return code.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * The widget has a limit on its size, and Terser takes some kilobytes more off than Vite does.
 * @param {string} code
 */
function shrink(code) {
  return `${minify_sync(code, { ecma: 2020, compress: { passes: 2 }, format: { comments: false } }).code}\n`;
}

/** @param {string} outDir */
export function bundleWidget(outDir) {
  return script(ENTRIES.element, outDir, "inverse-lyndon", (code) =>
    toAscii(guardWidget(shrink(code))),
  );
}

/** @type {Finish} */
function finishModule(code, { name }) {
  return name === "element" ? guardElementModule(code) : code;
}

/** It holds only its own code, and imports the rest of the package by name. */
async function bundleCommand() {
  await build({
    root,
    logLevel: "warn",
    publicDir: false,
    build: {
      emptyOutDir: false,
      ssr: "web/command/main.ts",
      rolldownOptions: {
        external: /^inverse-lyndon/,
        output: { entryFileNames: "command.js", banner: "#!/usr/bin/env node" },
      },
    },
  });
  chmodSync(join(root, "dist/command.js"), 0o755);
}

export async function bundleAll() {
  rmSync(join(root, "dist"), { recursive: true, force: true });
  const modules = [
    await bundle("dist/lib", { entry: ENTRIES, formats: ["es"] }, finishModule),
    // Before the site, which holds its text for the Embed page.
    await bundleWidget("dist"),
  ].flat();
  for (const [name, entry] of Object.entries(SITE_SCRIPTS))
    modules.push(...(await script(entry, "dist/site", name, guardPage)));
  await bundleCommand();
  writeDeclarations(Object.values(ENTRIES), "dist/types");
  cpSync(join(root, "public"), join(root, "dist/site"), { recursive: true });
  writeOfflineFile(join(root, "dist/site"));
  for (const folder of ["dist", "dist/site"]) {
    writeFileSync(join(root, folder, "THIRD-PARTY-NOTICES.txt"), noticeText(noticesOf(modules)));
  }
}
