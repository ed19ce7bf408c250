// Hands results to the reader: as a file, or on the clipboard.

/** The browser may read the address long after the click, while it asks where to save. */
const LIFETIME = 60_000;

export function download(name: string, content: string | Blob, type = "text/plain"): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(
    typeof content === "string" ? new Blob([content], { type: `${type};charset=utf-8` }) : content,
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LIFETIME);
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
