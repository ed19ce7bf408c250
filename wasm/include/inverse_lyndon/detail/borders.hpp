// The kernel's second pass, in place: from next[i] - i to the inverse array.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>

#include "../word.hpp"
#include "byte_word.hpp"
#include "lanes.hpp"
#include "vector_lce.hpp"

#if INVERSE_LYNDON_HAS_LANES
namespace inverse_lyndon::detail {

inline std::uint64_t load_eight(const std::int8_t* symbols) {
  std::uint64_t eight = 0;
  std::memcpy(&eight, symbols, sizeof eight);
  return eight;
}

// The border that one comparison of 64 bits can find.
inline constexpr Offset short_border = 8;

// Counts the bits that match at each edge's two ends, up to 64: an eighth of that is the border.
// From right to left like the blocks themselves, or the processor would not prefetch them.
[[gnu::noinline]] inline void match_bits(const std::int8_t* symbols, const Index* distances,
                                         Offset count, std::int8_t* counts) {
  for (Offset at = count - unrolled; at >= 0; at -= unrolled) {
    const std::int8_t* const left = symbols + at;
    const Index* const distance = distances + at;
    std::int8_t* const matched = counts + at;
#pragma GCC unroll 8
    for (int k = unrolled - 1; k >= 0; --k) {
      const std::uint64_t differ =
          load_eight(left + k) ^ load_eight(opaque(left + distance[k]) + k);
      matched[k] = static_cast<std::int8_t>(std::countr_zero(differ));
    }
  }
}

// Adds what each of these borders has beyond a short one.
inline void add_long_borders(const ByteWord& x, Index* values, Offset start, const Places& places,
                             LongLce& long_lce) {
  const std::int8_t* const symbols = x.data();
  const Offset n = x.size();
  Offset last_i = 0;
  Offset last_d = 0;
  Offset border = 0;
  for (Offset k = places.size() - 1; k >= 0; --k) {
    const Offset i = start + places[k];
    if (i >= n) continue;
    const Offset d = values[i];
    if (d == last_d && last_i - i <= short_border) {
      // In a periodic stretch, this match runs on into the last one.
      border += last_i - i;
    } else {
      border = short_lce(symbols + i, symbols + i + d);
      if (border == lane_count) border = long_lce(i, d);
    }
    values[i] += static_cast<Index>(border - short_border);
    last_i = i;
    last_d = d;
  }
}

[[gnu::noinline]] inline void add_borders_in_block(const ByteWord& x, Index* values, Offset start,
                                                   Offset count, LongLce& long_lce) {
  std::array<std::int8_t, block> matched;
  match_bits(x.data() + start, values + start, count, matched.data());
  Marks marks;
  for (Offset at = 0; at < count; at += lane_count) {
    marks[at / lane_count] = bits(load(matched.data() + at) == std::int8_t{8 * short_border});
  }
  Places longer;
  longer.find(marks, count);
  add_long_borders(x, values, start, longer, long_lce);
  // A border may have run on into the padding.
  Quad room = static_cast<Index>(x.size() - start) - Quad{0, 1, 2, 3};
  for (Offset at = 0; at < count; at += lane_count) {
    Index* const value = values + start + at;
    const std::array<Quad, 4> borders = widen(load(matched.data() + at) >> 3);
#pragma GCC unroll 4
    for (Offset k = 0; k < 4; ++k, room -= 4) {
      const Quad length = load(value + 4 * k) + borders[k];
      store(value + 4 * k, length < room ? length : room);
    }
  }
}

// Adds lce(i, next[i]) to each distance. It needs no budget: beyond the lanes it repeats scans
// that the first pass could afford, and within them it scans the word once for each distance.
inline void add_borders(const ByteWord& x, std::span<Index> values) {
  LongLce long_lce(x);
  for (Offset end = std::ssize(values); end > 0; end -= block) {
    const Offset start = std::max<Offset>(0, end - block);
    add_borders_in_block(x, values.data(), start, end - start, long_lce);
  }
}

}  // namespace inverse_lyndon::detail
#endif
