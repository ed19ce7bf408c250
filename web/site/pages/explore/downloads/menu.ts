import { html, nothing, type TemplateResult } from "lit-html";
import { TERMS } from "../../../../model/notation.js";
import type { State } from "../../../../model/state.js";
import type { Stretch } from "../../../../scene/overview/lens.js";
import { closeMenu, menu } from "../../../../ui/menu.js";
import { plural } from "../../../../word/input-error.js";
import { download } from "../../../shell/download.js";
import type { Opened } from "../../../sources/opener.js";
import { owned, recordCount, recordName, recordWord } from "../../../sources/record-set.js";
import { Task } from "../../../sources/task.js";

const task = new Task();

/** `inView` is the columns that the explorer shows, if it is showing. */
export function downloadMenu(opened: Opened, state: State, inView?: Stretch): TemplateResult {
  const { library, record } = opened;
  const { mode, alphabet, base } = state;
  const { symbols, isText } = recordWord(library, record);
  const size = symbols.length + 2;
  const { lambda, factorization } = TERMS[mode];
  const stem = fileStem(opened);
  const recordStem = recordCount(library) > 1 ? `${stem}.${record + 1}` : stem;
  const request = () => ({
    word: { symbols: owned(symbols), isText },
    ordering: { mode, alphabet },
  });

  const item = (
    label: string,
    detail: string,
    name: string,
    make: (name: string) => Promise<Blob | undefined>,
  ): TemplateResult => {
    const save = async (event: Event): Promise<void> => {
      closeMenu(event);
      const file = await make(name);
      if (file) download(name, file);
    };
    return html`<button @click=${save}><b>${label}</b> <span>${detail}</span></button>`;
  };
  const arrays = (label: string, suffix: string, { from, to }: Stretch): TemplateResult =>
    item(
      label,
      `${lambda} and the other arrays, ${plural(to - from, "row")}`,
      `${recordStem}.arrays${suffix}.csv`,
      (name) => task.run("arraysCsv", { ...request(), base, from, to }, name),
    );
  const chromosome = recordName(library, record).trim().split(/\s/)[0] || recordStem;
  const part = inView && inView.to - inView.from < size ? inView : undefined;
  return menu("downloads", "Download", [
    arrays("Arrays, as CSV", "", { from: 0, to: size }),
    part
      ? arrays("Arrays in view, as CSV", `.${part.from + base}-${part.to - 1 + base}`, part)
      : nothing,
    item(
      `${factorization} factors, as BED`,
      "0-based and half-open, without the sentinels",
      `${recordStem}.${factorization.toLowerCase()}.bed`,
      (name) => task.run("factorsBed", { ...request(), chromosome }, name),
    ),
    item(
      "Factor lengths, as CSV",
      `ICFL and CFL, one row a record: ${plural(recordCount(library), "row")}`,
      `${stem}.factor-lengths.csv`,
      (name) => task.run("factorLengthsCsv", { library, alphabet }, name),
    ),
  ]);
}

function fileStem({ source }: Opened): string {
  if (source.kind === "recipe") return `${source.recipe.family}-${source.recipe.length}`;
  const stem = source.name.replace(/(\.\w{1,5})?(\.b?gz)?$/i, "");
  return stem.replace(/[^\p{L}\p{N}_.-]+/gu, "_") || "word";
}
