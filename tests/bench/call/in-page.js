// What runs in the page: the calls, through the package's public side, in nanoseconds a symbol.
import { load } from "/lib/index.js";

const lyndon = await load();
const bytesAt = async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer());
const textOf = (bytes) => new TextDecoder().decode(bytes.map((byte) => byte & 127));

async function longCalls(path) {
  const word = await bytesAt(path);
  const text = textOf(word);
  const into = new Uint32Array(word.length);
  const calls = {
    into: () => lyndon.inverseLyndonArray(word, { into }),
    textInto: () => lyndon.inverseLyndonArray(text, { into }),
    array: () => lyndon.inverseLyndonArray(word),
    icfl: () => lyndon.icfl(word),
    runs: () => lyndon.runs(word),
  };
  return { symbols: word.length, calls };
}

/** The word, cut into reads. Each is a value of its own, as a parser would give it. */
async function readCalls(path, length, count) {
  const word = await bytesAt(path);
  const reads = Array.from({ length: count }, (_, k) => word.slice(k * length, (k + 1) * length));
  const texts = reads.map(textOf);
  const into = new Uint32Array(length);
  const each = (words, call) => () => words.reduce((sum, read) => sum + call(read), 0);
  const calls = {
    icfl: each(reads, (read) => lyndon.icfl(read).cuts.length),
    textIcfl: each(texts, (read) => lyndon.icfl(read).cuts.length),
    factors: each(texts, (read) => [...lyndon.icfl(read)].length),
    alphabet: each(texts, (read) => lyndon.icfl(read, { alphabet: "dcba" }).cuts.length),
    into: each(reads, (read) => lyndon.inverseLyndonArray(read, { into })[0]),
    runs: each(reads, (read) => lyndon.runs(read).starts.length),
  };
  return { symbols: length * count, calls };
}

let subject;

export async function prepare(path, reads) {
  subject = await (reads ? readCalls(path, reads.length, reads.count) : longCalls(path));
  return Object.keys(subject.calls);
}

export function time(name) {
  const start = performance.now();
  subject.calls[name]();
  return ((performance.now() - start) * 1e6) / subject.symbols;
}
