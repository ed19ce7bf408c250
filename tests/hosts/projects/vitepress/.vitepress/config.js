export default {
  title: "Notes",
  base: "/notes/",
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === "inverse-lyndon" } } },
  themeConfig: {
    sidebar: [
      { text: "Start", link: "/" },
      { text: "Arcs", link: "/arcs" },
    ],
  },
};
