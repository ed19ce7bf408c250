import { html, type TemplateResult } from "lit-html";
import { writeFragment } from "../../../model/link.js";

/** For a reader who came with no link. It takes two lines, since the picture is the page. */
export function welcome(): TemplateResult {
  return html`
    <section class="welcome" aria-label="Welcome">
      <p>
        At each position of a word, the <b>Inverse Lyndon array</b> measures the longest piece that sorts after
        all its own endings. It is quick to compute, and it leads to every repetition in a text or a genome.
      </p>
      <a class="button primary" href=${writeFragment({ page: "lessons", lesson: "words" })}>Start the course</a>
    </section>`;
}
