// The downloads, in the programs that people give them to.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bedName } from "../../web/site/pages/explore/downloads/bed-name.js";
import { DOWNLOAD_JOBS } from "../../web/site/pages/explore/downloads/jobs.js";
import { readSource } from "../../web/site/sources/read-source.js";
import { recordWord } from "../../web/site/sources/record-set.js";
import { randomText } from "../browser/opening.js";
import * as oracle from "./oracle.js";

const context = { report: async () => {}, transfer() {} };
const ordering = { mode: "inverse", alphabet: "" };
const textOf = async (job, input) => (await DOWNLOAD_JOBS[job](input, context)).text();

async function recordsOf(text) {
  const source = { kind: "file", name: "x", content: new Blob([text]), readAs: "text" };
  return (await readSource(source)).records;
}

/** Writes the files into a new folder, and gives what runs a program there. */
function folderWith(files) {
  const cwd = mkdtempSync(join(tmpdir(), "next-tool-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return (program, ...args) =>
    execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" }).trimEnd().split("\n");
}

// biome-ignore format: a table
const NAMES = [
  ["chr1 a track", "chr1"], ["gi|1|ref|A.1|", "gi|1|ref|A.1|"], ["chrom1", "chrom1"],
  ["track1", "_track1"], ["BROWSER", "_BROWSER"], ["#a", "_#a"], ["!a", "_!a"], ["chrom", "_chrom"],
  ["visibility", "_visibility"], ["gène", "g_ne"],
  ["g one", "g_11"], ["g two", "g_12_"], ["g_12", "g_12"],
];
const WORDS = NAMES.map((_, k) => randomText(150, "ACGT", k + 1));
const FILE = NAMES.map(([header], k) => `>${header}\n${WORDS[k]}\n`).join("");

test("a BED keeps a record's name unless a tool would misread it, and then says why", async () => {
  const records = await recordsOf(FILE);
  const names = NAMES.map((_, k) => bedName(records, k, "file"));
  expect(names.map(({ name }) => name)).toEqual(NAMES.map(([, name]) => name));
  expect(names.map(({ reason }) => reason === undefined)).toEqual(
    NAMES.map(([header, name]) => header.split(" ")[0] === name),
  );
  expect(names[3].reason).toContain("skip");
  expect(names[10].reason).toContain("not unique");
  expect(bedName(await recordsOf("abc"), 0, "track").name).toBe("_track");
});

test("bedtools fetches every record's own factors", { tags: ["slow"] }, async () => {
  const records = await recordsOf(FILE);
  for (const [k, sequence] of WORDS.entries()) {
    const { name: chromosome, reason } = bedName(records, k, "file");
    const input = { word: recordWord(records, k), ordering, chromosome };
    const run = folderWith({
      "a.bed": await textOf("factorsBed", input),
      "a.fa": reason ? await textOf("recordFasta", input) : FILE,
    });
    const fetched = run("bedtools", "getfasta", "-tab", "-fi", "a.fa", "-bed", "a.bed");
    expect(fetched.map((line) => line.split("\t")[1])).toEqual(oracle.icfl(sequence));
    expect(run("bedtools", "merge", "-i", "a.bed")).toEqual([`${chromosome}\t0\t150`]);
  }
});

test("each factor of each record has a row", async () => {
  const records = await recordsOf('>=1+1\nACAGTTAC\n>b, "c"\nTTGTTTAC\n');
  const rows = (start, word) =>
    Object.entries({ ICFL: oracle.icfl(word), CFL: oracle.cfl(word) }).flatMap(([name, factors]) =>
      factors.map(({ length }, k) => {
        const from = factors.slice(0, k).join("").length;
        return [start, name, k + 1, from, from + length, length].join();
      }),
    );
  expect((await textOf("factorsCsv", { records, alphabet: "" })).split("\r\n")).toEqual([
    "record,name,factorization,factor,start,end,length",
    ...rows("1,'=1+1", "ACAGTTAC"),
    ...rows('2,"b, ""c"""', "TTGTTTAC"),
    "",
  ]);
});

test("Python's csv reads the factors of A⁷⁰⁰⁰⁰", { tags: ["slow"] }, async () => {
  const records = await recordsOf(`>a\n${"A".repeat(70_000)}\n`);
  const run = folderWith({ "a.csv": await textOf("factorsCsv", { records, alphabet: "" }) });
  const program = `import csv, collections
rows = csv.DictReader(open("a.csv", newline=""))
print(dict(collections.Counter((row["factorization"], row["length"]) for row in rows)))`;
  expect(run("python3", "-c", program)).toEqual(["{('ICFL', '70000'): 1, ('CFL', '1'): 70000}"]);
});
