import { html, nothing, render } from "lit-html";
import type { InputOf, ResultOf } from "../../engine/worker/job.js";
import type { JOBS } from "../worker/jobs.js";
import { createRunner } from "../worker/runner.js";
import type { FILE_JOBS } from "./jobs.js";
import type { Progress } from "./open-jobs.js";

/** Where the tasks show their progress, on whichever page the reader is. */
export const taskBoard = document.createElement("div");
taskBoard.className = "task-board";

/** Where the last failure stays, until the reader moves on. */
export const problemBoard = document.createElement("div");

/** A way out of a failure. */
export interface Offer {
  readonly label: string;
  accept(): void;
}

export function showProblem(text: string | undefined, offer?: Offer): void {
  const notice = html`
    <p class="notice problem with-action" role="alert">
      <span>${text}</span>
      ${offer ? html`<button @click=${offer.accept}>${offer.label}</button>` : nothing}
      <button @click=${() => showProblem(undefined)}>Dismiss</button>
    </p>`;
  render(text === undefined ? nothing : notice, problemBoard);
  if (text !== undefined) problemBoard.scrollIntoView({ block: "nearest" });
}

/** One job at a time, with its progress and a button to cancel it. */
export class Task {
  readonly #runner = createRunner();
  readonly #card = taskBoard.appendChild(document.createElement("div"));
  #latest: object | undefined;

  /** Gives nothing if the job is cancelled, is replaced, or fails; a failure is shown. */
  async run<N extends keyof typeof FILE_JOBS>(
    name: N,
    input: InputOf<(typeof JOBS)[N]>,
    subject: string,
    offerFor?: (message: string) => Offer | undefined,
  ): Promise<ResultOf<(typeof JOBS)[N]> | undefined> {
    const call = {};
    this.#latest = call;
    showProblem(undefined);
    this.#show(subject, { doing: name === "openSource" ? "Reading" : "Computing", share: 0 });
    try {
      return await this.#runner.run(name, input, (progress) =>
        this.#show(subject, progress as Progress),
      );
    } catch (error) {
      const { message } = error as Error;
      showProblem(`${subject}: ${message}`, offerFor?.(message));
      return undefined;
    } finally {
      if (this.#latest === call) render(nothing, this.#card);
    }
  }

  cancel(): void {
    this.#runner.cancel();
  }

  #show(subject: string, { doing, share }: Progress): void {
    const card = html`
      <div class="task">
        <span role="status">${doing} <bdi>${subject}</bdi></span>
        <progress aria-label=${doing} value=${share}></progress>
        <button @click=${() => this.cancel()}>Cancel</button>
      </div>`;
    render(card, this.#card);
  }
}
