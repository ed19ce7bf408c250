// The kernel's second pass, in place: from next[i] - i to the inverse array, or to the cuts.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "../word.hpp"
#include "byte_word.hpp"
#include "lanes.hpp"
#include "vector_lce.hpp"

#if INVERSE_LYNDON_HAS_LANES
namespace inverse_lyndon::detail {

// From right to left like the blocks themselves, or the processor would not prefetch them.
[[gnu::noinline]] inline void find_short_borders(const std::int8_t* symbols, const Index* distance,
                                                 Offset count, std::int8_t* border) {
  for (symbols += count, distance += count, border += count; count > 0; count -= unrolled) {
    symbols -= unrolled;
    distance -= unrolled;
    border -= unrolled;
#pragma GCC unroll 8
    for (int k = unrolled - 1; k >= 0; --k) {
      border[k] = static_cast<std::int8_t>(short_lce(symbols + k, symbols + distance[k] + k));
    }
  }
}

[[gnu::noinline]] inline void add_borders_in_block(const ByteWord& x, Index* values, Offset start,
                                                   Offset end, LongLce& long_lce) {
  const Offset n = x.size();
  std::array<std::int8_t, block> borders;
  find_short_borders(x.data() + start, values + start, end - start, borders.data());
  for (Offset at = end - group; at >= start; at -= group) {
    Index* const value = values + at;
    const std::int8_t* const border = &borders[at - start];
    for_each_equal(border, lane_count, [&](int k) {
      if (at + k < n) value[k] += static_cast<Index>(long_lce(at + k, value[k]) - lane_count);
    });
    // A short border may have run on into the padding.
    const auto room = static_cast<Index>(n - at);
    for (Index k = 0; k < group; ++k) {
      value[k] = std::min(value[k] + static_cast<std::uint8_t>(border[k]), room - k);
    }
  }
}

// Adds lce(i, next[i]) to each distance. It needs no budget: beyond the lanes it repeats scans
// that the first pass could afford, and within them it scans the word once for each distance.
inline void add_borders(const ByteWord& x, std::vector<Index>& values) {
  LongLce long_lce(x);
  for (Offset end = std::ssize(values); end > 0; end -= block) {
    add_borders_in_block(x, values.data(), std::max<Offset>(0, end - block), end, long_lce);
  }
}

// The cuts are written behind the distances still to be read.
inline void keep_cfl(const ByteWord& x, std::vector<Index>& values) {
  const auto n = static_cast<Index>(x.size());
  Index count = 0;
  for (Index i = 0; i < n;) values[count++] = std::exchange(i, i + values[i]);
  values[count++] = n;
  values.resize(count);
}

// The hops 0, next[0], next[next[0]], ... cut the word into anti-Lyndon factors, and ICFL only
// cuts where a run of equal ones starts. So only these positions need their borders.
inline void keep_icfl(const ByteWord& x, std::vector<Index>& values) {
  const auto n = static_cast<Index>(x.size());
  const auto lce = [&](Index i, Index j) {
    return static_cast<Index>(scan_lce(x.data() + i, x.data() + j, n - j));
  };
  Index count = 0;
  for (Index i = 0; i < n;) {
    const Index d = values[i];
    values[count++] = i;
    i += d * (lce(i, i + d) / d + 1);
  }
  values[count] = n;

  // Recover-ICFL: a factor starts at the leftmost candidate that reaches the factor's end.
  Index kept = count;
  for (Index k = count - 1; k >= 0; --k) {
    const Index start = values[k];
    if (k == 0 || start + lce(values[k - 1], start) < values[kept]) values[--kept] = start;
  }
  values.resize(count + 1);
  values.erase(values.begin(), values.begin() + kept);
}

}  // namespace inverse_lyndon::detail
#endif
