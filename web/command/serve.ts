import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { failureAt, UsageError } from "./failure.js";
import { print } from "./terminal.js";

const HOST = "127.0.0.1";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A busy port is a failure only if --port asked for it. */
export async function serveSite(folder: URL, chosen: string | undefined): Promise<void> {
  const port = chosen ?? (process.env.PORT || "4173");
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new UsageError(`The port must be a number from 0 to 65535; it is "${port}".`);
  const server = createServer((request, response) =>
    answer(folder, request, response).catch(() => response.writeHead(500).end()),
  );
  const listen = (at: number) => once(server.listen(at, HOST), "listening");
  await listen(Number(port)).catch((error) => {
    if (chosen === undefined && error.code === "EADDRINUSE") return listen(0);
    throw failureAt(`port ${port}`, error);
  });
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  await print([`The Inverse Lyndon Array is at ${address} (Ctrl+C stops it)\n`]);
}

async function answer(folder: URL, request: IncomingMessage, response: ServerResponse) {
  if (request.method !== "GET" && request.method !== "HEAD")
    return response.writeHead(405, { allow: "GET, HEAD" }).end();
  const name = request.url?.slice(1).split("?")[0] || "index.html";
  // Only a name that the folder lists, so no path leads out of it.
  if (!(await readdir(folder)).includes(name)) return response.writeHead(404).end("Not found\n");
  const body = await readFile(new URL(name, folder));
  const type = `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`;
  return response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(body);
}
