import { embedPage } from "./pages/embed/embed-page.js";
import { experimentsPage } from "./pages/experiments/page.js";
import { explorePage } from "./pages/explore/page.js";
import { lessonsPage } from "./pages/lessons/page.js";
import { practicePage } from "./pages/practice/page.js";
import type { Page } from "./shell/page.js";

/** In the order of the navigation. */
export const PAGES: readonly Page[] = [
  explorePage,
  lessonsPage,
  practicePage,
  experimentsPage,
  embedPage,
];
