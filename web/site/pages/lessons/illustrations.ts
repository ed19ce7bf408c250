import { borders } from "../../illustrations/borders.js";
import { cases, type LemmaCase } from "../../illustrations/cases.js";
import type { Illustration } from "../../illustrations/illustration.js";
import { longestFactors } from "../../illustrations/longest-factors.js";
import { nearest } from "../../illustrations/nearest.js";
import { sesquipowers } from "../../illustrations/sesquipowers.js";
import type { Specimen } from "../../illustrations/specimen.js";
import { suffixes } from "../../illustrations/suffixes.js";
import type { IllustrationName, PictureSettings } from "./lesson.js";

type Illustrate = (specimen: Specimen, settings: PictureSettings) => Illustration;

/** By the names that a lesson's `show` gives them. The word is not empty. */
export const ILLUSTRATIONS: Record<IllustrationName, Illustrate> = {
  order: (specimen) => suffixes(specimen, false),
  suffixes: (specimen, { mode = "inverse" }) => suffixes(specimen, false, mode),
  borders,
  sesquipowers,
  array: (specimen, { mode = "inverse" }) => longestFactors(specimen, false, mode),
  sentinels: (specimen) => suffixes(specimen, true),
  "framed-array": (specimen, { mode = "inverse" }) => longestFactors(specimen, true, mode),
  next: (specimen) => nearest(specimen, "next"),
  prev: (specimen) => nearest(specimen, "prev"),
  nesting: (specimen) => nearest(specimen, "nesting"),
  chain: (specimen) => nearest(specimen, "chain"),
  cases: (specimen, settings) =>
    cases(specimen, settings.case && (Number(settings.case) as LemmaCase)),
};
