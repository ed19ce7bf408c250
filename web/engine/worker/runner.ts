import { InputError } from "../../word/input-error.js";
import { readForWorker } from "./blobs.js";
import type { InputOf, JobMessage, JobRequest, Jobs, ProgressOf, ResultOf } from "./job.js";

interface JobCall extends JobRequest {
  readonly signal: AbortSignal;
  onProgress(progress: unknown): void;
}

const NO_WORKER = Symbol("no worker");
/** Milliseconds that a job on the page's thread may go on before the page gets a turn. */
const TURN = 30;

/**
 * Runs one job at a time; a newer one cancels the older. Each gets a worker of its own, since ending
 * the worker is the only way to stop WebAssembly or to give its memory back.
 */
export class JobRunner<J extends Jobs> {
  readonly #jobs: J;
  #createWorker: (() => Worker) | undefined;
  #running: AbortController | undefined;

  /** The worker must call `serveJobs` with the same jobs. */
  constructor(jobs: J, createWorker: () => Worker) {
    this.#jobs = jobs;
    this.#createWorker = createWorker;
  }

  /** Resolves to `undefined` if the job is cancelled or replaced. */
  async run<N extends keyof J & string>(
    name: N,
    input: InputOf<J[N]>,
    onProgress: (progress: ProgressOf<J[N]>) => void = () => {},
  ): Promise<ResultOf<J[N]> | undefined> {
    this.cancel();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const call: JobCall = { name, input, signal, onProgress };
    try {
      let result = this.#createWorker ? await runInWorker(this.#createWorker, call) : NO_WORKER;
      if (result === NO_WORKER) {
        this.#createWorker = undefined;
        result = await runHere(this.#jobs, call);
      }
      return signal.aborted ? undefined : (result as ResultOf<J[N]>);
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  }

  cancel(): void {
    this.#running?.abort();
  }
}

/** A host refuses a worker either by throwing, or by an error event before the job has started. */
async function runInWorker(createWorker: () => Worker, call: JobCall): Promise<unknown> {
  const { name, input, signal } = call;
  let worker: Worker;
  try {
    worker = createWorker();
  } catch {
    return NO_WORKER;
  }
  return new Promise((resolve, reject) => {
    let hasStarted = false;
    signal.onabort = () => reject(signal.reason);
    worker.onerror = (event) => {
      event.preventDefault();
      if (hasStarted) reject(new Error(event.message || "The worker stopped."));
      else resolve(NO_WORKER);
    };
    worker.onmessageerror = () => reject(new Error("There is not enough memory for the result."));
    worker.onmessage = ({ data }: MessageEvent<JobMessage>) => {
      if (data.kind === "started") hasStarted = true;
      else if (data.kind === "progress") call.onProgress(data.progress);
      else if (data.kind === "read") readForWorker(data);
      else if (data.kind === "done") resolve(data.result);
      else if (data.code) reject(new InputError(data.message, { code: data.code }));
      else reject(new Error(data.message));
    };
    worker.postMessage({ name, input } satisfies JobRequest);
  }).finally(() => {
    // The listener would keep the promise alive, and with it the result.
    signal.onabort = null;
    worker.onmessage = null;
    worker.terminate();
  });
}

async function runHere(jobs: Jobs, { name, input, signal, onProgress }: JobCall): Promise<unknown> {
  let turnEnds = 0;
  signal.throwIfAborted();
  return jobs[name](input as never, {
    async report(progress) {
      signal.throwIfAborted();
      onProgress(progress);
      if (performance.now() < turnEnds) return;
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      turnEnds = performance.now() + TURN;
    },
    transfer() {},
  });
}
