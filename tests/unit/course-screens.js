/** Links are stored data: a name may be added here, but never changed or removed. */
export const SCREENS = {
  words: ["order", "lyndon", "inverse", "borders", "sesquipowers"],
  arrays: ["lyndon-array", "inverse-array", "sentinels", "frame"],
  nearest: ["next", "prev", "no-crossing", "chain", "extension"],
  border: ["standard", "shortfall", "root", "correction", "overrun", "lce", "apply"],
  acceleration: ["triple", "tie", "left-first", "right-first", "round"],
  "smart-lce": ["cost", "window", "mirror", "reuse", "resume", "overshoot", "outcomes", "linear"],
  icfl: ["cfl", "definition", "greedy", "reach", "leftmost", "peel", "reversed", "summary"],
  uses: ["runs", "tandem", "sorting", "fingerprints"],
};
