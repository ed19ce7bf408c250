// Whatever the course asks about any word has one answer, and it is that of the definitions.
import { expect, test } from "vitest";
import { load } from "../../web/index.ts";
import { layerNames } from "../../web/model/layers.ts";
import { VIEWS } from "../../web/views/table.ts";
import { COURSE, drawn, open, presses, sentence } from "./lesson-presses.js";
import * as oracle from "./oracle.js";

const engine = await load();
/** uses-lesson.test.js has the answers of the lesson on uses. */
const CORE = COURSE.filter(({ name }) => !name.startsWith("uses/"));
const WORDS = [
  "a",
  "ab",
  "ba",
  "aaa",
  "bab",
  "abc",
  "cba",
  "babb",
  "aabab",
  "abaabab",
  "cacabcacc",
];
const { analyze, borders, commonPrefix, frame, isInverseLyndon, isLyndon, lce, precedes } = oracle;
const yesNo = (holds) => (holds ? "Yes" : "No");
const closed = (word) => word.replace("$", "~");
const startsOf = (factors) => factors.map((_, k) => factors.slice(0, k).join("").length + 1);

/** The triple or the call that a question leaves to its picture. */
const pointed = ({ figure }, name) =>
  drawn(figure).scene.marks.find(({ hooks }) => hooks?.pointer === name).hooks.at - 1;
const machine = ({ figure }) => drawn(figure).snapshot.moment;

/** For each kind of prompt, the answer by brute force. Numbers in a prompt count from 1. */
// biome-ignore format: a table
const ANSWERS = [
  [/^Is (\S+) smaller or greater than (\S+)\?/, (_, u, v) => (precedes(closed(u), closed(v)) ? "Smaller" : "Greater")],
  [/^Is (\w+) a Lyndon word/, (_, u) => yesNo(isLyndon(u))],
  [/^Is (\w+) an inverse Lyndon word/, (_, u) => yesNo(isInverseLyndon(u))],
  [/longest border of (\w+)/, (_, u) => borders(u)[0] ?? 0],
  [/^The root is (\w+), and (\w) comes/, ({ word, moment }) => {
    const prefix = word.slice(0, moment.figure.step + 2);
    if (!isInverseLyndon(prefix)) return "Break";
    return borders(prefix).length > 0 ? "Repeat" : "New root";
  }],
  [/longest Lyndon word that starts at (\d+)|CFL starts at (\d+)/, ({ word }, i, j) => oracle.lyndonArray(word)[(i ?? j) - 1]],
  [/longest inverse Lyndon word that starts at (\d+)/, ({ word, name }, i) =>
    analyze(word).lambda[name === "arrays/inverse-array" ? i : i - 1]],
  [/the (next|prev) arc from (\d+) land/, ({ word }, edge, i) => analyze(word)[edge][i - 1] + 1],
  [/^The factor at (\d+) .* arc land/, ({ word }, i) => analyze(word).next[i - 1] + 1],
  [/next smaller suffix of (\d+)/, ({ word }, i) => analyze(word, "standard").next[i - 1] + 1],
  [/^Round r = (\d+)/, ({ word }, r) => analyze(word).prev[r - 1] + 1],
  [/suffixes at (\d+) and (\d+) share/, ({ word }, i, j) => lce(frame(word), i - 1, j - 1)],
  [/factor is (\w+)\. Can it take in the (.)/, (_, u, next) => yesNo(isInverseLyndon(closed(u + next)))],
  [/What is λ⁻¹\[(\d+)\]/, ({ word }, i) => analyze(word).lambda[i - 1]],
  [/must ℓ and r share|which suffix is greater/, ({ word, moment, name }) => {
    const [l, k, r] = ["ℓ", "k", "r"].map((pointer) => pointed(moment, pointer));
    const x = frame(word);
    if (name === "acceleration/triple") return Math.min(lce(x, l, k), lce(x, k, r));
    if (lce(x, l, k) === lce(x, k, r)) return "They cannot tell";
    return precedes(x.slice(l), x.slice(r)) ? "r is greater" : "ℓ is greater";
  }],
  [/reads from (\d+) and from (\d+)/, ({ word }, l, r) => Number(r) + lce(frame(word), l - 1, r - 1)],
  [/its mirror, \((\d+), (\d+)\)/, ({ word }, l, r) => (analyze(word).next[l - 1] === r - 1 ? "A next edge" : "A prev edge")],
  [/^r = (\d+) lies in the window/, ({ moment }, r) => r - machine(moment).window.d],
  [/does that prove for ours/, ({ word, moment }) => {
    const { step: { l, r }, window } = machine(moment);
    return Math.min(lce(frame(word), l, r), window.rhs - r);
  }],
  [/^Will Smart-Lce/, ({ word, moment }) => {
    const { step: { l, r, m }, window } = machine(moment);
    if (r + m >= window.rhs) return "Fresh scan";
    return r + lce(frame(word), l, r) < window.rhs ? "Reuse" : "Resumed scan";
  }],
  [/^(Plain|Smart).* comparisons? here/, ({ word }, who) => {
    const cost = who === "Plain" ? oracle.plainCost : (w) => engine.analyze(w).counters.comparisons;
    return Math.round(cost(word + word) / cost(word));
  }],
  [/^For (\w+) ≪ (\w+)/, (_, u, v) => commonPrefix(u, v)],
  [/^Is (.+) the ICFL/, ({ word }, cut) => {
    if (cut === oracle.icfl(word).join(" · ")) return "It is the ICFL";
    const pairs = cut.split(" · ").map((u, k, all) => [u, all[k + 1]]);
    const [u, v] = pairs.find(([u, v]) => !oracle.muchLess(u, v) || borders(u).some((b) => b <= commonPrefix(u, v)));
    return oracle.muchLess(u, v) ? "The border property" : "The order ≪";
  }],
  [/factor from (\d+) end/, ({ word }, i) => i - 1 + oracle.inverseLyndonArray(word)[i - 1]],
  [/covers j = (\d+)/, ({ word }, j) => [...word].findIndex((_, i) => isInverseLyndon(word.slice(i, j))) + 1],
  [/peel off next ends at (\d+)/, ({ word }, j) => startsOf(oracle.icfl(word)).findLast((start) => start <= j)],
  [/How many factors has ICFL/, ({ word }) => oracle.icfl(word).length],
];

test.each(CORE)(
  "$name: each question has the true answer, and a reason against every other",
  ({ name, screen }) => {
    for (const word of [screen.picture.word, ...WORDS])
      for (const moment of presses(name, word).filter(({ question }) => question)) {
        const prompt = sentence(moment.question.prompt);
        const [pattern, answerTo] = ANSWERS.find(([known]) => known.test(prompt));
        const answer = answerTo({ name, word, moment }, ...pattern.exec(prompt).slice(1));
        const { choices } = moment.question;
        const right = choices.filter(({ fault }) => !fault).map(({ label }) => label);
        expect(right, `${word}: ${prompt}`).toEqual([String(answer)]);
        const faults = choices.flatMap(({ fault }) => (fault ? sentence(fault) : []));
        expect(
          faults.filter((text) => !/\w \w.*\.$/.test(text) || /undefined|NaN/.test(text)),
        ).toEqual([]);
      }
  },
);

test("lesson 4 opens its questions on no row or tint that holds the answer", () => {
  for (const name of ["border/standard", "border/root", "border/correction"]) {
    const { scene } = drawn(open(name).moment.figure);
    const shapes = [...scene.marks, ...scene.legends].flatMap((mark) => mark.shapes);
    const cells = scene.marks.filter(({ hooks }) => hooks?.position).flatMap((mark) => mark.shapes);
    const tints = new Set(cells.map(({ fill }) => fill?.tone));
    expect(
      shapes.filter(({ text }) => text?.includes("λ")),
      name,
    ).toEqual([]);
    expect(
      ["next", "border", "factor"].filter((tone) => tints.has(tone)),
      name,
    ).toEqual(name === "border/root" ? ["factor"] : []);
  }
});

test("a suffix that is asked about with its $ is drawn with it", () => {
  const { scene } = open("uses/sorting").moment.figure;
  const rows = scene.marks.filter(({ hooks }) => hooks?.strip);
  const spelled = rows.map(({ shapes }) => shapes.map(({ text }) => text ?? "").join(""));
  expect(spelled).toEqual(["caba$", "aba$", "ba$", "a$"]);
});

test("all but two screens ask, about their own word and about the reader's", () => {
  for (const word of [undefined, "cacabcacabcabbcbcacbbcbbdcdcdcc"]) {
    const silent = CORE.filter(({ name }) => !open(name, { word }).moment.hasQuestions);
    expect(silent.map(({ name }) => name)).toEqual(["nearest/no-crossing", "icfl/summary"]);
  }
});

test.each(COURSE)(
  "$name: each press changes something, and its picture block holds",
  ({ name, screen }) => {
    const moments = presses(name);
    const { stops = "", layers = "" } = screen.picture;
    const looks = moments.map(({ figure, question, stage }) => {
      const isNewText = (screen.idea + screen.explanation).includes(`data-after="${stage}"`);
      return JSON.stringify([figure, question?.prompt, isNewText && stage]);
    });
    expect(looks.filter((look, k) => look === looks[k - 1])).toEqual([]);
    expect(moments.at(-1).question).toBeUndefined();
    if (stops)
      expect(moments.filter(({ question }) => question)).toHaveLength(stops.split("?").length - 1);
    const { usual, more = [] } = VIEWS[screen.picture.show]?.layers ?? { usual: [] };
    const named = layerNames(layers.replaceAll("|", " ")).map((layer) => layer.replace(/^-/, ""));
    expect(["word", ...usual, ...more]).toEqual(expect.arrayContaining(named));
  },
);
