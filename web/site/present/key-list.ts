import { html, render } from "lit-html";
import "./key-list.css";

const GROUPS: Record<string, [keys: string[], does: string][]> = {
  Presenting: [
    [["PageDown", "→", "Space"], "Next step, then slide"],
    [["PageUp", "←"], "Back"],
    [["Shift", "PageDown"], "Skip to the next slide"],
    [["B", "."], "Blank the screen"],
    [["W"], "Change the word"],
    [["T"], "A lesson’s full text"],
    [["C"], "Controls and pseudocode"],
    [["S"], "Add to your slides"],
    [["?"], "This list"],
    [["Esc"], "Leave; F5 resumes"],
  ],
  "In the picture": [
    [["Shift", "←", "→"], "Step, or select"],
    [["Home", "End"], "First, last"],
    [["Shift", "Space"], "Play, pause"],
    [["+", "−"], "Faster, slower"],
    [["N"], "Next reuse or factor"],
    [["G"], "Larger or smaller steps"],
    [["Q"], "Predict: ask the hall"],
    [["1", "2", "3"], "Scan, reuse or resume"],
  ],
};

const groups = Object.entries(GROUPS).map(
  ([title, rows]) => html`
    <div>
      <h2>${title}</h2>
      <dl>${rows.map(([keys, does]) => html`<dt>${keys.map((key) => html`<kbd>${key}</kbd>`)}</dt><dd>${does}</dd>`)}</dl>
    </div>`,
);

export const keyList = Object.assign(document.createElement("dialog"), { className: "key-list" });
keyList.setAttribute("aria-label", "Keys");
render(html`<form method="dialog">${groups}<button>Close</button></form>`, keyList);

export function showKeyList(): void {
  document.body.appendChild(keyList).showModal();
}
