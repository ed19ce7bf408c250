import { html, render, type TemplateResult } from "lit-html";
import type { JobRunner } from "../../../engine/worker/runner.js";
import { formatCount } from "../../../word/input-error.js";
import type { Page } from "../../shell/page.js";
import { type FileSource, fileSource } from "../../sources/source.js";
import { ExperimentRunner } from "./experiment-runner.js";
import { EXPERIMENTS, type Experiment } from "./experiments.js";
import { SIZES } from "./inputs.js";
import type { EXPERIMENT_JOBS } from "./jobs.js";
import { PAPER_MACHINE } from "./paper.js";
import type { Basis } from "./plots.js";
import { section } from "./section.js";
import { ROUNDS } from "./stopwatch.js";
import "./experiments.css";

/** The runner outlives the page, so that results are still there when the reader comes back. */
export function experimentsPage(
  jobs: JobRunner<typeof EXPERIMENT_JOBS>,
  fileOpenElsewhere: () => FileSource | undefined,
): Page {
  const runner = new ExperimentRunner(jobs, fileOpenElsewhere);
  const ownFile = EXPERIMENTS.find(({ job }) => job === "timeFile") as Experiment;
  return {
    name: "experiments",
    title: "Experiments",
    open(root, signal) {
      root.className = "experiments";
      runner.onChange = () => render(view(runner), root);
      signal.addEventListener("abort", () => {
        runner.onChange = () => {};
        runner.jobs.cancel();
      });
      return runner.onChange;
    },
    async takeFile(file) {
      runner.takeFile(fileSource(file, runner.isExact ? "bytes" : "text"), ownFile);
      const section = document.querySelector(`[data-experiment=${ownFile.name}]`);
      section?.querySelector<HTMLElement>(".run")?.focus({ preventScroll: true });
      section?.scrollIntoView({ block: "nearest" });
      return true;
    },
  };
}

function view(runner: ExperimentRunner): TemplateResult {
  const { basis } = runner;
  const chosen = ({ target }: Event): string => (target as HTMLSelectElement).value;
  const setLargest = (event: Event): void => {
    runner.largest = Number(chosen(event));
  };
  const setBasis = (event: Event): void => {
    runner.basis = chosen(event) as Basis;
    runner.onChange();
  };
  return html`
    <h2>Does the inverse array cost more than the standard one?</h2>
    <p class="about">
      The paper says no: both take linear time, and nearly the same. Press Run to check that in your browser.
      Your results are the solid lines and the paper’s are dashed. Linear time is a flat line.
    </p>
    <div class="controls">
      <label>Largest n
        <select @change=${setLargest}>
          ${SIZES.map((n) => html`<option value=${n} ?selected=${n === runner.largest}>${formatCount(n)}</option>`)}
        </select>
      </label>
      <label>Plot
        <select @change=${setBasis}>
          <option value="each" ?selected=${basis === "each"}>For each symbol</option>
          <option value="total" ?selected=${basis === "total"}>In total, log–log</option>
        </select>
      </label>
    </div>
    ${EXPERIMENTS.map((experiment) => section(runner, experiment))}
    <section aria-label="How times are taken">
      <h3>How times are taken</h3>
      <p class="about">
        Each time is the fastest of ${ROUNDS} samples, for which the four contenders take turns. It includes
        allocating the arrays, but not making or copying the word. A short word is run many times over for
        one sample, so the processor learns its branches and it can look faster than a single run would be.
        Keep this tab in front and the machine otherwise idle.
      </p>
      <p class="about">
        De Felice, Negri, Sica, Zaccagnino and Zizza took theirs on ${PAPER_MACHINE}. Your machine is another,
        so compare shapes and ratios.
      </p>
    </section>`;
}
