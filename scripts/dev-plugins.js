// What the development server needs in place of the build's steps.
/** @import { Plugin } from "vite" */
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { bundleWidget, SITE_SCRIPTS } from "./bundle.js";
import { root } from "./shell.js";

/** Serves the pages of public/, each with its script's source in place of the bundle. @returns {Plugin} */
export function pagesPlugin() {
  return {
    name: "pages",
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const [, name] = request.url?.match(/^\/([\w-]+\.html)?(\?|$)/) ?? [undefined, ""];
        const file = join(root, "public", name ?? "index.html");
        if (name === "" || !existsSync(file)) return next();
        server
          .transformIndexHtml(`/${name ?? ""}`, withSources(readFileSync(file, "utf8")))
          .then((page) => response.setHeader("content-type", "text/html").end(page), next);
      });
    },
    hotUpdate({ file }) {
      if (relative(root, file).startsWith("public"))
        this.environment.hot.send({ type: "full-reload" });
    },
  };
}

/** @param {string} page */
function withSources(page) {
  return Object.entries(SITE_SCRIPTS).reduce(
    (html, [name, entry]) =>
      html
        .replace(`<link rel="stylesheet" href="${name}.css">`, "")
        .replace(`<script src="${name}.js">`, `<script type="module" src="/${entry}">`),
    // Only a build makes the offline file.
    page.replace('<p id="offline">', '<p id="offline" hidden>'),
  );
}

/** Compiles the C++ at the start and after each edit. An error shows over the page. @returns {Plugin} */
export function corePlugin() {
  /** @type {string | undefined} */
  let error;
  return {
    name: "core",
    async configureServer({ watcher, environments: { client } }) {
      const showError = () => {
        if (error) client.hot.send({ type: "error", err: { message: error, stack: "" } });
      };
      let isQueued = false;
      let latest = compile();
      watcher.on("all", (_event, file) => {
        if (isQueued || !/^(wasm\b.*\.[ch]pp|CMakeLists\.txt)$/.test(relative(root, file))) return;
        isQueued = true;
        latest = latest.then(async () => {
          isQueued = false;
          await compile();
          if (error) return showError();
          client.moduleGraph.invalidateAll();
          client.hot.send({ type: "full-reload" });
        });
      });
      client.hot.on("vite:client:connect", showError);
      await latest;
    },
    // Emscripten's glue is CommonJS, which only the bundler understands.
    transform: (code, id) =>
      id.endsWith("/glue.cjs")
        ? `const exports = {}, module = { exports };${code}\nexport default module.exports;`
        : undefined,
  };

  /** In a process of its own, which may block and fail while the server goes on. */
  async function compile() {
    console.log("Compiling the C++…");
    const program = 'import("./scripts/build-core.js").then((core) => core.buildWasm())';
    error = await promisify(execFile)(process.execPath, ["--eval", program], { cwd: root }).then(
      () => undefined,
      (failure) => failure.stderr || failure.message,
    );
    console.log(error ?? "The C++ is compiled.");
  }
}

/**
 * The text of the script that the Embed page hands out. It is bundled when first asked for, and not
 * after each edit, which would hold up every reload.
 * @returns {Plugin}
 */
export function widgetPlugin() {
  return {
    name: "widget",
    resolveId: (id) => (id === "dev:script" ? `\0${id}` : undefined),
    async load(id) {
      if (id !== "\0dev:script") return;
      await bundleWidget("build/dev");
      const text = readFileSync(join(root, "build/dev/inverse-lyndon.js"), "utf8");
      return { code: `export default ${JSON.stringify(text)}`, map: { mappings: "" } };
    },
  };
}
