export { sceneOf } from "../views/show.js";
