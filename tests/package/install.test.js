// From a fresh copy of the sources, as a user would: packing builds, and must not disturb dist/ here.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { root, which } from "../../scripts/shell.js";
import { useBrowser } from "../browser/fixture.js";
import { expectPicture, tag, WORD } from "../browser/hosting/picture.js";
import { emptyFolder, runIn, serveFolder } from "../hosts/project.js";
import { icfl, inverseLyndonArray } from "../unit/oracle.js";
import { freshRepository, freshSources } from "./fresh-sources.js";

const browser = useBrowser();
const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const TARBALL = `inverse-lyndon-${version}.tgz`;
let sources;
let release;

beforeAll(async () => {
  sources = freshSources();
  release = join(sources, "release");
  await runIn(sources, "npm", "run", "release", ...QUIET, "--", `v${version}`);
});

describe("npm run release", () => {
  const FILES = [
    TARBALL,
    "inverse-lyndon-offline.html",
    "inverse-lyndon-site.zip",
    "inverse-lyndon.js",
  ];

  test("writes four files and their checksums", () => {
    expect(readdirSync(release).sort()).toEqual(["SHA256SUMS", ...FILES]);
    const sum = (file) =>
      createHash("sha256")
        .update(readFileSync(join(release, file)))
        .digest("hex");
    expect(readFileSync(join(release, "SHA256SUMS"), "utf8")).toBe(
      FILES.map((file) => `${sum(file)}  ${file}\n`).join(""),
    );
  });

  test("the zip, the offline file and the script each draw by double-click", async () => {
    const folder = emptyFolder();
    await runIn(folder, "cmake", "-E", "tar", "xf", join(release, "inverse-lyndon-site.zip"));
    const site = join(folder, "inverse-lyndon-site");
    expect(readdirSync(site)).toEqual(readdirSync(join(sources, "dist/site")));
    const script = pathToFileURL(join(release, "inverse-lyndon.js"));
    writeFileSync(join(folder, "page.html"), `<script src="${script}"></script>${tag()}`);
    for (const file of [
      join(site, "index.html"),
      join(release, "inverse-lyndon-offline.html"),
      join(folder, "page.html"),
    ]) {
      const page = await browser.newPage();
      await page.goto(`${pathToFileURL(file)}#word=${WORD}`);
      await expectPicture(page.locator("inverse-lyndon"));
    }
  });

  test("refuses a tag that is not the package's version, and leaves the files alone", async () => {
    const refused = runIn(sources, "npm", "run", "release", "--", "v99.0.0");
    await expect(refused).rejects.toThrow(`has the version ${version}`);
    expect(existsSync(join(release, TARBALL))).toBe(true);
  });
});

async function installTarball(app) {
  // With no compiler in reach, and no network.
  const bin = emptyFolder();
  for (const name of ["node", "npm", "sh"]) symlinkSync(which(name), join(bin, name));
  await runIn(app, "env", `PATH=${bin}`, "npm", "install", "--offline", join(release, TARBALL));
}

async function installFromGit(app) {
  await runIn(app, "npm", "install", ...QUIET, `git+${pathToFileURL(await freshRepository())}`);
}

describe.each([
  ["its tarball", installTarball],
  ["a git URL", installFromGit],
])("the package, installed in an empty folder from %s", (_source, install) => {
  let app;
  let home;
  beforeAll(async () => {
    app = emptyFolder();
    home = join(app, "node_modules/inverse-lyndon");
    writeFileSync(join(app, "package.json"), '{ "type": "module" }');
    await install(app);
    cpSync(join(root, "tests/package/projects/app"), app, { recursive: true });
  });

  test("brings no other package, and holds what it promises and no more", () => {
    const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith("."));
    expect(visible(join(app, "node_modules"))).toEqual(["inverse-lyndon"]);
    expect(visible(home).sort().join(" ")).toBe(
      "CMakeLists.txt LICENSE README.md dist docs package.json wasm",
    );
    expect(existsSync(join(home, "wasm/include/inverse_lyndon/inverse_lyndon.hpp"))).toBe(true);
    const notices = readFileSync(join(home, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
    for (const name of ["d3-selection", "lit-html", "fflate", "Emscripten", "musl"]) {
      expect(notices).toMatch(new RegExp(`^${name}\\b`, "m"));
    }
  });

  test("computes in Node", async () => {
    expect(JSON.parse(await runIn(app, "node", "compute.js"))).toEqual({
      array: inverseLyndonArray(WORD),
      factors: icfl(WORD),
      svg: expect.stringMatching(/<svg[\s\S]*>bbaa</),
      isInputError: true,
    });
  });

  test("has its command", async () => {
    const args = ["--no-install", "inverse-lyndon", "icfl", "--word", "aababbaa"];
    expect(await runIn(app, "npx", ...args)).toBe("aa ba bbaa\n");
  });

  test("draws in a browser, as a script, a module, the site and its iframe page", async () => {
    const site = `${pathToFileURL(home)}/dist/site`;
    for (const address of [
      pathToFileURL(join(app, "script.html")).href,
      `${await serveFolder(app)}/module.html`,
      `${site}/index.html#word=${WORD}`,
      `${site}/embed.html#word=${WORD}`,
    ]) {
      const page = await browser.newPage();
      await page.goto(address);
      await expectPicture(page.locator("inverse-lyndon"));
    }
  });

  test.each([
    ["nodenext", "nodenext", "es2022", ["engine.ts"]],
    ["nodenext", "nodenext", "es2022,dom", ["engine.ts", "page.ts"]],
    ["esnext", "bundler", "es2022", ["engine.ts"]],
    ["esnext", "bundler", "es2022,dom", ["engine.ts", "page.ts"]],
  ])("compiles in strict TypeScript: %s, %s, %s", async (module, moduleResolution, lib, files) => {
    const compilerOptions = {
      ...{ module, moduleResolution, lib: lib.split(","), target: "es2022", types: [] },
      ...{ strict: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
      ...{ verbatimModuleSyntax: true, skipLibCheck: false, noEmit: true },
    };
    writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    expect(await runIn(app, join(root, "node_modules/.bin/tsc"))).toBe("");
  });

  test("lets a bundler drop the engine when unused, but never the element", async () => {
    const bundled = async (entry) => {
      writeFileSync(join(app, "entry.js"), `import "${entry}";`);
      const [{ output }] = await build({
        root: app,
        configFile: false,
        logLevel: "silent",
        build: { write: false, lib: { entry: "entry.js", formats: ["es"], fileName: "app" } },
      });
      return output[0].code.trim();
    };
    expect(await bundled("inverse-lyndon")).toBe("");
    expect(await bundled("inverse-lyndon/element")).toContain("customElements.define");
  });
});
