// Types the tag in React's JSX. TypeScript applies this only to a program that has React's types,
// and the two `@ts-ignore` keep it quiet in any other, for one line each.
// Generated declarations would lose them.
// biome-ignore-all lint/suspicious/noTsIgnore: whether there is an error depends on the user's packages
import type { State } from "../state/state.js";
import type { InverseLyndonElement as Tag } from "./inverse-lyndon.js";

type TagAttributes = {
  [N in keyof State]?: State[N] | `${Extract<State[N], number>}` | undefined;
} & {
  /** React 18 does not turn `className` into this for a custom element. */
  class?: string | undefined;
};

// @ts-ignore
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      // @ts-ignore
      "inverse-lyndon": TagAttributes & ClassAttributes<Tag> & HTMLAttributes<Tag>;
    }
  }
}
