// Calls that reuse memory: the caller's `into`, and the engine's own desk.
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { InputError, load } from "../../web/index.ts";
import { generate } from "../../web/word/generators.ts";
import * as oracle from "./oracle.js";

const lyndon = await load();

describe.each([
  ["inverseLyndonArray", "inverse"],
  ["lyndonArray", "standard"],
])("%s with into", (name, mode) => {
  const byDefinition = (word) => oracle.analyze(word, mode).lambda.slice(1, -1);

  test.each([
    ["text", "aababbaa", "aababbaa"],
    ["text of more units than symbols", "😀e\u0301😀", "bab"],
    ["bytes", Uint8Array.of(1, 0, 0, 1, 0), "baaba"],
    ["a plain array", [2 ** 40, 0, 7], "cab"],
    ["the empty word", "", ""],
  ])("fills as many places as %s has symbols, and returns those", (_, word, alike) => {
    const expected = byDefinition(alike);
    for (const spare of [0, 2]) {
      const memory = new Uint32Array(1 + expected.length + spare).fill(99);
      const result = lyndon[name](word, { into: memory.subarray(1) });
      expect([...result]).toEqual(expected);
      expect([result.buffer === memory.buffer, result.byteOffset]).toEqual([true, 4]);
      expect([...memory]).toEqual([99, ...expected, ...Array(spare).fill(99)]);
    }
  });

  test("takes an alphabet, and an array from another realm", () => {
    const into = runInNewContext("new Uint32Array(7)");
    lyndon[name]("GATTACA", { alphabet: "TGCA", into });
    expect([...into]).toEqual(byDefinition("bdaadcd"));
  });

  test("serves a long word", () => {
    const word = generate({ length: 100_000, sigma: 4 });
    const result = lyndon[name](word, { into: new Uint32Array(100_001) });
    expect(result.join()).toBe(lyndon.analyze(word, { mode }).lambda.subarray(1, -1).join());
  });

  test("may lie next to the word in one buffer", () => {
    const buffer = new ArrayBuffer(36);
    const word = new Uint8Array(buffer, 16, 4);
    word.set([1, 0, 1, 1]);
    for (const offset of [0, 20]) {
      const into = new Uint32Array(buffer, offset, 4);
      expect([...lyndon[name](word, { into })]).toEqual(byDefinition("babb"));
    }
  });

  const shared = new Uint32Array(8);
  test.each([
    ["abc", [0, 0, 0], /must be a Uint32Array; it is an object of type Array/],
    ["abc", new Int32Array(3), /must be a Uint32Array.*Int32Array/],
    ["abc", new ArrayBuffer(12), /must be a Uint32Array.*ArrayBuffer/],
    ["abc", null, /must be a Uint32Array; it is null/],
    ["abc", shared.subarray(6), /too short: its length is 2, and the word has 3 symbols/],
    [shared, shared, /overlaps the word/],
    [new Uint8Array(shared.buffer, 15, 2), shared.subarray(0, 4), /overlaps the word/],
    [new Uint8Array(shared.buffer, 15, 2), shared.subarray(4), /overlaps the word/],
  ])("refuses a bad one, and writes nothing (%#)", (word, into, message) => {
    const call = () => lyndon[name](word, { into });
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
    expect(call).toThrow(expect.objectContaining({ code: "invalid-option" }));
    expect(shared).toEqual(new Uint32Array(8));
  });
});

test("words around the size of the kept desk follow each other in any order and form", () => {
  for (const length of [65_535, 3, 65_536, 16_384, 65_537, 0, 16_385, 300_000, 3]) {
    const bytes = new Uint8Array(length).fill(97).fill(98, -1);
    const text = new TextDecoder().decode(bytes);
    for (const word of [bytes, text, text.replace("b", "é"), Uint16Array.from(bytes)]) {
      expect([...lyndon.icfl(word).cuts]).toEqual(length ? [0, length - 1, length] : [0]);
    }
  }
});

test("many reads from one reused array each keep their own factors", () => {
  const read = new Uint8Array(150);
  const wordOf = (seed) => generate({ length: 150, sigma: 4, seed });
  const all = Array.from({ length: 250 }, (_, seed) => {
    read.set(wordOf(seed));
    return lyndon.icfl(read);
  });
  all.forEach((factors, seed) => {
    expect([...factors].flatMap((factor) => [...factor]).join()).toBe(wordOf(seed).join());
    for (const factor of factors) expect(factor.buffer.byteLength).toBe(factor.length);
  });
});
