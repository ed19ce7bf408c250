// The kernel's second pass, in place: from next[i] - i to the inverse array.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <span>

#include "../word.hpp"
#include "blocks.hpp"
#include "byte_word.hpp"
#include "lanes.hpp"
#include "vector_lce.hpp"

#if INVERSE_LYNDON_HAS_LANES
namespace inverse_lyndon::detail {

// The border that half a vector can find.
inline constexpr Offset short_border = lane_count / 2;

// For each edge, a byte whose bit m is set if symbol m is the same at its two ends. Edges k and
// k + 8 share a comparison, as their left ends lie side by side; so their bytes do too.
// From right to left like the blocks themselves, or the processor would not prefetch them.
[[gnu::noinline]] inline void match_ends(const std::int8_t* symbols, const Index* distances,
                                         Offset count, std::int8_t* matches) {
  for (Offset at = count - lane_count; at >= 0; at -= lane_count) {
    const std::int8_t* const left = symbols + at;
    const Index* const distance = distances + at;
    std::int8_t* const pairs = matches + at;
    const auto right = [=](Offset k) { return opaque(left + distance[k]) + k; };
#pragma GCC unroll 8
    for (Offset k = short_border - 1; k >= 0; --k) {
      const Lanes rights = load_halves(right(k), right(k + short_border));
      const auto pair = static_cast<std::uint16_t>(bits(rights == load(left + k)));
      std::memcpy(pairs + 2 * k, &pair, sizeof pair);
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
  match_ends(x.data() + start, values + start, count, matched.data());
  Marks marks;
#pragma GCC unroll 4
  for (Offset at = 0; at < count; at += lane_count) {
    const Lanes matches = even_then_odd(load(matched.data() + at));
    marks[at / lane_count] = bits(matches == -1);
    store(matched.data() + at, trailing_ones(matches));
  }
  Places longer;
  longer.find(marks, count);
  add_long_borders(x, values, start, longer, long_lce);
  // A border may have run on into the padding.
  Quad room = static_cast<Index>(x.size() - start) - Quad{0, 1, 2, 3};
  for (Offset at = 0; at < count; at += lane_count) {
    Index* const value = values + start + at;
    const std::array<Quad, 4> borders = widen(load(matched.data() + at));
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
