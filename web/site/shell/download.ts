// Hands results to the reader: as a file, or on the clipboard.
import type { NoticeContent } from "../../ui/notice.js";

/** The browser may read the address long after the click, while it asks where to save. */
const LIFETIME = 60_000;
/** A genome's table is too long for one string, so it is read this many bytes at a time. */
const PIECE = 2 ** 23;

export function download(name: string, content: string | Blob, type = "text/plain"): void {
  const file =
    typeof content === "string" ? new Blob([content], { type: `${type};charset=utf-8` }) : content;
  withByteOrderMark(file).then((marked) => {
    const link = document.createElement("a");
    link.download = name;
    link.href = URL.createObjectURL(marked);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), LIFETIME);
  });
}

/** Excel reads CSV as UTF-8 only after the mark. Other programs trip on it, so ASCII goes without. */
async function withByteOrderMark(file: Blob): Promise<Blob> {
  if (!file.type.startsWith("text/csv")) return file;
  for (let from = 0; from < file.size; from += PIECE) {
    const text = await file.slice(from, from + PIECE).text();
    if (/[\u0080-\uffff]/.test(text)) return new Blob(["\ufeff", file], { type: file.type });
  }
  return file;
}

/** What to tell the reader after copying `what`. `advice` is another way to get it. */
export function reportCopy(isCopied: boolean, what: string, advice: string): NoticeContent {
  const text = isCopied ? `Copied ${what}.` : `The browser would not copy. ${advice}`;
  return { text, isProblem: !isCopied };
}

/** Resolves to whether the text reached the clipboard. Call it from a click or a key press. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The clipboard API is missing or refused on plain HTTP and, in some browsers, on file://.
    return copyByCommand(text);
  }
}

/**
 * The same for a file that is still being made. Safari takes a write only within the click, so the
 * clipboard is handed the promise. Rejects if the file does.
 */
export async function copyFile(
  type: "text/plain" | "image/png",
  file: Promise<Blob>,
): Promise<boolean> {
  const content = file.then((made) => made.slice(0, made.size, type));
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
    return true;
  } catch {
    const made = await content;
    return type === "text/plain" && copyText(await made.text());
  }
}

/** Fills the clipboard from the event, so that the focus and the selection stay where they are. */
function copyByCommand(text: string): boolean {
  let isCopied = false;
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    isCopied = event.clipboardData !== null;
  };
  document.addEventListener("copy", fill);
  document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return isCopied;
}
