// Chromium and a loopback server for the built product, shared by the browser tests and benchmarks.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { chromium } from "playwright-core";
import { root } from "../../scripts/shell.js";
import { findChromium } from "../../scripts/tools.js";

export const dist = join(root, "dist");

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** The whole browser by default, since benchmarks measure what a reader has. */
export function launch(executablePath = findChromium()) {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Serves a folder. `server.pages` maps further paths to `{ body, headers }`. */
export async function serve(folder = dist) {
  const pages = new Map();
  const server = createServer(async (request, response) => {
    const path = normalize(
      decodeURIComponent(new URL(request.url, "http://localhost").pathname),
    ).replace(/\/$/, "/index.html");
    const page = pages.get(path);
    const body = page?.body ?? (await readFile(join(folder, path)).catch(() => undefined));
    const missing = path === "/favicon.ico" ? 204 : 404;
    response.writeHead(body === undefined ? missing : 200, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      ...page?.headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    pages,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Waits until every element on the page has drawn its attributes. */
export function drawn(page) {
  return page.evaluate(() =>
    Promise.all([...document.querySelectorAll("inverse-lyndon")].map((element) => element.ready)),
  );
}
