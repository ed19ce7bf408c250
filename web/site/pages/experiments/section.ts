import { html, nothing, type TemplateResult } from "lit-html";
import { download } from "../../shell/download.js";
import type { ExperimentRunner, Outcome } from "./experiment-runner.js";
import type { Experiment } from "./experiments.js";
import { type Basis, plots } from "./plots.js";
import { resultsCsv, tables, verdict } from "./tables.js";

/** Progress comes far more often than results do, and must not redraw the plots. */
const drawn = new Map<Experiment, { outcome: Outcome; basis: Basis; view: unknown }>();

export function section(
  lab: ExperimentRunner,
  experiment: Experiment,
  basis: Basis,
): TemplateResult {
  const outcome = lab.outcomeOf(experiment);
  let last = drawn.get(experiment);
  if (last?.outcome !== outcome || last.basis !== basis) {
    last = { outcome, basis, view: findings(experiment, outcome, basis) };
    drawn.set(experiment, last);
  }
  return html`
    <section data-experiment=${experiment.name} aria-label=${experiment.title}>
      <h3>${experiment.title}</h3>
      <p class="about">${experiment.about}</p>
      ${controls(lab, experiment)}
      ${last.view}
    </section>`;
}

function findings(experiment: Experiment, outcome: Outcome, basis: Basis): TemplateResult {
  const { results, notes, problem } = outcome;
  return html`
    ${problem ? html`<p class="notice problem" role="alert">${problem}</p>` : nothing}
    ${plots(experiment, results, basis)}
    <p class="verdict">${verdict(experiment, results).join(" ")}</p>
    ${notes.map((note) => html`<p class="note">${note}</p>`)}
    ${tables(experiment, results)}`;
}

function controls(lab: ExperimentRunner, experiment: Experiment): TemplateResult {
  const { results, status } = lab.outcomeOf(experiment);
  const progress = lab.running?.experiment === experiment ? lab.running.progress : undefined;
  const isWaiting = lab.running !== undefined && !progress;
  const needsFile = experiment.job === "timeFile";
  // Excel reads σ and ⁿ only after a byte-order mark.
  const save = (): void =>
    download(
      `inverse-lyndon-${experiment.name}.csv`,
      `\ufeff${resultsCsv(experiment, results)}`,
      "text/csv",
    );
  // One button both runs and cancels, so that it keeps the focus.
  return html`
    <div class="controls">
      ${needsFile ? fileControls(lab, experiment) : nothing}
      <button class="run ${progress || (needsFile && !lab.file) ? "" : "primary"}" ?disabled=${isWaiting || (needsFile && !lab.file)}
        @click=${() => (progress ? lab.cancel() : lab.run(experiment))}>${progress ? "Cancel" : "Run"}</button>
      <button ?disabled=${results.length === 0} @click=${save}>Download CSV</button>
      <span role="status" class=${progress ? "unseen" : ""}>${status}</span>
      ${progress ? html`<progress aria-label="Progress" value=${progress.fraction}></progress><span class="doing">${progress.doing}</span>` : nothing}
    </div>`;
}

function fileControls(lab: ExperimentRunner, experiment: Experiment): TemplateResult {
  const choose = ({ target }: Event): void => {
    const picker = target as HTMLInputElement;
    lab.file = picker.files?.[0] ?? lab.file;
    // Or choosing the same file again, perhaps mended, would go unnoticed.
    picker.value = "";
    if (lab.file) lab.run(experiment);
    picker.parentElement?.querySelector<HTMLElement>(".run")?.focus();
  };
  const open = ({ target }: Event): void =>
    ((target as Element).previousElementSibling as HTMLInputElement).click();
  const setExact = ({ target }: Event): void => {
    lab.exact = (target as HTMLInputElement).checked;
  };
  return html`
    <input type="file" hidden @change=${choose}>
    <button class=${lab.file ? "" : "primary"} ?disabled=${lab.running !== undefined} @click=${open}>Choose a file…</button>
    <label><input type="checkbox" .checked=${lab.exact} @change=${setExact}> Exact bytes</label>`;
}
