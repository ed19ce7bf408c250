// Links to the course are stored data. These are the screens of the first release.
import { expect, test } from "vitest";
import { drawn, open } from "./lesson-presses.js";

/** The word; the step or position that the link opens on; the first and last steps of the player. */
// biome-ignore format: a table
const RELEASED = {
  "words/order": ["abaab", 0, 0, 3], "words/lyndon": ["aabab", 0, 0, 3], "words/inverse": ["dabda", 0, 0, 3],
  "words/borders": ["bababab", 0, 0, 2], "words/sesquipowers": ["cabcabcac", 0, 0, 8],
  "arrays/lyndon-array": ["aababbaa", 0, 0, 7], "arrays/inverse-array": ["aababbaa", 0, 0, 7],
  "arrays/sentinels": ["dabda", 2, 0, 4], "arrays/frame": ["aababbaa", 0, 0, 9],
  "nearest/next": ["aababbaa", 2, 0, 7], "nearest/prev": ["aababbaa", 4, 0, 7],
  "nearest/no-crossing": ["cabacbbca", 4, 0, 8], "nearest/chain": ["cbbaacab", 5, 0, 8],
  "border/standard": ["bbcbcabc", 2], "border/shortfall": ["aababbaa", 4],
  "border/correction": ["baaba", 2], "border/lce": ["bababab", 2],
  "acceleration/triple": ["cbcacbbcbbcca", 0, 0, 2], "acceleration/tie": ["cbbcbacbbcc", 0, 0, 2],
  "acceleration/left-first": ["cbcabacabb", 0, 0, 1], "acceleration/right-first": ["cabbcabacb", 0, 0, 0],
  "acceleration/round": ["cbbcacacabca", 71, 71, 90],
  "smart-lce/cost": ["aaaaaaaaaaaa", 124, 0, 124], "smart-lce/window": ["cacabcacabcabb", 45, 45, 52],
  "smart-lce/reuse": ["cacabcacabcabb", 63, 63, 65], "smart-lce/resume": ["cacabcacabcabb", 85, 85, 90],
  "smart-lce/linear": ["cacabcacabcabb", 147, 0, 147],
  "icfl/cfl": ["babaabaaba", 1, 1, 5], "icfl/definition": ["dabadabdabdadac", 44, 44, 45],
  "icfl/reach": ["aababbaa", 1, 1, 8], "icfl/leftmost": ["aababbaa", 9, 9, 20],
  "icfl/peel": ["aababbaa", 21, 21, 23], "icfl/summary": ["aababbaa", 2],
};

function shownAt({ figure }) {
  const { snapshot, step } = drawn(figure);
  return step ?? snapshot.playhead?.index ?? snapshot.selected + 1;
}

test.each(Object.entries(RELEASED))(
  "%s opens on its word and step",
  (name, [word, opening, first, last]) => {
    const { script, place, moment } = open(name);
    expect(script.word).toBe(word);
    // A question that is put on another step has the opening one as its answer.
    const isAskedElsewhere = moment.question?.shownAt !== undefined;
    expect(shownAt(isAskedElsewhere ? script.at({ ...place, stage: 1 }) : moment)).toBe(opening);

    const field = last === undefined ? "select" : "step";
    for (const at of last === undefined ? [1, 3, word.length + 2] : [first, last]) {
      const linked = open(name, { [field]: String(at) }).moment;
      expect([shownAt(linked), linked.question, linked.isLast]).toEqual([at, undefined, true]);
    }
    expect(open(name, { word: "banana" }).script.word).toBe("banana");
  },
);
