import { chosenLayers, type Layer, type Layers, layerNames } from "../model/layers.js";
import { VIEWS, type View } from "./table.js";

interface LayerSettings {
  readonly view: View;
  readonly layers: string;
}

export function layersOf({ view, layers }: LayerSettings): Layers {
  return chosenLayers(layers, VIEWS[view].layers);
}

/** The `layers` text that draws `layer` if it is not drawn now, and leaves it out if it is. */
export function toggleLayer(settings: LayerSettings, layer: Layer): string {
  const names = layerNames(settings.layers);
  if (names.every((name) => name.startsWith("-"))) names.unshift("usual");
  const isWanted = !layersOf(settings).has(layer);
  const others = names.filter((name) => ![layer, `-${layer}`, "word"].includes(name));
  const isUsual =
    others.includes("usual") && layersOf({ ...settings, layers: others.join(" ") }).has(layer);
  if (isWanted !== isUsual) others.push(isWanted ? layer : `-${layer}`);
  const text = others.join(" ");
  if (text === "usual") return "";
  // Names that only take away would stand for the usual layers again.
  return others.every((name) => name.startsWith("-")) ? "word" : text;
}
