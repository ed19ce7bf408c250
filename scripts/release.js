// npm run release [-- TAG]: builds, and writes what a maintainer publishes into release/.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OFFLINE_FILE } from "./offline.js";
import { setUp } from "./setup.js";
import { fail, root } from "./shell.js";

const { name, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const [tag] = process.argv.slice(2);
if (tag && tag !== `v${version}`)
  fail(`The tag is ${tag}, but package.json has the version ${version}, whose tag is v${version}.`);

setUp();
// Imported late: it is among the packages that set-up installs.
const { zipSync } = await import("fflate");
const [release, site] = [join(root, "release"), join(root, "dist/site")];
rmSync(release, { recursive: true, force: true });
mkdirSync(release);

// Packing builds dist/, so the tarball and the other files come from one build.
const pack = ["pack", "--json", "--ignore-scripts=false", "--pack-destination", release];
const [{ filename: tarball }] = JSON.parse(
  execFileSync("npm", pack, { cwd: root, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }),
);
copyFileSync(join(root, "dist/inverse-lyndon.js"), join(release, "inverse-lyndon.js"));
copyFileSync(join(site, OFFLINE_FILE), join(release, OFFLINE_FILE));

const pages = readdirSync(site).map((file) => [
  `${name}-site/${file}`,
  readFileSync(join(site, file)),
]);
// With a fixed date, the same site makes the same checksum.
const zip = zipSync(Object.fromEntries(pages), { level: 9, mtime: new Date(2000, 0, 1) });
writeFileSync(join(release, `${name}-site.zip`), zip);

const sums = [tarball, OFFLINE_FILE, `${name}-site.zip`, "inverse-lyndon.js"]
  .map((file) => {
    const sum = createHash("sha256").update(readFileSync(join(release, file)));
    return `${sum.digest("hex")}  ${file}\n`;
  })
  .join("");
writeFileSync(join(release, "SHA256SUMS"), sums);
console.log(`\nWrote ${release}, with these in SHA256SUMS:\n${sums}`);
