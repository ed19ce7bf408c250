import { html, nothing, type TemplateResult } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { notice } from "../../../ui/notice.js";
import { download } from "../../shell/download.js";
import { pickFile } from "../../sources/drop-and-paste.js";
import { readAgain } from "../../sources/source.js";
import type { ExperimentRunner, Findings } from "./experiment-runner.js";
import type { Experiment } from "./experiments.js";
import { type Basis, plots } from "./plots.js";
import { resultsCsv, tables, verdict } from "./tables.js";

export function section(runner: ExperimentRunner, experiment: Experiment): TemplateResult {
  const { basis } = runner;
  const outcome = runner.outcomeOf(experiment);
  // Progress comes far more often than results do, and must not redraw the plots.
  return html`
    <section data-experiment=${experiment.name} aria-label=${experiment.title}>
      <h3>${experiment.title}</h3>
      <p class="about">${experiment.about}</p>
      ${controls(runner, experiment)}
      ${guard([outcome, basis], () => findings(experiment, outcome, basis))}
    </section>`;
}

function findings(experiment: Experiment, outcome: Findings, basis: Basis): TemplateResult {
  const { results, notes, problem } = outcome;
  return html`
    ${problem ? notice({ text: problem, isProblem: true }) : nothing}
    ${plots(experiment, results, basis)}
    <p class="verdict">${verdict(experiment, results).join(" ")}</p>
    ${notes.map((note) => html`<p class="note">${note}</p>`)}
    ${tables(experiment, results)}`;
}

function controls(runner: ExperimentRunner, experiment: Experiment): TemplateResult {
  const { results, status } = runner.outcomeOf(experiment);
  const progress = runner.running?.experiment === experiment ? runner.running.progress : undefined;
  const isWaiting = runner.running !== undefined && !progress;
  const needsFile = experiment.job === "timeFile";
  const save = (): void =>
    download(`inverse-lyndon-${experiment.name}.csv`, resultsCsv(experiment, results), "text/csv");
  // One button both runs and cancels, so that it keeps the focus.
  return html`
    <div class="controls">
      ${needsFile ? fileControls(runner, experiment) : nothing}
      <button class="run ${progress || (needsFile && !runner.file) ? "" : "primary"}" ?disabled=${isWaiting || (needsFile && !runner.file)}
        @click=${() => (progress ? runner.jobs.cancel() : runner.run(experiment))}>${progress ? "Cancel" : "Run"}</button>
      <button ?disabled=${results.length === 0} @click=${save}>Download CSV</button>
      <span role="status" class=${progress ? "visually-hidden" : ""}>${status}</span>
      ${progress ? html`<progress aria-label="Progress" value=${progress.fraction}></progress><span class="doing">${progress.doing}</span>` : nothing}
    </div>`;
}

function fileControls(runner: ExperimentRunner, experiment: Experiment): TemplateResult {
  const offered = runner.fileOpenElsewhere();
  const { file } = runner;
  const setExact = ({ target }: Event): void => {
    runner.isExact = (target as HTMLInputElement).checked;
    runner.file &&= readAgain(runner.file, runner.isExact ? "bytes" : "text");
  };
  const isOffered = offered && offered.content !== file?.content;
  return html`
    <button class=${file ? "" : "primary"} @click=${pickFile}>Choose a file…</button>
    ${isOffered ? html`<button class="file" @click=${() => runner.takeFile(offered, experiment)}>Use <bdi>${offered.name}</bdi></button>` : nothing}
    ${file ? html`<b class="file"><bdi>${file.name}</bdi></b>` : nothing}
    <label><input type="checkbox" .checked=${live(runner.isExact)} @change=${setExact}> Exact bytes</label>`;
}
