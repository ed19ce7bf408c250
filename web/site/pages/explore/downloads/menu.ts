import { html, nothing, type TemplateResult } from "lit-html";
import type { InputOf } from "../../../../engine/worker/job.js";
import type { JobRunner } from "../../../../engine/worker/runner.js";
import { TERMS } from "../../../../model/notation.js";
import type { Stretch } from "../../../../scene/overview/lens.js";
import type { State } from "../../../../state/state.js";
import { closeMenu, menu } from "../../../../ui/menu.js";
import { plural } from "../../../../word/input-error.js";
import { download } from "../../../shell/download.js";
import type { OpenRecord } from "../../../sources/open-record.js";
import { owned, recordCount, recordName, recordWord } from "../../../sources/record-set.js";
import { runTask, showMessage } from "../../../sources/task.js";
import { bedName } from "./bed-name.js";
import type { DOWNLOAD_JOBS } from "./jobs.js";

type DownloadJobs = typeof DOWNLOAD_JOBS;
export type CreateDownloadRunner = () => JobRunner<DownloadJobs>;

export function downloadMenu(
  { open, options, window: part }: { open: OpenRecord; options: State; window?: Stretch },
  createRunner: CreateDownloadRunner,
): TemplateResult {
  const { records, index: record } = open;
  const { mode, alphabet, base } = options;
  const { symbols, isText } = recordWord(records, record);
  const size = symbols.length + 2;
  const { lambda, factorization } = TERMS[mode];
  const stem = fileStem(open);
  const recordStem = recordCount(records) > 1 ? `${stem}.${record + 1}` : stem;
  const request = () => ({
    word: { symbols: owned(symbols), isText },
    ordering: { mode, alphabet },
  });

  const save = async <N extends keyof DownloadJobs>(
    name: string,
    job: N,
    input: InputOf<DownloadJobs[N]>,
  ): Promise<boolean> => {
    // A runner of its own, so that the next download does not replace this one.
    const file = await runTask(createRunner(), { job, input, name, doing: "Computing" });
    if (file) download(name, file);
    return file !== undefined;
  };
  const saveBed = async (write: (chromosome: string) => Promise<boolean>): Promise<void> => {
    const { name: chromosome, reason } = bedName(records, record, recordStem);
    if (!(await write(chromosome)) || !reason) return;
    const act = () => save(`${recordStem}.renamed.fa`, "recordFasta", { ...request(), chromosome });
    const isSequence = records.format !== "text" && recordName(records, record) !== "";
    showMessage({
      text: reason,
      actions: isSequence ? [{ label: "Save a FASTA with that name", act }] : [],
    });
  };
  const arrays = (label: string, suffix: string, { from, to }: Stretch): TemplateResult =>
    item(label, `${lambda} and the other arrays, ${plural(to - from, "row")}`, () =>
      save(`${recordStem}.arrays${suffix}.csv`, "arraysCsv", { ...request(), base, from, to }),
    );
  const saveRuns = (event: Event): void => {
    event.preventDefault();
    const minLength = ((event.target as Element).querySelector("input") as HTMLInputElement)
      .valueAsNumber;
    closeMenu(event);
    saveBed((chromosome) =>
      save(`${recordStem}.runs.bed`, "runsBed", { ...request(), chromosome, minLength }),
    );
  };
  return menu("downloads", "Download", [
    arrays("Arrays, as CSV", "", { from: 0, to: size }),
    part
      ? arrays("Arrays in view, as CSV", `.${part.from + base}-${part.to - 1 + base}`, part)
      : nothing,
    item(`${factorization} factors, as BED`, "0-based and half-open, without the sentinels", () =>
      saveBed((chromosome) =>
        save(`${recordStem}.${factorization.toLowerCase()}.bed`, "factorsBed", {
          ...request(),
          chromosome,
        }),
      ),
    ),
    html`
      <form @submit=${saveRuns}>
        <button><b>Runs, as BED</b> <span>Every repetition, with its period</span></button>
        <label><span>Least length</span> <input type="number" min="1" value="2" required></label>
      </form>`,
    item(
      "Factor lengths, as CSV",
      `ICFL and CFL, one row a record: ${plural(recordCount(records), "row")}`,
      () => save(`${stem}.factor-lengths.csv`, "factorLengthsCsv", { records, alphabet }),
    ),
    item("Every factor, as CSV", "ICFL and CFL, one row a factor, with its place", () =>
      save(`${stem}.factors.csv`, "factorsCsv", { records, alphabet }),
    ),
  ]);
}

function item(label: string, detail: string, act: () => unknown): TemplateResult {
  const press = (event: Event): void => {
    closeMenu(event);
    act();
  };
  return html`<button @click=${press}><b>${label}</b> <span>${detail}</span></button>`;
}

function fileStem({ source }: OpenRecord): string {
  if (source.kind === "recipe") return `${source.recipe.family}-${source.recipe.length}`;
  const stem = source.name.replace(/(\.\w{1,5})?(\.b?gz)?$/i, "");
  return stem.replace(/[^\p{L}\p{N}_.-]+/gu, "_") || "word";
}
