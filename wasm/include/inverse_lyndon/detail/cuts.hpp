// The kernel's factorizations. They need next[i] at a few positions only, and find it there by
// Duval's algorithm, sixteen candidates at a time. See docs/kernel.md.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "../word.hpp"
#include "byte_word.hpp"
#include "lanes.hpp"
#include "vector_lce.hpp"

#if INVERSE_LYNDON_HAS_LANES
namespace inverse_lyndon::detail {

// The hops 0, next[0], next[next[0]], ... cut the word into factors, and equal ones in a row are a
// power. Its period goes on from `start` up to `end`, which is less than a period past the power.
struct Power {
  Index start;
  Index period;
  Index end;

  Index exponent() const { return (end - start) / period; }
};

inline Power power_at(const ByteWord& word, Offset i) {
  constexpr int sieve = 4;
  const std::int8_t* const x = word.data();
  const Offset n = word.size();
  std::array<Lanes, sieve> head;
#pragma GCC unroll 4
  for (int k = 0; k < sieve; ++k) head[k] = Lanes{} + x[i + k];
  // The padding passes the sieve, so j stops at n at the latest.
  for (Offset j = i + 1;;) {
    Lanes no_smaller = ~Lanes{};
#pragma GCC unroll 4
    for (int k = sieve - 1; k >= 0; --k)
      no_smaller = compare(load(x + j + k), head[k]) > no_smaller;
    const std::uint32_t candidates = bits(no_smaller);
    if (candidates == 0) {
      j += lane_count;
      continue;
    }
    j += std::countr_zero(candidates);
    const Offset m = scan_lce(x + i, x + j, n - j);
    if (j + m == n || x[j + m] > x[i + m]) {
      return {static_cast<Index>(i), static_cast<Index>(j - i), static_cast<Index>(j + m)};
    }
    // Each suffix that starts in the match is smaller than its copy after i, which has lost.
    j += m + 1;
  }
}

[[gnu::noinline]] inline std::vector<Power> powers_of(const ByteWord& x) {
  std::vector<Power> powers;
  // A random word has about ln n of them.
  powers.reserve(16);
  for (Offset i = 0; i < x.size();) {
    const Power power = power_at(x, i);
    powers.push_back(power);
    i += Offset{power.period} * power.exponent();
  }
  return powers;
}

inline std::vector<Index> cfl_cuts(const ByteWord& x) {
  const std::vector<Power> powers = powers_of(x);
  Index count = 0;
  for (const Power& power : powers) count += power.exponent();
  std::vector<Index> cuts(count + 1);
  auto cut = cuts.begin();
  for (const Power& power : powers) {
    for (Index k = power.exponent(); k > 0; --k, ++cut) cut[1] = cut[0] + power.period;
  }
  return cuts;
}

// Recover-ICFL: a factor starts at the leftmost power whose period reaches the factor's end.
inline std::vector<Index> icfl_cuts(const ByteWord& x) {
  const std::vector<Power> powers = powers_of(x);
  std::vector<Index> cuts(powers.size() + 1, static_cast<Index>(x.size()));
  auto cut = cuts.end() - 1;
  for (Offset k = std::ssize(powers) - 1; k >= 0; --k) {
    if (k == 0 || powers[k - 1].end < *cut) *--cut = powers[k].start;
  }
  cuts.erase(cuts.begin(), cut);
  return cuts;
}

}  // namespace inverse_lyndon::detail
#endif
