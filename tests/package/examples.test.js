import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { root } from "../../scripts/shell.js";
import { useBrowser } from "../browser/fixture.js";
import { dist } from "../browser/harness.js";
import { addPackage, emptyFolder, runIn } from "../hosts/project.js";
import { examples, FENCES, withAssertions } from "./fences.js";

const browser = useBrowser();

function runInNode(code) {
  const folder = addPackage(emptyFolder());
  writeFileSync(join(folder, "genome.fa.gz"), gzipSync(">one\nGATTACA\n"));
  writeFileSync(join(folder, "example.mjs"), withAssertions(code));
  return runIn(folder, "node", "example.mjs");
}

test("there are examples of each kind, and a wrong value in one would fail", async () => {
  for (const language of ["js", "html", "cpp"]) expect(examples(language)).not.toEqual([]);
  await runInNode("Uint32Array.of(1); // Uint32Array [1]");
  for (const claim of [
    "Uint32Array.of(1); // Uint32Array [2]",
    "[1]; // Uint32Array [1]",
    "1; // 2",
  ]) {
    await expect(runInNode(claim)).rejects.toThrow("AssertionError");
  }
});

test.each(examples("js"))("$place runs in Node, with the values it claims", async ({ code }) => {
  await runInNode(code);
});

test.each(examples("html"))("$place draws in a browser", async ({ code }) => {
  const folder = emptyFolder();
  cpSync(dist, folder, { recursive: true });
  const script = code.includes("inverse-lyndon.js")
    ? ""
    : '<script src="inverse-lyndon.js"></script>';
  writeFileSync(join(folder, "page.html"), `<!doctype html><meta charset="utf-8">${code}${script}`);
  const page = await browser.newPage();
  await page.goto(`file://${folder}/page.html`);
  const frames = page.frames().slice(code.includes("<iframe") ? 1 : 0);
  expect(frames).not.toEqual([]);
  for (const frame of frames) {
    await frame.locator("inverse-lyndon").first().waitFor();
    for (const element of await frame.locator("inverse-lyndon").all()) {
      await element.locator("[data-position]").first().waitFor();
    }
    expect(await frame.getByRole("alert").allInnerTexts()).toEqual([]);
  }
});

test.each(examples("cpp"))("$place compiles, and its assertions hold", async ({ code }) => {
  const folder = emptyFolder();
  writeFileSync(join(folder, "example.cpp"), code);
  const flags = ["-std=c++20", "-Wall", "-Wextra", "-Werror", `-I${join(root, "wasm/include")}`];
  await runIn(folder, "c++", ...flags, "example.cpp", "-o", "example");
  await runIn(folder, join(folder, "example"));
});

test.each(FENCES.filter(({ file }) => file))("$place quotes $file", ({ file, code }) => {
  const lines = readFileSync(join(root, file), "utf8").split("\n");
  const start = lines.map((line) => line.trimStart());
  const quotes = start.flatMap((line, k) => {
    if (line !== code.split("\n")[0]) return [];
    const indent = lines[k].length - line.length;
    const quoted = lines.slice(k, k + code.trimEnd().split("\n").length);
    return quoted.map((own) => own.slice(indent)).join("\n");
  });
  expect(quotes).toContain(code.trimEnd());
});
