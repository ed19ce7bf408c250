// The built files themselves, outside any browser.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";
import { root } from "../../../scripts/shell.js";
import { dist } from "../harness.js";

const SITE_ONLY =
  /\/web\/(site|figure|word\/files|engine\/worker)\/|\/web\/paint\/(tex\/|csv|svg-file|word-table)|\/node_modules\/(?!(lit-html|d3-selection)\/)/;

async function modulesOf(entry) {
  const [{ output }] = await build({
    root,
    logLevel: "silent",
    build: { write: false, minify: false, lib: { entry, formats: ["es"], cssFileName: "x" } },
  });
  return output.flatMap((file) => file.moduleIds ?? []);
}

test("the script is at most 100 KB gzipped", () => {
  expect(gzipSync(readFileSync(join(dist, "inverse-lyndon.js"))).length).toBeLessThan(100_000);
});

test("the script holds nothing that only the site needs", async () => {
  const siteOnly = async (entry) => (await modulesOf(entry)).filter((id) => SITE_ONLY.test(id));
  expect(await siteOnly("web/element/index.ts")).toEqual([]);
  expect(await siteOnly("web/index.ts")).toContainEqual(expect.stringContaining("word/files"));
});

test.each([
  ["inverse-lyndon.js", ["lit-html", "d3-selection"]],
  ["site/embed.js", ["lit-html", "d3-selection"]],
  ["site/site.js", ["lit-html", "d3-selection"]],
  ["site/THIRD-PARTY-NOTICES.txt", ["lit-html", "d3-selection", "fflate"]],
])("%s carries the licences of %s and of the compiler's runtime", (file, packages) => {
  const [head] = readFileSync(join(dist, file), "utf8").split("*/");
  for (const name of packages) {
    expect(head).toContain(
      readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8").trim(),
    );
  }
  expect(head).toMatch(/Emscripten authors[\s\S]*Permission is hereby granted/i);
});

test.each(["lib/element.js", "lib/index.js", "lib/figure.js", "inverse-lyndon.js"])(
  "a server, which has no window, can import %s",
  (file) => {
    const program = `
      await import(${JSON.stringify(pathToFileURL(join(dist, file)))});
      console.log(typeof window, typeof document, typeof HTMLElement, typeof customElements);`;
    const output = execFileSync(process.execPath, ["--input-type=module", "--eval", program]);
    expect(String(output).trim()).toBe("undefined undefined undefined undefined");
  },
);
