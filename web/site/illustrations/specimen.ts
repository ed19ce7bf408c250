export { range, ShortWord as Specimen, type Stretch } from "./short-word.js";
