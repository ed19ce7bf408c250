// Known results: for each mode, the array over the word, the factors, and the three counters.
export const KNOWN = [
  {
    word: "aababbaa",
    inverse: ["2 1 3 1 4 3 2 1", "aa|ba|bbaa", 17, 0, 13],
    standard: ["6 5 1 3 1 1 1 1", "aababb|a|a", 18, 2, 12],
  },
  {
    word: "bababab",
    inverse: ["7 1 5 1 3 1 1", "bababab", 13, 6, 8],
    standard: ["1 2 1 2 1 2 1", "b|ab|ab|ab", 14, 4, 10],
  },
  {
    word: "baaba",
    inverse: ["5 2 1 2 1", "baaba", 11, 1, 8],
    standard: ["1 3 2 1 1", "b|aab|a", 12, 0, 10],
  },
  {
    word: "dabda",
    inverse: ["5 1 1 2 1", "dabda", 11, 1, 9],
    standard: ["1 3 2 1 1", "d|abd|a", 11, 0, 10],
  },
  {
    word: "dabadabdabdadac",
    inverse: ["7 1 2 1 8 1 1 5 1 1 5 1 3 1 1", "daba|dabdab|dadac", 28, 10, 18],
    standard: ["1 14 1 2 1 10 2 1 7 2 1 2 1 2 1", "d|abadabdabdadac", 31, 6, 23],
  },
  {
    word: "dabdadacddbdc",
    inverse: ["5 1 1 6 1 4 1 1 5 3 1 2 1", "dab|dadac|ddbdc", 28, 2, 21],
    standard: ["1 12 2 1 2 1 7 3 1 1 3 1 1", "d|abdadacddbdc", 28, 0, 25],
  },
  {
    word: "cbabacbac",
    inverse: ["8 4 1 2 1 4 2 1 1", "cbaba|cbac", 19, 3, 13],
    standard: ["1 1 7 1 3 1 1 2 1", "c|b|abacbac", 19, 1, 16],
  },
  {
    word: "abaabaabba",
    inverse: ["1 7 2 1 4 2 1 3 2 1", "a|baabaa|bba", 19, 4, 13],
    standard: ["2 1 7 2 1 4 3 1 1 1", "ab|aabaabb|a", 22, 2, 15],
  },
  { word: "bba", inverse: ["3 2 1", "bba", 7, 0, 6], standard: ["1 1 1", "b|b|a", 7, 0, 6] },
  { word: "aab", inverse: ["2 1 1", "aa|b", 7, 0, 6], standard: ["3 2 1", "aab", 7, 0, 6] },
  { word: "", inverse: ["", "", 1, 0, 1], standard: ["", "", 1, 0, 1] },
  { word: "a", inverse: ["1", "a", 3, 0, 3], standard: ["1", "a", 3, 0, 3] },
  {
    word: "aaaaaa",
    inverse: ["6 5 4 3 2 1", "aaaaaa", 13, 4, 8],
    standard: ["1 1 1 1 1 1", "a|a|a|a|a|a", 13, 4, 8],
  },
  {
    word: "abcdef",
    inverse: ["1 1 1 1 1 1", "a|b|c|d|e|f", 13, 0, 13],
    standard: ["6 5 4 3 2 1", "abcdef", 13, 0, 13],
  },
  {
    word: "fedcba",
    inverse: ["6 5 4 3 2 1", "fedcba", 13, 0, 13],
    standard: ["1 1 1 1 1 1", "f|e|d|c|b|a", 13, 0, 13],
  },
  {
    word: "banana",
    inverse: ["2 1 4 1 2 1", "ba|nana", 13, 1, 11],
    standard: ["1 2 1 2 1 1", "b|an|an|a", 12, 3, 9],
  },
  {
    word: "mississippi",
    inverse: ["2 1 9 3 1 6 5 1 3 2 1", "mi|ssissippi", 23, 2, 18],
    standard: ["1 3 1 1 3 1 1 3 1 1 1", "m|iss|iss|ipp|i", 21, 4, 14],
  },
  {
    word: "abaababaabaab",
    inverse: ["1 5 2 1 9 1 7 2 1 4 2 1 1", "a|baa|babaabaab", 25, 6, 15],
    standard: ["2 1 5 2 1 2 1 3 2 1 3 2 1", "ab|aabab|aab|aab", 25, 9, 15],
  },
  {
    word: "#ab$a#$",
    inverse: ["1 1 5 1 3 1 1", "#|a|b$a#$", 15, 0, 15],
    standard: ["5 2 1 2 1 2 1", "#ab$a|#$", 15, 0, 14],
  },
  {
    word: "😀a😀b🎉",
    inverse: ["3 1 3 1 1", "😀a|😀b🎉", 11, 0, 10],
    standard: ["1 4 1 2 1", "😀|a😀b🎉", 11, 0, 11],
  },
  {
    word: "ba ab",
    inverse: ["5 3 1 1 1", "ba ab", 11, 0, 9],
    standard: ["1 1 3 2 1", "b|a| ab", 11, 0, 11],
  },
];
