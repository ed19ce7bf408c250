/** Links are stored data: a name may be added here, but never changed or removed. */
export const SCREENS = {
  words: ["order", "lyndon", "inverse", "borders", "sesquipowers"],
  arrays: ["lyndon-array", "inverse-array", "sentinels", "frame"],
  nearest: ["next", "prev", "no-crossing", "chain"],
  border: ["standard", "shortfall", "correction", "lce"],
  acceleration: ["triple", "tie", "left-first", "right-first", "round"],
  "smart-lce": ["cost", "window", "reuse", "resume", "linear"],
  icfl: ["cfl", "definition", "reach", "leftmost", "peel", "summary"],
};
