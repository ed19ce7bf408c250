import { type Fields, writeFragment } from "../../model/link.js";
import type { NoticeContent } from "../../ui/notice.js";
import { copyText, reportCopy } from "./download.js";

/** Copies the link to `fields`, and resolves to what the reader should be told. */
export async function copyLink(fields: Fields): Promise<NoticeContent> {
  const { href, protocol } = new URL(writeFragment(fields), location.href);
  const what = protocol === "file:" ? "the link, which opens on this computer only" : "the link";
  return reportCopy(await copyText(href), what, "The link is in the address bar.");
}
