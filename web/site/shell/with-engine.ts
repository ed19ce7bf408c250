import { render } from "lit-html";
import { type Core, loadCore } from "../../engine/core.js";
import { notice } from "../../ui/notice.js";
import type { Route } from "./router.js";

type Show = (route: Route) => void;

/** For a page that can show nothing before the engine has loaded: routes wait for `open`. */
export function withEngine(
  root: HTMLElement,
  signal: AbortSignal,
  open: (core: Core) => Show,
): Show {
  const opened = loadCore().then(
    (core) => (signal.aborted ? undefined : open(core)),
    (error: Error) => void render(notice({ text: error.message, isProblem: true }), root),
  );
  return (route) => void opened.then((show) => signal.aborted || show?.(route));
}
