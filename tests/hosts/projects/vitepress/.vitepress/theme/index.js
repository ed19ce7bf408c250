import "inverse-lyndon/element";

export { default } from "vitepress/theme";
