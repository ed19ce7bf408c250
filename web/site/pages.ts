import { lessonsPage } from "./course/page.js";
import { embedPage } from "./embed/embed-page.js";
import { experimentsPage } from "./experiments/page.js";
import { explorePage } from "./explore.js";
import type { Page } from "./page.js";
import { practicePage } from "./practice/page.js";

/** In the order of the navigation. */
export const PAGES: readonly Page[] = [
  explorePage,
  lessonsPage,
  practicePage,
  experimentsPage,
  embedPage,
];
