import { html, render, type TemplateResult } from "lit-html";
import { formatCount } from "../../../word/input-error.js";
import type { Page } from "../../shell/page.js";
import { ExperimentRunner } from "./experiment-runner.js";
import { EXPERIMENTS } from "./experiments.js";
import { SIZES } from "./inputs.js";
import { PAPER_MACHINE } from "./paper.js";
import type { Basis } from "./plots.js";
import { section } from "./section.js";
import { ROUNDS } from "./stopwatch.js";
import "./experiments.css";

/** Outlives the page, so that results are still there when the reader comes back. */
const lab = new ExperimentRunner();
let basis: Basis = "each";

export const experimentsPage: Page = {
  name: "experiments",
  title: "Experiments",
  open(root, signal) {
    root.className = "experiments";
    lab.onChange = () => render(view(), root);
    signal.addEventListener("abort", () => {
      lab.onChange = () => {};
      lab.cancel();
    });
    return lab.onChange;
  },
};

function view(): TemplateResult {
  const chosen = ({ target }: Event): string => (target as HTMLSelectElement).value;
  const setLargest = (event: Event): void => {
    lab.largest = Number(chosen(event));
  };
  const setBasis = (event: Event): void => {
    basis = chosen(event) as Basis;
    lab.onChange();
  };
  return html`
    <h2>The paper’s experiments, in your browser</h2>
    <p class="about">
      Solid lines are measured here. Dashed lines and hollow points are the numbers that De Felice, Negri,
      Sica, Zaccagnino and Zizza published, from ${PAPER_MACHINE}. Your machine is another, so compare
      shapes and ratios: in a plot for each symbol, linear time is a flat line.
    </p>
    <div class="controls">
      <label>Largest n
        <select @change=${setLargest}>
          ${SIZES.map((n) => html`<option value=${n} ?selected=${n === lab.largest}>${formatCount(n)}</option>`)}
        </select>
      </label>
      <label>Plot
        <select @change=${setBasis}>
          <option value="each" ?selected=${basis === "each"}>For each symbol</option>
          <option value="total" ?selected=${basis === "total"}>In total, log–log</option>
        </select>
      </label>
    </div>
    ${EXPERIMENTS.map((experiment) => section(lab, experiment, basis))}
    <section aria-label="How times are taken">
      <h3>How times are taken</h3>
      <p class="about">
        Each time is the fastest of ${ROUNDS} samples, for which the four contenders take turns. It includes
        allocating the arrays, but not making or copying the word. A short word is run many times over for
        one sample, so the processor learns its branches and it can look faster than a single run would be.
        Keep this tab in front and the machine otherwise idle.
      </p>
    </section>`;
}
