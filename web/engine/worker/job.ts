import type { InputErrorCode } from "../../word/input-error.js";
import type { BlobRequest } from "./blobs.js";

/** What a job can do besides compute. `P` is the type of its reports. */
export interface JobContext<P> {
  /** Reports progress. On the page's thread this is also where the page draws and a job is stopped. */
  report(progress: P): Promise<void>;
  /** Lets the whole buffers of these arrays move to the page with the result, uncopied. */
  transfer(...arrays: ArrayBufferView[]): void;
}

/** Input, reports and result must survive `structuredClone`. */
export type Job = (input: never, context: JobContext<unknown>) => Promise<unknown>;
export type Jobs = Readonly<Record<string, Job>>;

export type InputOf<J extends Job> = Parameters<J>[0];
export type ResultOf<J extends Job> = Awaited<ReturnType<J>>;
export type ProgressOf<J extends Job> = Parameters<J>[1] extends JobContext<infer P> ? P : never;

export interface JobRequest {
  readonly name: string;
  readonly input: unknown;
}

export type JobMessage =
  | { readonly kind: "started" }
  | { readonly kind: "progress"; readonly progress: unknown }
  | ({ readonly kind: "read" } & BlobRequest)
  | { readonly kind: "done"; readonly result: unknown }
  // Only bad input has a code.
  | { readonly kind: "failed"; readonly message: string; readonly code?: InputErrorCode };
