// The three ways in: the file picker, a drop and a paste.
import { isPastedData } from "./paste.js";
import { showMessage } from "./task.js";
import "./sources.css";

/** Resolves to whether the file was taken. */
type TakeFile = (file: File) => Promise<boolean>;

const picker = Object.assign(document.createElement("input"), { type: "file", hidden: true });

/** On every page, since a browser would otherwise leave the site for a dropped file. */
export function acceptFiles(take: TakeFile): void {
  document.body.append(picker);
  picker.addEventListener("change", () => {
    takeFirst([...(picker.files ?? [])], take);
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
      takeFirst([...event.dataTransfer.files], take);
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
export function acceptPastes(
  element: Element,
  take: (content: File | string) => Promise<boolean>,
  signal: AbortSignal,
): void {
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
    if (files.length > 0) takeFirst(files, take);
    else if (isWordField ? isPastedData(text) : text.trim()) take(text);
    else return;
    event.preventDefault();
  };
  addEventListener("paste", onPaste, { signal, capture: true });
}

async function takeFirst([file, ...others]: File[], take: TakeFile): Promise<void> {
  if (!file || !(await take(file)) || others.length === 0) return;
  const text = `One file opens at a time: of the ${others.length + 1}, this is ${file.name}.`;
  showMessage({ text, isProblem: true });
}
