import { createRunner } from "../../worker/runner.js";
import type { Experiment } from "./experiments.js";
import { SIZES } from "./inputs.js";
import type { Progress, Result } from "./results.js";

export interface Outcome {
  readonly results: readonly Result[];
  readonly notes: readonly string[];
  readonly status: string;
  readonly problem?: string;
}

const NOT_RUN: Outcome = { results: [], notes: [], status: "" };

/** Runs the experiments, one at a time so that none slows another, and keeps what they gave. */
export class ExperimentRunner {
  largest = SIZES[SIZES.length - 1];
  file: File | undefined;
  exact = false;
  running: { readonly experiment: Experiment; progress: Progress } | undefined;
  onChange = (): void => {};

  readonly #runner = createRunner();
  readonly #outcomes = new Map<Experiment, Outcome>();

  outcomeOf(experiment: Experiment): Outcome {
    return this.#outcomes.get(experiment) ?? NOT_RUN;
  }

  async run(experiment: Experiment): Promise<void> {
    if (this.running) return;
    const running = { experiment, progress: { fraction: 0, doing: "Starting" } };
    const update = (change: Partial<Outcome>): void => {
      this.#outcomes.set(experiment, { ...this.outcomeOf(experiment), ...change });
      this.onChange();
    };
    const results: Result[] = [];
    const notes: string[] = [];
    const onProgress = (progress: Progress): void => {
      running.progress = progress;
      if (progress.note) notes.push(progress.note);
      if (progress.result) results.push(progress.result);
      // The last run stays until this one has something to show.
      const isNews = results.length > 0 && (progress.result || progress.note);
      if (isNews) update({ results: [...results], notes: [...notes] });
      else this.onChange();
    };

    this.running = running;
    update({ status: "Running.", problem: undefined });
    const ending = await this.#start(experiment, onProgress).then(
      (isDone) => ({ status: isDone ? "Finished." : "Cancelled." }),
      (error: Error) => ({ status: "", problem: error.message }),
    );
    this.running = undefined;
    update(ending);
  }

  cancel(): void {
    this.#runner.cancel();
  }

  #start({ job, inputs }: Experiment, onProgress: (progress: Progress) => void) {
    const { largest, exact } = this;
    if (job !== "timeFile") return this.#runner.run(job, { inputs, largest }, onProgress);
    const content = this.file as File;
    return this.#runner.run(job, { name: content.name, content, exact, largest }, onProgress);
  }
}
