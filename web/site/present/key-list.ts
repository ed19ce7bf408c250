import { html, render } from "lit-html";
import "./key-list.css";

const GROUPS: Record<string, [keys: string[], does: string][]> = {
  Presenting: [
    [["PageDown"], "Next step, then next screen"],
    [["PageUp"], "Back"],
    [["Shift", "PageDown"], "Skip to the next screen"],
    [["W"], "Change the word; Enter when done"],
    [["T"], "A lesson’s full text"],
    [["C"], "Pseudocode and counters"],
    [["?"], "This list"],
    [["Esc"], "Leave"],
  ],
  "In the picture": [
    [["←", "→"], "Step, or select a position"],
    [["Home", "End"], "First, last"],
    [["Space"], "Play, pause"],
    [["+", "−"], "Faster, slower"],
    [["N"], "Next reuse or factor"],
    [["G"], "Larger or smaller steps"],
    [["Q"], "Predict: ask the hall"],
    [["1", "2", "3"], "Answer: scan, reuse, resume"],
  ],
};

const findDialog = () => document.querySelector<HTMLDialogElement>("dialog.key-list");

export function isKeyListOpen(): boolean {
  return findDialog()?.open ?? false;
}

export function showKeyList(isOpen: boolean): void {
  if (isOpen) (findDialog() ?? createDialog()).showModal();
  else findDialog()?.close();
}

function createDialog(): HTMLDialogElement {
  const created = document.createElement("dialog");
  created.className = "key-list";
  created.setAttribute("aria-label", "Keys");
  const groups = Object.entries(GROUPS).map(
    ([title, rows]) => html`
      <div>
        <h2>${title}</h2>
        <dl>${rows.map(([keys, does]) => html`<dt>${keys.map((key) => html`<kbd>${key}</kbd>`)}</dt><dd>${does}</dd>`)}</dl>
      </div>`,
  );
  render(html`<form method="dialog">${groups}<button>Close</button></form>`, created);
  return document.body.appendChild(created);
}
