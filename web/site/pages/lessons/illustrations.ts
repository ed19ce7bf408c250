import { borders } from "../../illustrations/borders.js";
import { cases, type LemmaCase } from "../../illustrations/cases.js";
import { overrun, root } from "../../illustrations/correction.js";
import { greedy, grouping } from "../../illustrations/cuts.js";
import { extension } from "../../illustrations/extension.js";
import { fingerprints } from "../../illustrations/fingerprints.js";
import type { Illustration } from "../../illustrations/illustration.js";
import { longestFactors } from "../../illustrations/longest-factors.js";
import { mirror } from "../../illustrations/mirror.js";
import { nearest } from "../../illustrations/nearest.js";
import { sesquipowers } from "../../illustrations/sesquipowers.js";
import type { ShortWord } from "../../illustrations/short-word.js";
import { sorting } from "../../illustrations/sorting.js";
import { suffixes } from "../../illustrations/suffixes.js";
import type { PictureSettings } from "./lesson.js";

type Illustrate = (word: ShortWord, settings: PictureSettings) => Illustration;

/** By the names that a lesson's `show` gives them. The word is not empty. */
export const ILLUSTRATIONS: Record<string, Illustrate> = {
  order: (word) => suffixes(word, false),
  suffixes: (word, { mode = "inverse" }) => suffixes(word, false, mode),
  borders,
  sesquipowers,
  array: (word, { mode = "inverse" }) => longestFactors(word, false, mode),
  sentinels: (word) => suffixes(word, true),
  "framed-array": (word, { mode = "inverse" }) => longestFactors(word, true, mode),
  next: (word) => nearest(word, "next"),
  prev: (word) => nearest(word, "prev"),
  nesting: (word) => nearest(word, "nesting"),
  chain: (word) => nearest(word, "chain"),
  extension,
  root,
  overrun,
  mirror,
  greedy,
  grouping,
  sorting,
  fingerprints,
  cases: (word, settings) => cases(word, settings.case && (Number(settings.case) as LemmaCase)),
};
