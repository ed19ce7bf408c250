// The system packages that the scripts need: how to tell that one is there, and its name elsewhere.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { which, whichAll } from "./shell.js";

/**
 * @typedef {"apt" | "dnf" | "pacman" | "brew"} Manager
 * @typedef {object} Needed
 * @property {string} label
 * @property {() => unknown} found
 * @property {string} [variable] the environment variable that names it, and overrules the search
 * @property {boolean} [isOptional]
 * @typedef {Needed & Partial<Record<Manager, string>>} Tool
 */

/** @returns {string | undefined} */
export function findEmcmake() {
  const { EMSDK } = process.env;
  // Arch's folder is on PATH only from the next login.
  const folders = [...(EMSDK ? [join(EMSDK, "upstream/emscripten")] : []), "/usr/lib/emscripten"];
  return which("emcmake", folders);
}

/** @param {string} program @returns {boolean} */
function starts(program) {
  return spawnSync(program, ["--version"], { stdio: "ignore", timeout: 60_000 }).status === 0;
}

/**
 * The first that starts: on Ubuntu, a browser on PATH may be the stub of a snap that is not there.
 * @param {string} variable @param {string[]} names @param {string[]} [folders] beyond PATH
 */
function findBrowser(variable, names, folders) {
  const chosen = process.env[variable];
  return (chosen ? [chosen] : names.flatMap((name) => whichAll(name, folders))).find(starts);
}

export function findChromium() {
  return findBrowser(
    "CHROMIUM",
    ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "Google Chrome"],
    ["/Applications/Google Chrome.app/Contents/MacOS"],
  );
}

/** Chromium without its windows, which opens a page in under half the time. */
export function findHeadlessShell() {
  return findBrowser("CHROMIUM", ["chromium-headless-shell", "chrome-headless-shell"]);
}

export function findFirefox() {
  const folders = ["/Applications/Firefox.app/Contents/MacOS"];
  return findBrowser("FIREFOX", ["firefox-esr", "firefox"], folders);
}

/** The browser that WebKitGTK's driver drives. @returns {string | undefined} */
export function findMiniBrowser() {
  const folders = [`lib/${machine()}-linux-gnu`, "lib", "libexec"].flatMap((lib) =>
    ["webkit2gtk-4.1", "webkitgtk-6.0", "webkit2gtk-4.0"].map((name) => join("/usr", lib, name)),
  );
  return which("MiniBrowser", folders);
}

/** The system's MkDocs comes first, since set-up installs the theme for that one. @returns {string | undefined} */
export function findMkdocs() {
  return ["/usr/bin/mkdocs", which("mkdocs")].find((path) => {
    if (!path || !existsSync(path)) return false;
    // Its help lists the themes that it can find.
    return /\bmaterial\b/.test(spawnSync(path, ["build", "--help"], { encoding: "utf8" }).stdout);
  });
}

/** A Python version manager may leave a `sphinx-build` on PATH that does not run. @returns {string | undefined} */
export function findSphinx() {
  return ["/usr/bin/sphinx-build", ...whichAll("sphinx-build")].find(starts);
}

/** @param {string[]} files @returns {boolean} */
function hasTexFiles(...files) {
  return spawnSync("kpsewhich", files).status === 0;
}

/** @param {string} header @returns {boolean} */
function hasHeader(header) {
  const prefixes = ["/usr", "/usr/local", "/opt/homebrew", process.env.CMAKE_PREFIX_PATH ?? "/usr"];
  return prefixes.some((prefix) => existsSync(join(prefix, "include", header)));
}

/** @satisfies {Record<string, Tool>} */
export const TOOLS = {
  emscripten: {
    label: "Emscripten",
    found: findEmcmake,
    apt: "emscripten",
    pacman: "emscripten",
    brew: "emscripten",
  },
  cmake: {
    label: "CMake",
    found: () => which("cmake"),
    apt: "cmake",
    dnf: "cmake",
    pacman: "cmake",
    brew: "cmake",
  },
  make: {
    label: "Make",
    found: () => which("make") ?? which("ninja"),
    apt: "make",
    dnf: "make",
    pacman: "make",
    brew: "make",
  },
  compiler: {
    label: "a C++ compiler",
    found: () => which("c++"),
    apt: "g++",
    dnf: "gcc-c++ libasan libubsan",
    pacman: "gcc",
    brew: "gcc",
  },
  googletest: {
    label: "GoogleTest",
    found: () => hasHeader("gtest/gtest.h"),
    apt: "libgtest-dev",
    dnf: "gtest-devel",
    pacman: "gtest",
    brew: "googletest",
  },
  googleBenchmark: {
    label: "Google Benchmark",
    found: () => hasHeader("benchmark/benchmark.h"),
    apt: "libbenchmark-dev",
    dnf: "google-benchmark-devel",
    pacman: "benchmark",
    brew: "google-benchmark",
  },
  divsufsort: {
    label: "libdivsufsort",
    // Debian files this header under the machine's architecture.
    found: () => hasHeader("divsufsort.h") || hasHeader(`${machine()}-linux-gnu/divsufsort.h`),
    apt: "libdivsufsort-dev",
    dnf: "libdivsufsort-devel",
    pacman: "libdivsufsort",
    brew: "libdivsufsort",
  },
  chromium: {
    label: "Chromium",
    found: findChromium,
    variable: "CHROMIUM",
    apt: "chromium",
    dnf: "chromium",
    pacman: "chromium",
    brew: "google-chrome",
  },
  headlessShell: {
    label: "Chromium's headless shell",
    found: findHeadlessShell,
    apt: "chromium-headless-shell",
    isOptional: true,
  },
  firefox: {
    label: "Firefox",
    found: findFirefox,
    variable: "FIREFOX",
    apt: "firefox-esr",
    dnf: "firefox",
    pacman: "firefox",
    brew: "firefox",
  },
  webkit: {
    label: "WebKitGTK with its WebDriver",
    found: () => which("WebKitWebDriver") && findMiniBrowser(),
    apt: "webkit2gtk-driver",
  },
  xvfb: {
    label: "xvfb-run",
    found: () => which("xvfb-run") && which("xauth"),
    apt: "xvfb xauth",
    dnf: "xorg-x11-server-Xvfb xorg-x11-xauth",
    pacman: "xorg-server-xvfb xorg-xauth",
  },
  bedtools: {
    label: "bedtools",
    found: () => which("bedtools"),
    apt: "bedtools",
    dnf: "BEDTools",
    brew: "bedtools",
  },
  python: {
    label: "Python",
    found: () => which("python3"),
    apt: "python3",
    dnf: "python3",
    pacman: "python",
    brew: "python",
  },
  git: {
    label: "Git",
    found: () => which("git"),
    apt: "git",
    dnf: "git",
    pacman: "git",
    brew: "git",
  },
  mkdocs: {
    label: "MkDocs with its Material theme",
    found: findMkdocs,
    apt: "mkdocs mkdocs-material",
  },
  sphinx: {
    label: "Sphinx",
    found: findSphinx,
    apt: "python3-sphinx",
    dnf: "python3-sphinx",
    pacman: "python-sphinx",
  },
  latex: {
    label: "pdflatex with TikZ and Beamer",
    found: () => which("pdflatex") && hasTexFiles("tikz.sty", "beamer.cls", "booktabs.sty"),
    apt: "texlive-latex-base texlive-latex-recommended texlive-pictures",
    pacman: "texlive-latex texlive-latexrecommended texlive-pictures",
    brew: "texlive",
  },
  lualatex: {
    label: "lualatex with its fonts",
    found: () => which("lualatex") && hasTexFiles("luaotfload.sty", "lmmono10-regular.otf"),
    apt: "texlive-luatex lmodern",
    pacman: "texlive-luatex texlive-fontsrecommended",
    brew: "texlive",
  },
  poppler: {
    label: "pdftoppm",
    found: () => which("pdftoppm"),
    apt: "poppler-utils",
    dnf: "poppler-utils",
    pacman: "poppler",
    brew: "poppler",
  },
  clangFormat: {
    label: "clang-format",
    found: () => which("clang-format"),
    apt: "clang-format",
    dnf: "clang-tools-extra",
    pacman: "clang",
    brew: "clang-format",
  },
  clangTidy: {
    label: "clang-tidy",
    found: () => which("clang-tidy"),
    apt: "clang-tidy",
    dnf: "clang-tools-extra",
    pacman: "clang",
    brew: "llvm",
  },
};
