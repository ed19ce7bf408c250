// The measurements published in "The Inverse Lyndon Array" by De Felice, Negri, Sica, Zaccagnino
// and Zizza, in its appendix on experiments.
import { BORDERED, RANDOM, SIZES } from "./inputs.js";
import { COUNTER_KEYS, type Result, type Spread } from "./results.js";

export const PAPER_MACHINE =
  "a Dell Precision 7960 Tower (Intel Xeon w5-3425, 128 GB, Ubuntu Linux), compiled with g++ -std=c++17 -O2";

/** A line for each of SIZES: LCE-NSS and LCE-NGS for σ = 2, then 4, then 26. */
const RANDOM_TIMES = [
  [15.4, 15.0, 15.8, 15.4, 15.6, 16.0],
  [79.6, 84.2, 95.6, 101.2, 94.0, 92.6],
  [171.4, 179.0, 205.4, 207.0, 194.0, 190.6],
  [948.2, 1037.2, 1062.0, 1059.2, 1006.6, 1000.6],
  [1974.2, 1973.4, 2187.0, 2162.4, 2060.6, 2053.8],
  [9197.8, 9416.2, 10503.2, 10543.2, 10087.8, 9981.4],
  [18060.0, 18320.2, 20972.4, 20955.0, 20121.8, 19919.2],
  [35778.4, 36154.0, 41893.6, 41840.6, 40219.0, 39744.4],
  [89178.6, 90033.6, 102314.0, 104479.2, 100569.0, 99436.6],
];

export const PAPER_RANDOM: readonly Result[] = RANDOM.flatMap(({ name }, k) =>
  RANDOM_TIMES.map((line, size) => ({
    input: name,
    n: SIZES[size],
    values: { nss: line[2 * k], ngs: line[2 * k + 1] },
  })),
);

export const PAPER_CORPORA: readonly Result[] = [
  { input: "english.txt", n: 5_000_000, values: { nss: 98850.6, ngs: 98846.6 } },
  { input: "dna.txt", n: 5_000_000, values: { nss: 104074.2, ngs: 104328.6 } },
  { input: "bible.txt", n: 4_047_392, values: { nss: 75372.2, ngs: 77819.2 } },
  { input: "e.coli", n: 4_638_690, values: { nss: 96704.0, ngs: 93460.0 } },
  { input: "world192.txt", n: 2_473_400, values: { nss: 46763.6, ngs: 47144.6 } },
];

/** Which of BORDERED; n; then comparisons, look-ups and scans, each for LCE-NSS and LCE-NGS. */
const COUNTS = [
  [0, 100_000, 213984, 213427, 29347, 29258, 148890, 148233],
  [0, 500_000, 945829, 1039872, 294036, 179692, 582948, 705698],
  [0, 1_000_000, 2134164, 2134660, 293205, 293234, 1481797, 1483100],
  [1, 100_000, 200510, 208599, 44719, 35317, 131483, 141882],
  [1, 500_000, 947176, 863646, 292529, 393730, 584150, 475202],
  [1, 1_000_000, 2135385, 2123841, 292240, 306666, 1483741, 1468012],
];

export const PAPER_COUNTERS: readonly Result[] = COUNTS.map(([family, n, ...counts]) => ({
  input: BORDERED[family].name,
  n,
  values: Object.fromEntries(COUNTER_KEYS.map((key, k) => [key, counts[k]])),
}));

/** The paper's ratios LCE-NGS / LCE-NSS cover the words from this length on. */
export const RATIOS_FROM = 50_000;

export const PAPER_RATIOS = {
  random: { mean: 1.006, median: 0.999, least: 0.9882, most: 1.0939 },
  structured: { mean: 0.9852, median: 0.9981, least: 0.8848, most: 1.0874 },
  corpora: { mean: 1.0019, median: 1.0024, least: 0.9665, most: 1.0325 },
} satisfies Record<string, Spread>;
