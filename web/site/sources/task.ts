import { html, nothing, render } from "lit-html";
import type { InputOf, Jobs, ResultOf } from "../../engine/worker/job.js";
import type { JobRunner } from "../../engine/worker/runner.js";
import { type NoticeContent, notice } from "../../ui/notice.js";
import type { TaskProgress } from "./jobs.js";

/** Where the tasks show their progress, on whichever page the reader is. */
export const taskBoard = document.createElement("div");
taskBoard.className = "task-board";

/** Where the last message stays, until the reader moves on. */
export const messageBoard = document.createElement("div");
messageBoard.className = "message-board";

export function showMessage(message: NoticeContent | undefined): void {
  const dismiss = { label: "Dismiss", act: () => showMessage(undefined) };
  const actions = [...(message?.actions ?? []), dismiss];
  render(message ? notice({ ...message, actions }) : nothing, messageBoard);
  if (message) messageBoard.scrollIntoView({ block: "nearest" });
}

export interface Task<J extends Jobs, N extends keyof J> {
  readonly job: N;
  readonly input: InputOf<J[N]>;
  /** What it works on, and what it does to that first. */
  readonly name: string;
  readonly doing: TaskProgress["doing"];
  waysOut?(error: Error): NoticeContent["actions"];
}

/**
 * Runs a job with its progress and a button to cancel it. Gives nothing if the job is cancelled, is
 * replaced by the runner's next, or fails; a failure is shown.
 */
export async function runTask<J extends Jobs, N extends keyof J & string>(
  runner: JobRunner<J>,
  { job, input, name, doing, waysOut }: Task<J, N>,
): Promise<ResultOf<J[N]> | undefined> {
  const card = taskBoard.appendChild(document.createElement("div"));
  card.className = "task";
  const show = ({ doing, share }: TaskProgress): void => {
    const content = html`
      <span role="status">${doing} <bdi>${name}</bdi></span>
      <progress aria-label=${doing} value=${share}></progress>
      <button @click=${() => runner.cancel()}>Cancel</button>`;
    render(content, card);
  };
  show({ doing, share: 0 });
  try {
    return await runner.run(job, input, (progress) => show(progress as TaskProgress));
  } catch (thrown) {
    const error = thrown as Error;
    showMessage({ text: `${name}: ${error.message}`, isProblem: true, actions: waysOut?.(error) });
    return undefined;
  } finally {
    card.remove();
  }
}
