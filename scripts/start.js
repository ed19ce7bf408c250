import "./build.js";
import { root } from "./shell.js";

const { preview } = await import("vite");
const server = await preview({
  root,
  configFile: false,
  appType: "mpa",
  build: { outDir: "dist/site" },
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 4173) },
});
console.log(`\nThe Inverse Lyndon Array is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
