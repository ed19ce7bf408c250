// Set-up on a pretended machine, whose commands only say how they were called.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/shell.js";

function runOn(
  { node = "24.0.0", uid = 1000, commands, env, isArch = false, before = "" },
  call,
  ...args
) {
  const bin = mkdtempSync(join(tmpdir(), "setup-"));
  for (const [name, status] of Object.entries(commands)) {
    writeFileSync(join(bin, name), `#!/bin/sh\necho ${name} "$@"\nexit ${status}\n`, {
      mode: 0o755,
    });
  }
  const program = `
    Object.defineProperty(process.versions, "node", { value: "${node}" });
    process.getuid = () => ${uid};
    const { default: fs } = await import("node:fs");
    const { existsSync } = fs;
    fs.existsSync = (path) => (path === "/usr/lib/emscripten/emcmake" ? ${isArch} : existsSync(path));
    (await import("node:module")).syncBuiltinESMExports();
    ${before}
    (await import("./scripts/setup.js")).${call}(...${JSON.stringify(args)});`;
  const result = spawnSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: root,
    encoding: "utf8",
    env: { PATH: bin, ...env },
  });
  rmSync(bin, { recursive: true });
  return result;
}

test.each(["20.0.0", "20.18.3", "21.7.3", "22.11.0"])(
  "Node %s borrows a newer one, once",
  (node) => {
    const first = runOn({ node, commands: { npx: 0 } }, "checkNode");
    expect(first).toMatchObject({ status: 0, stdout: "npx --yes --package node@22 -- node\n" });
    const again = runOn({ node, commands: { npx: 0 }, env: { BORROWED_NODE: "1" } }, "checkNode");
    expect(again).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(node) });
  },
);

test.each(["20.19.0", "22.12.0", "24.0.0"])("Node %s will do", (node) => {
  expect(runOn({ node, commands: {} }, "checkNode")).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  [0, /^apt-get install -y --no-install-recommends emscripten cmake$/m],
  [1000, /^sudo -n apt-get install -y --no-install-recommends emscripten cmake$/m],
])("user %i, who needs no password, gets what is missing from apt", (uid, command) => {
  const commands = { "apt-get": 0, sudo: 0, make: 0, npm: 1 };
  const { stdout, stderr } = runOn({ uid, commands }, "setUp");
  expect(stderr).toContain("Missing: Emscripten, CMake.");
  expect(stdout).toMatch(command);
});

test.each([
  ["apt-get", /sudo apt-get install -y emscripten cmake/],
  ["pacman", /sudo pacman -S emscripten cmake/],
  ["brew", /brew install emscripten cmake/],
  ["dnf", /sudo dnf install cmake\s+git clone .*emsdk/],
])("with %s and a password, the command is printed", (manager, command) => {
  const { status, stdout, stderr } = runOn(
    { commands: { [manager]: 0, sudo: 1, make: 0 } },
    "setUp",
  );
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(command);
});

test.each([
  ["apt installs it", { "apt-get": 0 }, false],
  ["apt lacks it", { "apt-get": 100 }, true],
  ["there is no apt", { pacman: 0 }, true],
])("set-up goes on past an optional tool when %s", (_case, managers, isWithout) => {
  const commands = { emcmake: 0, cmake: 0, make: 0, ...managers };
  // As `prepare`, set-up leaves the npm packages alone.
  const env = { npm_lifecycle_event: "prepare" };
  const { status, stderr } = runOn({ uid: 0, commands, env }, "setUp", ["headlessShell"]);
  expect([status, stderr.includes("Going on without")]).toEqual([0, isWithout]);
});

const BUILD_TOOLS = { emcmake: 0, cmake: 0, make: 0 };
const PREPARE = { npm_lifecycle_event: "prepare" };

test("Windows is sent to WSL before anything runs", () => {
  const before = 'Object.defineProperty(process, "platform", { value: "win32" });';
  const result = runOn({ before, node: "20.0.0", commands: { npx: 0, ...BUILD_TOOLS } }, "setUp");
  expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("WSL") });
});

test("Emscripten is found where Arch puts it, off PATH", () => {
  const result = runOn({ isArch: true, commands: { cmake: 0, make: 0 }, env: PREPARE }, "setUp");
  expect(result).toMatchObject({ status: 0, stderr: "" });
});

test("a Chromium that starts is preferred to a stub that does not", () => {
  const before = 'console.log((await import("./scripts/tools.js")).findChromium());';
  const commands = { ...BUILD_TOOLS, chromium: 1, "google-chrome": 0 };
  const result = runOn({ before, commands, env: PREPARE }, "setUp", ["chromium"]);
  expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/google-chrome\n$/) });
});

test.each([
  ["apt installs only a stub", { "apt-get": 0 }, {}, "CHROMIUM=/path"],
  ["nothing can be installed", { pacman: 0 }, {}, "CHROMIUM=/path"],
  ["the one named is missing", { "google-chrome": 0 }, { CHROMIUM: "/none" }, "CHROMIUM=/none"],
])("the message names CHROMIUM= when %s", (_case, more, env, advice) => {
  const commands = { ...BUILD_TOOLS, chromium: 1, ...more };
  const result = runOn({ uid: 0, commands, env: { ...PREPARE, ...env } }, "setUp", ["chromium"]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) });
});
