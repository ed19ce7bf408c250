// The three ways in: the file picker, a drop and a paste.
import { readState } from "../../model/state.js";
import { currentRoute, saveRoute } from "../shell/router.js";
import { currentlyOpened, open } from "./opener.js";
import { isPastedData } from "./paste.js";
import type { FileSource } from "./source.js";
import { problemBoard, showProblem, taskBoard } from "./task.js";
import "./sources.css";

const picker = Object.assign(document.createElement("input"), { type: "file", hidden: true });

/** On every page, since a browser would otherwise leave the site for a dropped file. */
export function acceptFiles(page: Element): void {
  page.before(problemBoard, taskBoard, picker);
  addEventListener("hashchange", () => showProblem(undefined));
  picker.addEventListener("change", () => {
    openFiles([...(picker.files ?? [])]);
    // Or choosing the same file again would be no change.
    picker.value = "";
  });

  let depth = 0;
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "dragenter") depth++;
    if (event.type === "dragleave") depth = Math.max(0, depth - 1);
    if (event.type === "drop") {
      depth = 0;
      openFiles([...event.dataTransfer.files]);
    }
    document.body.classList.toggle("awaits-drop", depth > 0);
  };
  for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const)
    addEventListener(type, onDrag);
}

export function pickFile(): void {
  picker.click();
}

/** In the word field of `element` only data is taken, and outside any field every text is. */
export function acceptPastes(element: Element, signal: AbortSignal): void {
  const onPaste = (event: ClipboardEvent): void => {
    const target = event.composedPath()[0];
    const isWordField = event.target === element && target instanceof HTMLTextAreaElement;
    const isField = target instanceof Element && target.matches("input, textarea");
    if (!event.clipboardData || (isField && !isWordField)) return;
    const text = event.clipboardData.getData("text/plain");
    // Office programs put a picture of the text beside it.
    const files = [...event.clipboardData.files].filter(
      ({ type }) => !(text && type.startsWith("image/")),
    );
    if (files.length > 0) openFiles(files);
    else if (isWordField ? isPastedData(text) : text.trim())
      open({ kind: "paste", name: "Pasted text", content: new Blob([text]), readAs: readAs() });
    else return;
    event.preventDefault();
  };
  addEventListener("paste", onPaste, { signal, capture: true });
}

async function openFiles([file, ...others]: File[]): Promise<void> {
  if (!file) return;
  const isOpen = await open({ kind: "file", name: file.name, content: file, readAs: readAs() });
  if (isOpen && others.length > 0)
    showProblem(`One file opens at a time: of the ${others.length + 1}, this is ${file.name}.`);
}

/** A reader who is typing integers will expect the same of a file. */
function readAs(): FileSource["readAs"] {
  // Exact bytes are shown as integers too, without the reader asking.
  if (currentlyOpened()?.library.format === "bytes") return "text";
  saveRoute();
  return readState(currentRoute().fields).state.symbols;
}
