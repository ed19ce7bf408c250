export { costPlot } from "./views/cost-plot.js";
