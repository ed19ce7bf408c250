import type { JobRunner } from "../../../engine/worker/runner.js";
import type { FileSource } from "../../sources/source.js";
import type { Experiment } from "./experiments.js";
import { SIZES } from "./inputs.js";
import type { EXPERIMENT_JOBS } from "./jobs.js";
import type { Basis } from "./plots.js";
import type { Progress, Result } from "./results.js";

export interface Findings {
  readonly results: readonly Result[];
  readonly notes: readonly string[];
  readonly status: string;
  readonly problem?: string;
}

const NOT_RUN: Findings = { results: [], notes: [], status: "" };

/** Runs the experiments, one at a time so that none slows another, and keeps what they gave. */
export class ExperimentRunner {
  largest = SIZES[SIZES.length - 1];
  file: FileSource | undefined;
  running: { readonly experiment: Experiment; progress: Progress } | undefined;
  isExact = false;
  basis: Basis = "each";
  onChange = (): void => {};

  readonly #outcomes = new Map<Experiment, Findings>();

  constructor(
    readonly jobs: JobRunner<typeof EXPERIMENT_JOBS>,
    readonly fileOpenElsewhere: () => FileSource | undefined,
  ) {}

  outcomeOf(experiment: Experiment): Findings {
    return this.#outcomes.get(experiment) ?? NOT_RUN;
  }

  async run(experiment: Experiment): Promise<void> {
    if (this.running) return;
    const running = { experiment, progress: { fraction: 0, doing: "Starting" } };
    const update = (change: Partial<Findings>): void => {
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

  /** Times the file at once, unless another experiment is running, which a drop must not end. */
  async takeFile(file: FileSource, experiment: Experiment): Promise<void> {
    this.file = file;
    this.isExact = file.readAs === "bytes";
    if (this.running) this.onChange();
    else await this.run(experiment);
  }

  #start({ job, inputs }: Experiment, onProgress: (progress: Progress) => void) {
    const { largest, file } = this;
    if (job !== "timeFile") return this.jobs.run(job, { inputs, largest }, onProgress);
    return this.jobs.run(job, { source: file as FileSource, largest }, onProgress);
  }
}
