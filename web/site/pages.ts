// The one place that knows every page, and hands each what it needs of another.
import { embedPage } from "./pages/embed/page.js";
import { experimentsPage } from "./pages/experiments/page.js";
import { explorePage } from "./pages/explore/page.js";
import { lessonsPage } from "./pages/lessons/page.js";
import { practicePage } from "./pages/practice/page.js";
import type { Page } from "./shell/page.js";
import { createRunner } from "./worker/runner.js";

export const explore = explorePage(createRunner);

/** In the order of the navigation. */
export const PAGES: readonly Page[] = [
  explore,
  lessonsPage,
  practicePage,
  experimentsPage(createRunner(), explore.openFile),
  embedPage(explore.lastShown),
];
