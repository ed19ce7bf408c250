// No term before its definition: not in a title, a text, a picture, a sentence or a question.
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
  L: /\bL\b|Cⱼ/,
  run: /\b(a|the|its) runs?\b(?! on this word)(?<!whole run)/i,
  period: /period/i,
  "tandem repeat": /tandem/i,
  fingerprint: /fingerprint/i,
  "reversed CFL": /reversed CFL|CFL\s+reversed|reversed order CFL/i,
};

const withoutTags = (html) => html.replace(/<[^>]+>/g, "").replace(/\s+/g, " ");
const htmlOf = ({ idea, explanation, example }) => idea + explanation + example;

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

/** All that can be read on a screen: after each press, and at every step that its player reaches. */
function everythingOn({ name, screen }) {
  const moments = [undefined, "abaabab"].flatMap((word) => presses(name, word));
  const { script, place } = open(name);
  const { figure } = script.at({ ...place, stage: script.lastStage });
  const { first = 0, last = figure.lastStep ?? -1 } = drawn(figure).snapshot?.playhead ?? {};
  for (let step = first; step <= last; step++) moments.push(script.at({ ...place, step }));
  const questions = moments.flatMap(({ question }) => question ?? []);
  const replies = questions.flatMap(({ choices }) => choices);
  return [
    screen.title,
    withoutTags(htmlOf(screen)),
    ...moments.flatMap(wordsOf),
    ...questions.flatMap(({ prompt, reason = [] }) => [prompt, reason].map(sentence)),
    ...replies.flatMap(({ label, fault = [] }) => [label, sentence(fault)]),
  ];
}

const SAID = COURSE.map(everythingOn);

test.each(Object.entries(TERMS))(
  "“%s” is in bold where the course first names it",
  (term, mention) => {
    const first = SAID.findIndex((texts) => texts.some((text) => mention.test(text)));
    const { name, screen } = COURSE[first];
    const bold = [...htmlOf(screen).matchAll(/<strong>(.*?)<\/strong>/gs)];
    const where = `${name} says “${SAID[first].find((text) => mention.test(text))}”`;
    expect(
      bold.map(([, inner]) => withoutTags(inner)),
      where,
    ).toContain(term);
  },
);
