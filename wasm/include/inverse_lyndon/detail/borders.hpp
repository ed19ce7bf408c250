// The kernel's second pass, in place: from next[i] - i to the inverse array.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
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

}  // namespace inverse_lyndon::detail
#endif
