// Where to scroll so that what matters is in view.
import type { Grid } from "./grid.js";

/**
 * The view turns pages rather than creeping, and the page depends on the step alone, so that a
 * step is the same picture however it was reached.
 */
export function scrollToPage(grid: Grid, anchor: number, reach: number): number {
  const turn = Math.max(1, Math.floor(grid.capacity * 0.3));
  const pageOf = (i: number): number =>
    Math.floor(i / turn) * turn - Math.floor(grid.capacity * 0.45);
  const lastPage = grid.notation.size - grid.capacity;
  const page = Math.max(0, Math.min(pageOf(anchor), lastPage));
  const isInView = reach >= page && reach < page + grid.capacity;
  return (isInView ? page : pageOf(reach)) * grid.column;
}

/**
 * Shows column `i` and as much as fits of the `length` columns from it: with the least scrolling if
 * it is at hand, and in the middle if it is far off.
 */
export function scrollToShow(grid: Grid, i: number, length = 1): number {
  const end = i + Math.min(length, grid.capacity);
  if (i < grid.first - 1 || i > grid.last + 1) return ((i + end - grid.capacity) / 2) * grid.column;
  return Math.min(i * grid.column, Math.max(grid.scroll, (end - grid.capacity) * grid.column));
}
