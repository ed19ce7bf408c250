import { InputError } from "../../word/input-error.js";
import { mendBlobs } from "./blobs.js";
import type { JobMessage, JobRequest, Jobs } from "./job.js";

/** The worker's side of `JobRunner`. */
export function serveJobs(jobs: Jobs): void {
  const send = (message: JobMessage, transfer: Transferable[] = []): void =>
    postMessage(message, { transfer });

  addEventListener("message", async ({ data: { name, input } }: MessageEvent<JobRequest>) => {
    const buffers = new Set<Transferable>();
    send({ kind: "started" });
    try {
      await mendBlobs((request) => send({ kind: "read", ...request }, [request.port]));
      const result = await jobs[name](input as never, {
        report: async (progress) => send({ kind: "progress", progress }),
        transfer(...arrays) {
          for (const { buffer } of arrays) buffers.add(buffer as ArrayBuffer);
        },
      });
      send({ kind: "done", result }, [...buffers]);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      send({ kind: "failed", message, code: error instanceof InputError ? error.code : undefined });
    }
  });
}
