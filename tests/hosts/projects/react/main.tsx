import { createRoot } from "react-dom/client";
import { Figure } from "./figure.js";

createRoot(document.querySelector("main") as HTMLElement).render(<Figure />);

export const accepted = (
  <inverse-lyndon
    key="a"
    class="wide"
    view="steps"
    step={3}
    select="2"
    base={0}
    loop
    style={{ margin: 0 }}
  >
    A still picture
  </inverse-lyndon>
);
// @ts-expect-error: no such view
export const wrongValue = <inverse-lyndon view="table" />;
// @ts-expect-error: no such attribute
export const wrongName = <inverse-lyndon wort="ab" />;
