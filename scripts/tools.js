// The system packages that the scripts need: how to tell that one is there, and its name elsewhere.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { which } from "./shell.js";

/**
 * @typedef {"apt" | "dnf" | "pacman" | "brew"} Manager
 * @typedef {{ label: string, found: () => unknown, isOptional?: boolean } & Partial<Record<Manager, string>>} Tool
 */

/** @returns {string | undefined} */
export function findEmcmake() {
  const { EMSDK } = process.env;
  return which("emcmake", EMSDK ? [join(EMSDK, "upstream/emscripten")] : []);
}

/** @returns {string | undefined} */
export function findChromium() {
  return (
    process.env.CHROMIUM ??
    ["chromium", "chromium-browser", "google-chrome", "Google Chrome"]
      .map((name) => which(name, ["/Applications/Google Chrome.app/Contents/MacOS"]))
      .find(Boolean)
  );
}

/**
 * Chromium without its windows, which opens a page in under half the time. `CHROMIUM` overrules it.
 * @returns {string | undefined}
 */
export function findHeadlessShell() {
  return process.env.CHROMIUM ?? which("chromium-headless-shell") ?? which("chrome-headless-shell");
}

/** @returns {string | undefined} */
export function findFirefox() {
  return (
    process.env.FIREFOX ??
    which("firefox-esr") ??
    which("firefox", ["/Applications/Firefox.app/Contents/MacOS"])
  );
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
  return ["/usr/bin/sphinx-build", which("sphinx-build")].find(
    (path) => path && spawnSync(path, ["--version"]).status === 0,
  );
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
    apt: "firefox-esr",
    dnf: "firefox",
    pacman: "firefox",
    brew: "firefox",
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
