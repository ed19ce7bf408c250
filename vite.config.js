// Shared by every bundle (scripts/bundle.js) and by the tests.
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { lessonsPlugin } from "./scripts/lessons/compile.js";
import { root } from "./scripts/shell.js";

/** @param {string} name @param {number} seconds @param {string[]} [folders] under tests/ */
function suite(name, seconds, folders = [name]) {
  const timeout = seconds * 1000;
  return {
    extends: /** @type {const} */ (true),
    test: {
      name,
      include: folders.map((folder) => `tests/${folder}/**/*.test.js`),
      // The tiny projects that tests copy and build.
      exclude: ["**/projects/**"],
      // A worker then loads Playwright and the WebAssembly once, not once a file. The slow suite's
      // helpers clean up after the file that loads them.
      isolate: name === "slow",
      testTimeout: timeout,
      hookTimeout: timeout,
    },
  };
}

export default defineConfig({
  plugins: [lessonsPlugin(join(root, "web/site/pages/lessons/content"))],
  resolve: {
    // Also under `npm run dev`: lit-html's development build does not mix with the one named below.
    conditions: ["module", "browser", "production"],
    alias: [
      { find: "compiled:glue", replacement: join(root, "build/wasm/glue.cjs") },
      { find: "compiled:wasm", replacement: join(root, "build/wasm/wasm.js") },
      { find: "compiled:script", replacement: join(root, "dist/inverse-lyndon.js?raw") },
      // This build of lit-html also runs in browsers, and importing it needs no `document`.
      { find: /^lit-html$/, replacement: join(root, "node_modules/lit-html/node/lit-html.js") },
      { find: /^lit-html\//, replacement: join(root, "node_modules/lit-html/node/") },
    ],
  },
  test: {
    maxWorkers: 2,
    tags: [{ name: "slow", description: "Left to npm run test:slow.", timeout: 900_000 }],
    server: { deps: { external: [/glue\.cjs$/] } },
    projects: [
      suite("unit", 60),
      suite("browser", 120),
      suite("slow", 900, ["package", "hosts", "latex"]),
    ],
  },
});
