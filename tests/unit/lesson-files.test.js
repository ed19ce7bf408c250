// A lecturer's Markdown file, and what the build makes of it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileLessons } from "../../scripts/lessons/compile.js";
import { PICTURES } from "../../scripts/lessons/picture.js";

function compile(files) {
  const folder = mkdtempSync(join(tmpdir(), "lessons-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return compileLessons(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const block = (settings) => `\`\`\`picture\n${settings}\n\`\`\``;
const PICTURE = block("show: borders\nword: abab");
const lesson = (body = "Text.", picture = PICTURE, heading = "An idea {#idea}") =>
  `# Runs\n\nIn short.\n\n## ${heading}\n\n${picture}\n\n${body}\n`;
const screenOf = (body) => compile({ "8-runs.md": lesson(body) })[0].screens[0];
const manual = readFileSync(new URL("../../docs/writing-lessons.md", import.meta.url), "utf8");

test("a file becomes a lesson, split into idea, explanation and example", () => {
  expect(compile({ "8-runs.md": lesson("Idea.\n\n---\n\nMore.\n\n> About `abab`.") })).toEqual([
    {
      name: "runs",
      title: "Runs",
      summary: "<p>In short.</p>",
      screens: [
        {
          name: "idea",
          title: "An idea",
          picture: { show: "borders", word: "abab" },
          idea: "<p>Idea.</p>",
          explanation: "<p>More.</p>",
          example: "<p>About <code>abab</code>.</p>",
        },
      ],
    },
  ]);
});

test("lessons are ordered by number, and other files are left alone", () => {
  const files = { "10-c.md": lesson(), "2-a.md": lesson(), "2.5-b.md": lesson(), "notes.txt": "" };
  expect(compile(files).map(({ name }) => name)).toEqual(["a", "b", "c"]);
});

test("a file saved on Windows reads the same", () => {
  const saved = `\ufeff${lesson().replaceAll("\n", "\r\n")}`;
  expect(compile({ "8-runs.md": saved })).toEqual(compile({ "8-runs.md": lesson() }));
});

test("formulas become MathML, and dollar signs outside them stay text", () => {
  const { idea } = screenOf("$x_i * y_j * z$ costs \\$1 or `$2`.\n\n$$\\next[i] < \\$$$");
  expect(idea.match(/<math/g)).toHaveLength(2);
  expect(idea).toMatch(/<msub><mi[^>]*>x<\/mi>/);
  expect(idea).toContain("costs $1 or <code>$2</code>");
  expect(idea).toMatch(/<math display="block".*class="next".*&lt;/);
  expect(idea).not.toMatch(/<em>|style=/);
});

test("what follows a pause waits for a press, and a term can name its mark", () => {
  const { idea, explanation, pauses } = screenOf(
    "[**Arcs**](mark:next-arcs).\n\n. . .\n\nLater.\n\n---\n\nWith it.\n\n. . .\n\n. . .\n\nLast.",
  );
  expect(idea).toMatch(/^<p><span data-mark="next-arcs" tabindex="0"><strong>Arcs<\/strong>/);
  expect(idea).toMatch(/<\/p><div data-after="1"><p>Later\.<\/p><\/div>$/);
  expect(explanation).toBe(
    '<div data-after="1"><p>With it.</p></div><div data-after="3"><p>Last.</p></div>',
  );
  expect(pauses).toBe(3);
});

test.each([
  ["no title", "Text.", /first line must be the title/],
  ["nothing in it", "", /first line must be the title/],
  ["no screen", "# Runs", /no screen/],
  ["an unnamed screen", lesson("", PICTURE, "An idea"), /screen “An idea”: .*\{#first-idea\}/],
  ["two screens of one name", lesson(`## Again {#idea}\n\n${PICTURE}`), /also named “idea”/],
  ["a formula in a title", lesson("", PICTURE, "On $x$ {#x}"), /must be plain text/],
  ["no picture", lesson("Text.", ""), /one picture block, and has 0/],
  ["two pictures", lesson(PICTURE), /one picture block, and has 2/],
  [
    "an unknown picture",
    lesson("", block("show: tree\nword: a")),
    /“show” must be one of .*“tree”/,
  ],
  ["no word", lesson("", block("show: borders")), /no “word”/],
  ["a stray line", lesson("", block("show borders")), /“show borders” is not “setting: value”/],
  ["a doubled setting", lesson("", block("word: a\nword: b")), /sets “word” twice/],
  ["a foreign setting", lesson("", block("show: borders\nword: a\ncase: 1")), /no setting “case”/],
  ["a bad focus", lesson("", block("show: steps\nword: a\nfocus: seam")), /“focus” must be one of/],
  ["a bad step", lesson("", block("show: steps\nword: a\nstep: two")), /whole number; it is “two”/],
  ["a backward range", lesson("", block("show: steps\nword: a\nrange: 9-2")), /must run forwards/],
  ["bad stops", lesson("", block("show: next\nword: a\nstops: ?1")), /such as 3 5\? 8/],
  ["a step and stops", lesson("", block("show: next\nword: a\nstep: 1\nstops: 1")), /keep one/],
  ["bad layers", lesson("", block("show: steps\nword: a\nlayers: 3")), /names of layers/],
  ["a foreign question", lesson("", block("show: steps\nword: a\nask: sum")), /one of walk/],
  ["a bad mark", lesson('[arcs](mark:a"b)'), /must be a term or a layer/],
  ["a far position", lesson("", block("show: compare\nword: a\nselect: 4")), /from 1 to 3/],
  ["an unknown command", lesson("$\\lamda$"), /\$\\lamda\$ is not valid: .*\\lamda/],
  ["an open formula", lesson("So $x_i is large."), /“\$x_i is large\.” has no closing \$/],
  ["HTML", lesson("<video src=a.mp4>"), /HTML is not allowed/],
  ["an image", lesson("![tree](tree.png)"), /tree\.png would be missing offline/],
  ["a deep heading", lesson("### Aside"), /“Aside” is too deep/],
])("a file with %s stops the build, which names the file and the cause", (_, text, cause) => {
  const build = () => compile({ "8-runs.md": text });
  expect(build).toThrow(/8-runs\.md: /);
  expect(build).toThrow(cause);
});

test("a file's name must give a place and a name of its own", () => {
  expect(() => compile({ "runs.md": lesson() })).toThrow(/runs\.md: .*such as 8-runs\.md/);
  expect(() => compile({ "1-a.md": lesson(), "2-a.md": lesson() })).toThrow(/2-a\.md: .*named “a”/);
});

test("the manual's example compiles, and its tables name every picture, focus and question", () => {
  const [, example] = /^````md\n(.*?)^````/ms.exec(manual);
  expect(compile({ "8-squares.md": example })[0].screens[0].example).not.toBe("");
  for (const [name, { focus = [], ask = [] }] of Object.entries(PICTURES))
    for (const word of [name, ...focus, ...ask]) expect(manual).toContain(`\`${word}\``);
});
