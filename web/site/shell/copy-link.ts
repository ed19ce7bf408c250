import { type Fields, writeFragment } from "../../model/link.js";
import type { Notice } from "../../state/notices.js";
import { copyText, reportCopy } from "./download.js";
import { saveRoute } from "./router.js";

/** Copies the link to `fields`, and resolves to what the reader should be told. */
export async function copyLink(fields: Fields): Promise<Notice> {
  // If the browser refuses, the reader is sent to the address bar.
  saveRoute();
  const { href, protocol } = new URL(writeFragment(fields), location.href);
  const what = protocol === "file:" ? "the link, which opens on this computer only" : "the link";
  return reportCopy(await copyText(href), what, "The link is in the address bar.");
}
