// Programs and pages act on the codes of errors and notes, so each stays with its cause.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { load } from "../../web/index.js";
import { readFile } from "../../web/word/files/read-file.js";
import { generate } from "../../web/word/generators.js";
import { attempt } from "../../web/word/input-error.js";
import { parseIntegers } from "../../web/word/integers.js";

const lyndon = await load();
const bytes = (text) => Buffer.from(text, "latin1");
const packed = (text, layers = 1) => gzipSync(layers > 1 ? packed(text, layers - 1) : text);

class MovedFile extends Blob {
  slice = () => ({ arrayBuffer: () => Promise.reject(new Error("gone")) });
}

test.each([
  ["invalid-word", () => lyndon.icfl(7)],
  ["invalid-word", () => lyndon.icfl([1, -1])],
  ["invalid-word", () => parseIntegers("1 x")],
  ["invalid-alphabet", () => parseIntegers("1 x", "alphabet")],
  ["invalid-alphabet", () => lyndon.icfl("ab", { alphabet: 7 })],
  ["invalid-alphabet", () => lyndon.icfl("ab", { alphabet: "aab" })],
  ["invalid-alphabet", () => lyndon.icfl("ab", { alphabet: "a" })],
  ["invalid-option", () => lyndon.icfl("ab", "ba")],
  ["invalid-option", () => lyndon.analyze("ab", { mode: "other" })],
  ["invalid-option", () => generate({ family: "other" })],
  ["invalid-option", () => generate({ length: -1 })],
  ["too-long", () => lyndon.trace("a".repeat(10_001))],
])("bad input %# is %s", (code, compute) => {
  expect(attempt(compute).code).toBe(code);
});

const FOR_GOOD = ["empty-file", "unreadable-file", "damaged-gzip", "too-long"];

test.each([
  ["empty-file", ""],
  ["empty-file", packed("")],
  ["unreadable-file", 7],
  ["unreadable-file", new MovedFile(["ab"])],
  ["damaged-gzip", packed("ab").subarray(0, -1)],
  ["damaged-gzip", Buffer.concat([packed("ab"), bytes("ab")])],
  ["too-long", packed("ab", 5)],
  ["blank-file", " \n"],
  ["unsupported-format", "%PDF-1.7"],
  ["unsupported-format", "\x01\x02\x03abc"],
  ["damaged-file", ">a\n"],
  ["damaged-file", "@a\nACGT\n+\nII"],
  ["damaged-file", bytes("\xff\xfea\0b")],
  ["damaged-file", `>a\nACGT\n>${"b".repeat(1e6)}\nACGT`],
])("refusal %# is %s, which tells whether exact bytes would do", async (code, content) => {
  await expect(readFile(content)).rejects.toHaveProperty("code", code);
  const exact = await readFile(content, { exact: true }).catch((error) => error);
  expect(exact.code ?? exact.kind).toBe(FOR_GOOD.includes(code) ? code : "bytes");
});

test.each([
  [["damage"], ">a\nAC1T\n>b\nACGT"],
  [["nested-gzip"], packed("ab", 2)],
  [["gzip-padding"], Buffer.concat([packed("ab"), bytes("\0")])],
  [["utf-16", "byte-order-mark"], bytes("\xff\xfea\0b\0")],
  [["guessed-encoding"], bytes("caf\xe9")],
  [["not-records"], "> Thanks for the letter."],
  [["folded-line-ends", "blanks"], "a\r\nb\n"],
  [["title", "comments", "folded-case", "empty-records"], "Title\n;c\n>a\nacgt\n>b"],
  [["quality-scores"], "@a\nACGT\n+\nIIII"],
])("notes of the kinds %j", async (codes, content) => {
  expect((await readFile(content)).notes.map(({ code }) => code)).toEqual(codes);
});
