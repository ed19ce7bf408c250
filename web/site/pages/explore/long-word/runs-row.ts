import { html, nothing, type TemplateResult } from "lit-html";
import type { JobRunner } from "../../../../engine/worker/runner.js";
import { formatCount } from "../../../../word/input-error.js";
import { type OpenRecord, wordOf } from "../../../sources/open-record.js";
import { owned } from "../../../sources/record-set.js";
import { nameOf } from "../../../sources/source.js";
import { runTask } from "../../../sources/task.js";
import type { LongWordControls } from "./controls.js";
import type { ListedRun, RUNS_JOBS, RunsSummary } from "./runs-job.js";

/** The summary's line on runs. They are found only when asked for, so that opening stays quick. */
export class RunsRow {
  readonly #runner: JobRunner<typeof RUNS_JOBS>;
  readonly #redraw: () => void;
  /** By record. Runs depend on neither the mode nor the order. */
  readonly #found = new Map<string, RunsSummary>();

  constructor(runner: JobRunner<typeof RUNS_JOBS>, redraw: () => void) {
    this.#runner = runner;
    this.#redraw = redraw;
  }

  template(controls: LongWordControls): TemplateResult {
    const { open } = controls.state;
    const found = this.#found.get(keyOf(open));
    const link = ({ start, end, period }: ListedRun): TemplateResult => {
      const text = `${formatCount(end - start)} with period ${formatCount(period)}`;
      const where = `go to the run at ${formatCount(controls.notation.at(start + 1))}`;
      const go = (): void => controls.navigation.toStretch({ from: start + 1, to: end + 1 });
      return html`<button title="${text}: ${where}" @click=${go}>${text}</button> `;
    };
    const content = found
      ? html`<b data-runs>${formatCount(found.count)}</b>
          ${found.count > 0 ? html`<span>Longest</span> ${found.longest.map(link)}` : nothing}`
      : html`<button @click=${(event: Event) => this.#find(open, event)}>Find the runs</button>
          <span>Every stretch that repeats, such as a tandem repeat in DNA</span>`;
    return html`<p class="runs" role="group" aria-label="Runs" aria-live="polite" tabindex="-1"><span>Runs</span> ${content}</p>`;
  }

  cancel(): void {
    this.#runner.cancel();
  }

  async #find(open: OpenRecord, { target }: Event): Promise<void> {
    const { symbols, isText } = wordOf(open);
    // The button is about to leave.
    (target as Element).parentElement?.focus({ preventScroll: true });
    const input = { symbols: owned(symbols), isText };
    const name = `the runs of ${nameOf(open.source)}`;
    const found = await runTask(this.#runner, {
      job: "summarizeRuns",
      input,
      name,
      doing: "Computing",
    });
    if (!found) return;
    this.#found.set(keyOf(open), found);
    this.#redraw();
  }
}

function keyOf({ source, index }: OpenRecord): string {
  return `${source.id} ${index}`;
}
