// The command, as installed from the tarball and called from a shell.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { delimiter, join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/shell.js";
import { figure } from "../../web/figure/index.ts";
import { useBrowser } from "../browser/fixture.js";
import { expectPicture, WORD } from "../browser/hosting/picture.js";
import { emptyFolder, packBuild, runIn } from "../hosts/project.js";
import { allWords, cfl, icfl, inverseLyndonArray, lyndonArray } from "../unit/oracle.js";
import { FENCES } from "./fences.js";

let folder;
let env;
const write = (name, content) => writeFileSync(join(folder, name), content);
const read = (name) => readFileSync(join(folder, name), "utf8");

function shell(line, input = "") {
  const options = { cwd: folder, env, input, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync("bash", ["-o", "pipefail", "-c", line], options);
  return { status, stdout, stderr };
}

const call = (args, input) => shell(`inverse-lyndon ${args}`, input);

function output(args, input) {
  const { status, stdout, stderr } = call(args, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

const WORDS = allWords("ACG", 4).filter(Boolean);
const LONG = 3_000_000;

beforeAll(async () => {
  folder = emptyFolder();
  write("package.json", "{}");
  await runIn(folder, "npm", "install", "--offline", await packBuild());
  env = { ...process.env, TERM: "xterm" };
  env.PATH = join(folder, "node_modules/.bin") + delimiter + env.PATH;
  write("all.fa", WORDS.map((word, k) => `>w${k} a remark\n${word}\n`).join(""));
  write("long.fa", `>long\n${"A".repeat(LONG)}\n`);
  write("two.fa", ">one\nGATTACA\n>two\nGANNA\n");
  write("genome.fa.gz", gzipSync(read("two.fa")));
});

describe("results", () => {
  test.each([
    ["array", "array", inverseLyndonArray],
    ["array --mode standard", "array", lyndonArray],
    ["icfl", "factors", icfl],
    ["cfl", "factors", cfl],
    ["icfl --lengths", "lengths", (word) => icfl(word).map(({ length }) => length)],
  ])("%s gives each record what the definition does", (args, key, oracle) => {
    expect(output(`${args} all.fa`)).toBe(
      WORDS.map((word, k) => `w${k}\t${oracle(word).join(" ")}\n`).join(""),
    );
    expect(JSON.parse(output(`${args} --json all.fa`))).toMatchObject(
      WORDS.map((word, k) => ({ name: `w${k} a remark`, [key]: oracle(word) })),
    );
  });

  test.each([
    ["icfl --word aababbaa", "", "aa ba bbaa\n"],
    ["icfl --word ''", "", "\n"],
    ["icfl", "aababbaa", "aa ba bbaa\n"],
    ["icfl -", gzipSync("@r\nAACACCAA\n+\nIIIIIIII\n"), "r\tAA CA CCAA\n"],
    ["icfl <(printf aababbaa)", "", "aa ba bbaa\n"],
    ["array -w GATTACA --alphabet TGCA", "", "1 4 2 1 3 1 1\n"],
    ["runs -w mississippi", "", "1\t8\t3\n2\t4\t1\n5\t7\t1\n8\t10\t1\n"],
    ["runs --min-length 3", ">m\nMISSISSIPPI\n", "m\t1\t8\t3\n"],
    ["runs -w abc", "", ""],
    ["cfl --symbols integers", "[30, 4, 100]", "30 4,100\n"],
    ["cfl --symbols integers -w '30 4 100' -a '100 30 4'", "", "30,4 100\n"],
    ["cfl --symbols integers --lines join", "31\n4\n", "31 4\n"],
    ["cfl --symbols integers --lines records", "3 1\n4\n", "line_1\t3 1\nline_2\t4\n"],
    ["cfl --exact", Buffer.of(255, 0, 10), "255 0,10\n"],
    ["cfl --lines join", "ba\nb\n", "b ab\n"],
    ["cfl --lines records", "ba\nab\n", "line_1\tb a\nline_2\tab\n"],
    ["cfl", ">seq 1\nCA\n>seq 2\nAC\n", "seq_1\tC A\nseq_2\tAC\n"],
  ])("%s", (args, input, expected) => {
    expect(output(args, input)).toBe(expected);
  });

  test("JSON has the cuts, the runs' fields, and the file if there are several", () => {
    expect(JSON.parse(output("icfl --json -w aababbaa"))).toEqual([
      { name: "", factors: ["aa", "ba", "bbaa"], cuts: [0, 2, 4, 8] },
    ]);
    write("word.txt", "abab");
    expect(JSON.parse(output("runs --json word.txt -", "ab"))).toEqual([
      { file: "word.txt", name: "", runs: [{ start: 0, end: 4, period: 2 }] },
      { file: "standard input", name: "", runs: [] },
    ]);
    expect(output("cfl word.txt -", ">x\nCA")).toBe("word.txt\tab ab\nx\tC A\n");
  });

  test("no symbol passes for a separator, and printf restores it", () => {
    const word = "é\\n b\t\n\x1b😀\u00a0";
    write("odd.txt", word);
    const factors = output('cfl -w "$(cat odd.txt)"').slice(0, -1);
    expect(factors.split(/\s/)).toHaveLength(cfl([...word]).length);
    expect(shell('LC_ALL=C.UTF-8; printf %b "$(tr -d " ")"', factors).stdout).toBe(word);
  });

  test("notes go to standard error, unless it is asked to be quiet", () => {
    const damaged = ">a\nga\n>b\nGA>c\nTT\n";
    expect(call("cfl", damaged)).toEqual({
      status: 0,
      stdout: "a\tG A\n",
      stderr: expect.stringMatching(/^inverse-lyndon: standard input: Line 4 .*\n.*upper case/),
    });
    expect(call("cfl --quiet", damaged).stderr).toBe("");
    expect(call("cfl", ">g\nA\n>g\nC\n").stderr).toContain("not unique");
  });

  test("bedtools reads every run, and never fetches one from the wrong record", () => {
    const headers = ["track1", "#x", "g #1", "g", "g_3", "é1", "è1", "plain"];
    const words = headers.map((_, k) => `C${"A".repeat(k + 2)}G`);
    const fasta = (names) => names.map((name, k) => `>${name}\n${words[k]}\n`).join("");
    const runs = words.map((word) => word.slice(1, -1));
    write("given.fa", fasta(headers));
    expect(call("runs given.fa > a.bed").stderr).toMatch(/"track1" "_track1"[\s\S]*renamed: 6/);
    const names = read("a.bed").match(/^\S+/gm);
    write("renamed.fa", fasta(names));
    const fetched = (file) =>
      shell(`bedtools getfasta -tab -fi ${file} -bed a.bed`).stdout.match(/\w+$/gm);
    expect(fetched("renamed.fa")).toEqual(runs);
    expect(fetched("given.fa")).toEqual([runs[4], runs[7]]);
  });

  test("a note on how else to read the text names the option, until it is given", () => {
    expect(call("cfl", "[3, 1, 4]").stderr).toContain("add --symbols integers");
    expect(call("cfl --symbols integers", "[3, 1, 4]").stderr).toBe("");
    expect(call("cfl", "abaab\nbabab\naabba").stderr).toContain("set --lines");
  });

  test("a long result comes whole, with nothing on a standard error that is no terminal", () => {
    const expected = Array.from({ length: LONG }, (_, k) => LONG - k).join(" ");
    const { stdout, stderr } = call("array long.fa");
    expect([stdout === `long\t${expected}\n`, stderr]).toEqual([true, ""]);
  });

  test("it ends quietly under head", () => {
    expect(call("array long.fa | head -c 12")).toEqual({
      status: 0,
      stdout: "long\t3000000",
      stderr: "",
    });
  });

  test("a terminal sees progress for long work alone, and is left clean", () => {
    const onTerminal = (args) =>
      shell(`python3 -c 'import pty; pty.spawn(["sh", "-c", "inverse-lyndon ${args}"])'`).stdout;
    const shown = onTerminal("runs long.fa > runs.tsv");
    expect(shown).toMatch(/Reading 3 MB of long.fa[\s\S]*Record 1 of 1/);
    expect(shown.endsWith("\r\x1b[K")).toBe(true);
    expect(read("runs.tsv")).toBe(`long\t0\t${LONG}\t1\n`);
    expect(onTerminal("runs --quiet long.fa")).toBe(`long\t0\t${LONG}\t1\r\n`);
    expect(onTerminal("icfl -w aababbaa")).toBe("aa ba bbaa\r\n");
  });
});

describe("figure", () => {
  test.each([
    ["a.svg --select 2 --theme dark", "svg", { select: 2, theme: "dark" }],
    ["a.SVG --layers 'next-arcs lambda' --wrap", "svg", { layers: "next-arcs lambda", wrap: true }],
    ["a.tex --view steps --step 3", "tikz", { view: "steps", step: 3 }],
    ["a.tex --range 1-3", "beamer", { range: "1-3" }],
    ["a.tex --format latex", "latex", {}],
    ["a.md --base 0", "markdown", { base: 0 }],
    ["a.csv --mode standard", "csv", { mode: "standard" }],
    ["a.json --alphabet ba", "json", { alphabet: "ba" }],
  ])("-o %s is what figure() gives", async (args, format, options) => {
    expect(output(`figure --word ${WORD} -o ${args}`)).toBe("");
    expect(read(args.split(" ")[0])).toBe(await figure({ word: WORD, ...options }, format));
  });

  test("works in a pipe", async () => {
    expect(output("figure", ">x\nGATTACA\n")).toBe(await figure({ word: "GATTACA" }, "svg"));
  });
});

test.each([
  ["icfl missing.fa", 1, /missing.fa: There is no such file.*--word/],
  ["icfl node_modules", 1, "node_modules: It is a folder"],
  ["icfl", 1, "standard input: The file is empty"],
  ["icfl <(head -c 25 genome.fa.gz)", 1, /gzip/i],
  ["icfl < /dev/zero", 1, "too large"],
  ["icfl -w abc -a ab", 1, 'The alphabet lacks "c"'],
  ["icfl --symbols integers -w '1 2.5'", 1, 'Item 2 of the word is "2.5"'],
  ["icfl --symbols integers <(printf '>a\\n3 1 4')", 1, "for plain text"],
  ["figure -w ab --view nothing -o bad.svg", 1, '"view" must be'],
  ["figure two.fa -o bad.svg", 1, "2 records"],
  ["figure long.fa -o bad.svg", 1, "3,000,000"],
  ["figure -w ab -o missing/bad.svg", 1, "missing/bad.svg: no such file"],
  ["figure -w ab -o bad.png", 2, "must end in .svg"],
  ["lcfi", 2, '"lcfi" is no command'],
  ["icfl --alfabet ab", 2, "--alfabet is no option"],
  ["icfl --word", 2, "--word"],
  ["icfl -w a b", 2, "not both"],
  ["icfl -w a --min-length 2", 2, "goes with the command runs"],
  ["--word ab", 2, "goes with the command array, icfl"],
  ["runs -w a --min-length 1.5", 2, '"1.5"'],
  ["array -w a --mode reverse", 2, "inverse or standard"],
  ["--port http", 2, '"http"'],
])("%s fails, with the cause and no stack", (args, status, cause) => {
  const result = call(args);
  expect(result).toMatchObject({ status, stdout: "" });
  expect(result.stderr).toMatch(cause);
  expect(result.stderr).toMatch(/^inverse-lyndon: .*\n(See .*\n)?$/);
  expect(existsSync(join(folder, "bad.svg"))).toBe(false);
});

test("a record that fails is named, after the results before it", () => {
  expect(call("icfl --lengths --alphabet ACGT two.fa")).toEqual({
    status: 1,
    stdout: "one\t2 5\n",
    stderr: expect.stringContaining('two.fa, record 2 (two): The alphabet lacks "N"'),
  });
});

test.runIf(existsSync("/dev/full"))("a full disk is a failure", () => {
  const { status, stderr } = call("icfl -w ab > /dev/full");
  expect([status, stderr]).toEqual([1, expect.stringContaining("no space left")]);
});

test("--version is the package's, and --help and the manual name the same options", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(output("--version")).toBe(`${version}\n`);
  const optionsIn = (text) => new Set(text.match(/(?<![\w-])--[a-z][a-z-]*/g));
  const manual = readFileSync(join(root, "docs/command.md"), "utf8");
  expect(optionsIn(output("icfl --help"))).toEqual(optionsIn(manual));
});

test.each(FENCES.filter(({ language }) => language === "console"))(
  "$place prints what it shows",
  ({ code }) => {
    for (const example of code.split(/^\$ /m).slice(1)) {
      const [, line, shown] = example.match(/^(.*)\n([\s\S]*)$/);
      const { status, stdout } = shell(line.replace("npx ", ""));
      expect([status, stdout], line).toEqual([0, shown]);
    }
  },
);

describe("with no command", () => {
  const browser = useBrowser();

  async function start(args, more) {
    const server = spawn("inverse-lyndon", args, { cwd: folder, env: { ...env, ...more } });
    onTestFinished(() => server.kill());
    const [line] = await once(server.stdout, "data");
    return String(line).match(/http:\/\/127\.0\.0\.1:\d+\//)[0];
  }

  test("it serves the site, and nothing beside it", async () => {
    const address = await start(["--port", "0"]);
    const page = await browser.newPage();
    await page.goto(`${address}#word=${WORD}`);
    await expectPicture(page.locator("inverse-lyndon"));
    for (const path of ["/../command.js", "/%2e%2e/command.js", "/%", "/none.html"]) {
      const [response] = await once(get(address, { path }), "response");
      expect(response.resume().statusCode, path).toBe(404);
    }
  });

  test("it moves on from a busy port, unless --port names it", async () => {
    const other = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => other.close());
    await once(other, "listening");
    const { port } = other.address();
    expect((await fetch(await start([], { PORT: port }))).status).toBe(200);
    const { status, stderr } = call(`--port ${port}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining("already in use")]);
  });
});
