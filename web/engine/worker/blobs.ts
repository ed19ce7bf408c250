// On a page opened from a file, WebKit lets a worker make, slice and post a Blob, but not read one.
// The page can, so it reads for the worker. A job reads a Blob by `arrayBuffer()`, which is mended here.

export interface BlobRequest {
  readonly blob: Blob;
  /** Gets the bytes, or the reason why the page cannot read them either. */
  readonly port: MessagePort;
}

/** In the worker, before a job. */
export async function mendBlobs(ask: (request: BlobRequest) => void): Promise<void> {
  try {
    await new Blob(["?"]).arrayBuffer();
  } catch {
    Blob.prototype.arrayBuffer = function () {
      const { port1, port2 } = new MessageChannel();
      ask({ blob: this, port: port2 });
      return new Promise<ArrayBuffer>((resolve, reject) => {
        port1.onmessage = ({ data }) =>
          typeof data === "string" ? reject(new Error(data)) : resolve(data);
      }).finally(() => port1.close());
    };
  }
}

/** On the page. */
export function readForWorker({ blob, port }: BlobRequest): void {
  blob.arrayBuffer().then(
    (bytes) => port.postMessage(bytes, [bytes]),
    (error) => port.postMessage(String(error)),
  );
}
