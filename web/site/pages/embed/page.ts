import { writeFragment } from "../../../model/link.js";
import type { Page } from "../../shell/page.js";
import { type Explored, SnippetBuilder } from "./snippet-builder.js";
import "./embed-page.css";

export function embedPage(explored: Explored): Page {
  return {
    name: "embed",
    title: "Embed",
    href: () => writeFragment({ page: "embed", ...explored().attributes }),
    open(root, signal) {
      const builder = new SnippetBuilder(root, explored, signal);
      return (route) => builder.show(route);
    },
  };
}
