// The lessons' Markdown files, to the module "compiled:lessons".
/** @import { Token, Tokens } from "marked" */
/** @import { Lesson, Screen } from "../../web/site/pages/lessons/lesson.js" */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { readPicture } from "./picture.js";
import { blocksOf, htmlOf } from "./prose.js";

const NAME = "[a-z][a-z0-9-]*";
const MODULE = "compiled:lessons";

/** @param {string} folder @returns {import("vite").Plugin} */
export function lessonsPlugin(folder) {
  return {
    name: "lessons",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: (id) =>
      id === `\0${MODULE}` ? `export default ${JSON.stringify(compileLessons(folder))}` : undefined,
    hotUpdate({ file }) {
      const lessons = this.environment.moduleGraph.getModuleById(`\0${MODULE}`);
      if (lessons && relative(folder, dirname(file)) === "") return [lessons];
    },
  };
}

/** In the order of the numbers that the files' names start with. @param {string} folder */
export function compileLessons(folder) {
  const files = readdirSync(folder)
    .filter((file) => file.endsWith(".md") && !file.startsWith("."))
    .sort((a, b) => Number.parseFloat(a) - Number.parseFloat(b) || a.localeCompare(b));
  /** @type {Lesson[]} */
  const lessons = [];
  for (const file of files) {
    const path = join(folder, file);
    within(relative(process.cwd(), path), () => {
      const [, name] = new RegExp(`^\\d+(?:\\.\\d+)?-(${NAME})\\.md$`).exec(file) ?? [];
      if (!name) throw new Error("the file's name must be a number and a name, such as 8-runs.md");
      if (lessons.some((other) => other.name === name))
        throw new Error(`another lesson is also named “${name}”`);
      lessons.push(compileLesson(name, readFileSync(path, "utf8").replace(/^\ufeff/, "")));
    });
  }
  return lessons;
}

/** @param {string} name @param {string} source @returns {Lesson} */
function compileLesson(name, source) {
  const [title, ...blocks] = blocksOf(source);
  if (!isHeading(title, 1)) throw new Error("the first line must be the title, such as “# Runs”");
  const [summary, ...sections] = splitAt(blocks, (block) => isHeading(block, 2));
  if (sections.length === 0)
    throw new Error("there is no screen; start one with “## Its title {#its-name}”");
  /** @type {Screen[]} */
  const screens = [];
  for (const [heading, ...body] of sections) {
    const { text } = /** @type {Tokens.Heading} */ (heading);
    within(`screen “${text}”`, () => {
      const screen = compileScreen(text, body);
      if (screens.some((other) => other.name === screen.name))
        throw new Error(`another screen is also named “${screen.name}”`);
      screens.push(screen);
    });
  }
  return { name, title: plain(title.text), summary: htmlOf(summary), screens };
}

/** @param {string} heading @param {Token[]} blocks @returns {Screen} */
function compileScreen(heading, blocks) {
  const [, title, name] = new RegExp(`^(.+?)\\s*\\{#(${NAME})\\}$`).exec(heading) ?? [];
  if (!name) throw new Error("the heading must end in a name for its link, such as {#first-idea}");
  const pictures = blocks.filter((block) => block.type === "code" && block.lang === "picture");
  if (pictures.length !== 1)
    throw new Error(`it needs one picture block, and has ${pictures.length}`);
  const quotes = blocks.filter((block) => block.type === "blockquote");
  const general = blocks.filter((block) => !pictures.includes(block) && !quotes.includes(block));
  const [idea, ...rest] = splitAt(general, (block) => block.type === "hr");
  const pausesIn = (/** @type {Token[]} */ part) => part.filter(isPause).length;
  return {
    name,
    title: plain(title),
    picture: readPicture(/** @type {Tokens.Code} */ (pictures[0]).text),
    idea: pausedHtml(idea, 0),
    explanation: pausedHtml(rest.flat().slice(1), pausesIn(idea)),
    example: htmlOf(quotes.flatMap((quote) => /** @type {Tokens.Blockquote} */ (quote).tokens)),
    pauses: pausesIn(general) || undefined,
  };
}

/** @param {Token} block */
function isPause(block) {
  return block.raw.trim() === ". . .";
}

/** What follows a pause waits for one more press. @param {Token[]} blocks @param {number} before */
function pausedHtml(blocks, before) {
  const parts = splitAt(blocks, isPause).map((part, k) => {
    const text = htmlOf(part.filter((block) => !isPause(block)));
    return text && before + k > 0 ? `<div data-after="${before + k}">${text}</div>` : text;
  });
  return parts.join("");
}

/** Titles also go where there is no markup, such as the browser's tab. @param {string} title */
function plain(title) {
  if (/[$`*]/.test(title)) throw new Error(`the title “${title}” must be plain text`);
  return title;
}

/** @param {Token | undefined} block @param {number} depth @returns {block is Tokens.Heading} */
function isHeading(block, depth) {
  return block?.type === "heading" && block.depth === depth;
}

/** Each group but the first starts with a block that `isStart` accepts.
 * @param {Token[]} blocks @param {(block: Token) => boolean} isStart */
function splitAt(blocks, isStart) {
  /** @type {Token[][]} */
  const groups = [[]];
  for (const block of blocks) {
    if (isStart(block)) groups.push([]);
    groups[groups.length - 1].push(block);
  }
  return groups;
}

/** Puts the place in front of whatever goes wrong there. @param {string} place @param {() => void} work */
function within(place, work) {
  try {
    work();
  } catch (error) {
    throw new Error(`${place}: ${/** @type {Error} */ (error).message}`);
  }
}
