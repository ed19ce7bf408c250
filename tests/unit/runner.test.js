// The worker itself is tested in a browser; these are the paths around it.
import { expect, test } from "vitest";
import { JobRunner } from "../../web/engine/worker/runner.js";
import { InputError } from "../../web/word/input-error.js";

const jobs = {
  async count(limit, context) {
    for (let k = 0; k < limit; k++) await context.report(k);
    return limit;
  },
};

/** A runner whose workers do only what the test makes them do. */
function withWorkers() {
  const workers = [];
  const runner = new JobRunner(jobs, () => {
    const worker = {
      postMessage() {},
      terminate: () => Object.assign(worker, { isEnded: true }),
      send: (data) => worker.onmessage?.({ data }),
      crash: () => worker.onerror({ preventDefault() {}, message: "out of memory" }),
    };
    workers.push(worker);
    return worker;
  });
  return { runner, workers };
}

test("a newer job ends the older one, whose result never arrives", async () => {
  const { runner, workers } = withWorkers();
  const runs = [runner.run("count", 1), runner.run("count", 2)];
  workers[0].send({ kind: "done", result: 1 });
  workers[1].send({ kind: "done", result: 2 });
  expect(await Promise.all(runs)).toEqual([undefined, 2]);
  expect(workers.map(({ isEnded }) => isEnded)).toEqual([true, true]);
});

test("bad input is still an InputError on the page", async () => {
  const { runner, workers } = withWorkers();
  const run = runner.run("count", 1);
  workers[0].send({ kind: "failed", message: "The file is empty.", code: "empty-file" });
  await expect(run).rejects.toEqual(new InputError("The file is empty.", { code: "empty-file" }));
  await expect(run).rejects.toHaveProperty("code", "empty-file");
});

test("a worker that is refused hands over to the page, and is not tried again", async () => {
  const { runner, workers } = withWorkers();
  const reports = [];
  const run = runner.run("count", 3, (k) => reports.push(k));
  workers[0].crash();
  expect([await run, await runner.run("count", 1)]).toEqual([3, 1]);
  expect(reports).toEqual([0, 1, 2]);
  expect(workers).toHaveLength(1);
});

test("a worker that dies at work is a failure, not a reason to block the page", async () => {
  const { runner, workers } = withWorkers();
  const run = runner.run("count", 1);
  workers[0].send({ kind: "started" });
  workers[0].crash();
  await expect(run).rejects.toThrow("out of memory");
});

test("on the page's thread, a timer gets its turn to cancel an endless job", async () => {
  const runner = new JobRunner(jobs, () => {
    throw new Error("No workers here.");
  });
  setTimeout(() => runner.cancel(), 50);
  expect(await runner.run("count", Number.POSITIVE_INFINITY)).toBeUndefined();
});
