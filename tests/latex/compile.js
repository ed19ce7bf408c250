import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.js";

/** Runs the engine in build/latex/NAME, where the pages stay to be looked at. */
export function compile(name, preamble, body, engine = "pdflatex") {
  const cwd = join(root, "build/latex", name);
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  writeFileSync(
    join(cwd, "main.tex"),
    `${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`,
  );
  spawnSync(engine, ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "main"], {
    cwd,
  });
  const log = readFileSync(join(cwd, "main.log"), "latin1");
  const poppler = (tool, ...args) => execFileSync(tool, args, { cwd, maxBuffer: 2 ** 26 });
  return {
    complaints:
      log.match(
        /^(!|Overfull|Missing character|LaTeX Font Warning|.*Float too large|Package inverse-lyndon).*/gm,
      ) ?? [],
    /** The text of each page. */
    pages: () =>
      poppler("pdftotext", "-layout", "main.pdf", "-").toString().split("\f").slice(0, -1),
    /** The lower right corner of each word, in points from the top left. */
    words: () =>
      Array.from(
        poppler("pdftotext", "-bbox", "main.pdf", "-")
          .toString()
          .matchAll(/xMax="([\d.]+)" yMax="([\d.]+)">/g),
        ([, right, bottom]) => ({ right: Number(right), bottom: Number(bottom) }),
      ),
    fonts: () => poppler("pdffonts", "main.pdf").toString(),
    /** In points, to a tenth. */
    leastFontSize() {
      // pdftohtml rounds sizes to whole points, so it reads a copy ten times as large.
      const paper = /Page size: +([\d.]+) x ([\d.]+)/.exec(poppler("pdfinfo", "main.pdf"));
      // On a square, since pdftocairo would turn a wide sheet upright.
      const side = String(Math.round(10 * Math.max(...paper.slice(1))));
      const larger = ["-pdf", "-expand", "-paperw", side, "-paperh", side];
      poppler("pdftocairo", ...larger, "main.pdf", "large.pdf");
      const xml = poppler("pdftohtml", "-xml", "-i", "-stdout", "-zoom", "1", "large.pdf");
      const sizes = xml.toString().matchAll(/<fontspec id="\d+" size="(\d+)"/g);
      return Math.min(...Array.from(sizes, ([, size]) => size / 10));
    },
    /** The first page: a byte a pixel in grey, else three. */
    pixels(...options) {
      const image = poppler("pdftoppm", "-r", "150", "-singlefile", ...options, "main.pdf");
      return image.subarray(
        /^P\d\s+\d+ \d+\s+255\s/.exec(image.toString("latin1", 0, 32))[0].length,
      );
    },
  };
}
