// No term before its definition: not in a title, a text, a picture, a sentence or a question.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COURSE, drawn, open, presses, sentence } from "./lesson-presses.js";

/** Each term as it is set in bold where it is defined, and every way to mention it. */
const TERMS = {
  suffix: /suffix/i,
  prefix: /prefix/i,
  factor: /factor/i,
  "Lyndon word": /Lyndon/,
  "inverse Lyndon word": /inverse Lyndon/i,
  border: /border/i,
  root: /\broot/i,
  "new root": /new root/i,
  sesquipower: /sesquipower/i,
  "Lyndon array": /λ|Lyndon array/,
  "Inverse Lyndon array": /λ⁻¹|λ−1|Inverse Lyndon array/,
  sentinels: /sentinel|#/i,
  NGS: /NGS|next greater|next\[/,
  tower: /tower/i,
  arc: /\barcs?\b/i,
  edge: /\bedges?\b/i,
  PGS: /PGS|\bprev\b/,
  chain: /chain/i,
  round: /\brounds?\b(?<!turned round)/i,
  LCE: /lce|common extension/i,
  scan: /\bscan/i,
  mismatch: /mismatch/i,
  NSS: /NSS|PSS|next smaller/,
  nlce: /nlce/,
  plce: /plce/,
  "acceleration lemma": /acceleration lemma/i,
  call: /\b(an?|the|each|this|one|no) call\b|^calls$/i,
  "Smart-Lce": /Smart-Lce/,
  window: /window/i,
  copy: /\bcopy\b/i,
  frontier: /frontier/i,
  rhs: /rhs/,
  "fresh scan": /fresh scan/i,
  mirror: /mirror/i,
  reuse: /\breuse/i,
  resume: /\bresum/i,
  CFL: /CFL|factorization/i,
  ICFL: /ICFL/,
  "≪": /≪/,
  "border property": /border property/i,
  interval: /interval/i,
  R: /\bR\b|Rᵢ/,
  L: /\bL\b/,
  Cj: /Cⱼ|\bCj\b/,
  p: /\bp\b/,
  run: /\b(a|the|its) runs?\b(?! on this word)(?<!whole run)/i,
  period: /period/i,
  "tandem repeat": /tandem/i,
  fingerprint: /fingerprint/i,
  "reversed CFL": /reversed CFL|CFL\s+reversed|reversed order CFL/i,
};

const withoutTags = (html) => html.replace(/<[^>]+>/g, "").replace(/\s+/g, " ");
const htmlOf = ({ idea, explanation, example }) => idea + explanation + example;

const boldIn = (html) =>
  [...html.matchAll(/<strong>(.*?)<\/strong>/gs)].map(([, inner]) => withoutTags(inner));

/** An open question stands in the place of the caption. */
function wordsOf({ figure, question }) {
  const { scene, caption, code } = drawn(figure);
  const shapes = [...scene.marks, ...scene.legends].flatMap((mark) => mark.shapes);
  return [
    ...shapes.flatMap(({ text }) => text ?? []),
    ...(question ? [] : [caption.headline, caption.sentence]).map(sentence),
    ...code.flatMap(({ title, lines }) => [title, ...lines.map(({ text }) => text)]),
  ];
}

function askedIn({ question }) {
  if (!question) return [];
  const { prompt, reason = [], choices } = question;
  const replies = choices.flatMap(({ label, fault = [] }) => [label, sentence(fault)]);
  return [sentence(prompt), sentence(reason), ...replies];
}

/** All that can be read on a screen: after each press, and at every step that its player reaches. */
function everythingOn({ name, screen }) {
  const moments = [undefined, "abaabab"].flatMap((word) => presses(name, word));
  const { script, place } = open(name);
  const { figure } = script.at({ ...place, stage: script.lastStage });
  const { first = 0, last = figure.lastStep ?? -1 } = drawn(figure).snapshot?.playhead ?? {};
  for (let step = first; step <= last; step++) moments.push(script.at({ ...place, step }));
  return [
    screen.title,
    withoutTags(htmlOf(screen)),
    ...moments.flatMap(wordsOf),
    ...moments.flatMap(askedIn),
  ];
}

const SAID = COURSE.map(everythingOn);

test.each(Object.entries(TERMS))(
  "“%s” is in bold where the course first names it",
  (term, mention) => {
    const first = SAID.findIndex((texts) => texts.some((text) => mention.test(text)));
    const { name, screen } = COURSE[first];

    const where = `${name} says “${SAID[first].find((text) => mention.test(text))}”`;
    expect(boldIn(htmlOf(screen)), where).toContain(term);
  },
);

/** The text that has come by that press. */
const toldBy = (html, stage) =>
  html
    .split(/(?=<div data-after=)/)
    .filter((part) => Number(/^<div data-after="(\d+)/.exec(part)?.[1] ?? 0) <= stage)
    .join("");

/** What the hall sees after each press of a slide. The explanation is hidden there. */
function pressesOfSlide({ title, link, question = "", presses: count = Infinity }, index) {
  const fields = Object.fromEntries(new URLSearchParams(link.slice(1)));
  const where = `slide ${index + 1}`;
  if (fields.page === "practice") return [{ where, bold: [], texts: [title] }];
  if (!fields.lesson)
    return [
      { where, bold: [], texts: [title, question, ...wordsOf({ figure: { attributes: fields } })] },
    ];
  const name = `${fields.lesson}/${fields.screen}`;
  const first = Number(fields.stage ?? 0);
  const moments = presses(name).slice(first, first + count + 1);
  return moments.map((moment) => {
    const idea = toldBy(open(name).place.screen.idea, moment.stage);
    const texts = [title, question, withoutTags(idea), ...wordsOf(moment), ...askedIn(moment)];
    return { where, bold: boldIn(idea), texts };
  });
}

test("the lecture's slides have each term in bold by the press that first shows it", () => {
  const deck = new URL("../../web/site/deck/lecture.deck.json", import.meta.url);
  const seen = JSON.parse(readFileSync(deck, "utf8")).slides.flatMap(pressesOfSlide);
  // The course has m from the pseudocode, which the lecture leaves out.
  const early = Object.entries({ ...TERMS, m: /\bm\b/ }).flatMap(([term, mention]) => {
    const first = seen.find(({ texts }) => texts.some((text) => mention.test(text)));
    if (!first || first.bold.includes(term)) return [];
    return `${term}: ${first.where} says “${first.texts.find((text) => mention.test(text))}”`;
  });
  expect(early).toEqual([]);
});

test("on the shortest words, nothing is counted as 1 in the plural", () => {
  const moments = COURSE.flatMap(({ name }) =>
    ["", "a", "ba"].flatMap((word) => presses(name, word)),
  );
  const texts = moments.flatMap((moment) => [...wordsOf(moment), ...askedIn(moment)]);
  const plural =
    /\b1 ((symbol|letter|comparison|scan|factor|place|number|border)s|\w+ (have|are))\b/;
  expect(texts.filter((text) => plural.test(text))).toEqual([]);
});

test("what a handout prints tells nobody to point, step or type", () => {
  const onPaper = ({ screen }) =>
    withoutTags(htmlOf(screen).replace(/<span class="only-screen">.*?<\/span>/gs, ""));
  const instruction = /\b(Point|Step|Click|Press|Answer|Watch|Try to) |type a word/;
  expect(COURSE.map(onPaper).filter((text) => instruction.test(text))).toEqual([]);
});
