export { captionOf } from "../../views/show.js";
