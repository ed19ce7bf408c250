/** What a page must be able to do to be presented. */
export interface Stage {
  /**
   * What is on show, if it can be presented. The layout is fitted afresh when `name` changes; `word`
   * is one that the element should have the width for.
   */
  readonly slide: { readonly name: string; readonly word: string } | undefined;
  /** False if there is no step left in that direction. */
  step(direction: 1 | -1): boolean;
  /** Goes to the screen before or after. */
  turn(direction: 1 | -1, toItsEnd: boolean): void;
  focus(what: "picture" | "word"): void;
}
