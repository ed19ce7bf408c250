export default {
  title: "Notes",
  url: "https://example.org",
  baseUrl: "/notes/",
  scripts: [{ src: "/notes/inverse-lyndon.js", defer: true }],
  plugins: [["@docusaurus/plugin-content-docs", { routeBasePath: "/" }]],
  themes: ["@docusaurus/theme-classic"],
  themeConfig: { navbar: { title: "Notes" } },
};
