// The licences of the code that ends up inside the bundles, read from the packages themselves.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./shell.js";
import { findEmcmake } from "./tools.js";

/** @typedef {{ name: string, text: string }} LicenceNotice */

/** @param {string[]} modules the paths of a bundle's modules @returns {LicenceNotice[]} */
export function noticesOf(modules) {
  const folders = modules.flatMap(
    (path) => path.match(/^.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const hasCore = modules.some((path) => path.endsWith("/glue.cjs"));
  return [...[...new Set(folders)].sort().map(packageNotice), ...(hasCore ? runtimeNotices() : [])];
}

/** @param {LicenceNotice[]} notices @returns {string} */
export function noticeText(notices) {
  return notices.map(({ name, text }) => `${name}\n\n${text}\n`).join(`\n${"=".repeat(72)}\n`);
}

/** A script travels alone, so it carries its licences in a comment. @param {string[]} modules */
export function banner(modules) {
  const text = noticeText([packageNotice(root), ...noticesOf(modules)]);
  return `/*!\n${text.replaceAll("*/", "* /")}*/\n`;
}

/** @param {string} folder @returns {LicenceNotice} */
function packageNotice(folder) {
  const { name, version } = JSON.parse(read(folder, "package.json"));
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but ${folder} has no licence file.`);
  return { name: `${name} ${version}`, text: read(folder, file) };
}

/** What the compiler links in. The exception in libc++'s licence waives a notice for it. */
function runtimeNotices() {
  const home = dirname(realpathSync(findEmcmake() ?? "emcmake"));
  // Homebrew keeps the compiler in libexec, beside bin.
  const folder = [home, join(home, "../libexec")].find((path) => existsSync(join(path, "system")));
  if (!folder) throw new Error(`Emscripten's files, with their licences, are not in ${home}.`);
  // The licence stands between two rules, before pages of credits.
  const musl = read(folder, "system/lib/libc/musl/COPYRIGHT").split(/^-{20,}$/m)[1];
  return [
    { name: "Emscripten", text: emscriptenLicence(folder) },
    { name: "musl", text: musl.trim() },
  ];
}

/** @param {string} folder @returns {string} */
function emscriptenLicence(folder) {
  const file = ["LICENSE", "../LICENSE", "../../share/licenses/emscripten/LICENSE"].find((path) =>
    existsSync(join(folder, path)),
  );
  if (file) return read(folder, file);
  // Debian replaces the file with one of its own format, where the MIT licence is called Expat.
  const debian = read(folder, "../doc/emscripten/copyright");
  const holder = debian.match(/^Files:\s+\*\nCopyright:\s+(.*)/m)?.[1];
  const terms = debian.match(/^License: Expat\n((?: .*\n)+)/m)?.[1];
  if (!holder || !terms) throw new Error("Debian's copyright file of Emscripten has a new form.");
  return `Copyright ${holder}\n\n${terms.replace(/^ \.?/gm, "").trim()}`;
}

/** @param {string} folder @param {string} file @returns {string} */
function read(folder, file) {
  return readFileSync(join(folder, file), "utf8").trim();
}
