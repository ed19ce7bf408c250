export { choice } from "../../ui/choice.js";
