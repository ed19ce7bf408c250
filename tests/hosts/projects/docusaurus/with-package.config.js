import config from "./docusaurus.config.js";

export default {
  ...config,
  scripts: [],
  clientModules: [require.resolve("inverse-lyndon/element")],
};
