import { exploredState, wasLongWord } from "../explore/page.js";
import { embedPage as pageFor } from "./page.js";

export const embedPage = pageFor(() => ({ attributes: exploredState(), isLong: wasLongWord() }));
