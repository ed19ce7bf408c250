// On the site, a term's explanation ends in a link to the screen that teaches it.
import { html, nothing, render } from "lit-html";
import { writeFragment } from "../../model/link.js";
import type { Term } from "../../ui/glossary.js";

// biome-ignore format: a table
export const TAUGHT_AT: Record<Term, `${string}/${string}`> = {
  "x": "arrays/sentinels", "w": "arrays/sentinels",
  "λ⁻¹": "arrays/inverse-array", "factor": "arrays/inverse-array", "λ": "arrays/lyndon-array",
  "NGS": "nearest/next", "next": "nearest/next", "PGS": "nearest/prev", "prev": "nearest/prev",
  "NSS": "border/standard", "PSS": "border/standard", "border": "words/borders", "lce": "nearest/extension",
  "nlce": "acceleration/triple", "plce": "acceleration/triple", "ℓ": "acceleration/round", "r": "acceleration/round",
  "rhs": "smart-lce/window", "window": "smart-lce/window", "copy": "smart-lce/window",
  "mirror": "smart-lce/mirror", "work": "smart-lce/cost",
  "CFL": "icfl/cfl", "ICFL": "icfl/definition", "reversed": "icfl/reversed", "R": "icfl/reach", "L": "icfl/leftmost",
  "k": "acceleration/triple", "≪": "icfl/definition", "runs": "uses/runs",
  "standard": "border/standard", "inverse": "arrays/inverse-array",
};

/** From inside an author's frame, the lesson opens beside their page. */
export function lessonLink(term: Term): unknown {
  const [lesson, screen] = TAUGHT_AT[term].split("/");
  return html`<a class="lesson-link" slot="term" href=${writeFragment({ page: "lessons", lesson, screen })} target=${window.parent === window ? nothing : "_blank"}>See the lesson</a>`;
}

document.addEventListener("term", (event) => {
  render(lessonLink((event as CustomEvent<Term>).detail), event.target as HTMLElement);
});
