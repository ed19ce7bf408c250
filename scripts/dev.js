// npm run dev: the site from its sources, reloaded as they change.
import { join } from "node:path";
import { setUp } from "./setup.js";
import { root } from "./shell.js";

setUp();
// Imported late: they need the packages that set-up installs.
const { createServer } = await import("vite");
const { SITE_SCRIPTS } = await import("./bundle.js");
const { corePlugin, pagesPlugin, widgetPlugin } = await import("./dev-plugins.js");

const server = await createServer({
  root,
  appType: "mpa",
  clearScreen: false,
  cacheDir: "build/dev",
  plugins: [corePlugin(), pagesPlugin(), widgetPlugin()],
  resolve: { alias: { "compiled:script": "dev:script" } },
  // A package that is found only once a page runs would reload that page.
  optimizeDeps: { entries: [...Object.values(SITE_SCRIPTS), "web/**/worker.ts"] },
  server: {
    host: "127.0.0.1",
    port: Number(process.env.PORT ?? 5173),
    watch: { ignored: [join(root, "build"), join(root, "dist")] },
  },
});
await server.listen();
console.log(`\nThe Inverse Lyndon Array is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
