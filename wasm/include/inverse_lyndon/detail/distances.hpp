// The kernel's first pass: next[i] - i, from right to left. See docs/kernel.md.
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

// Whole groups, with at least one place beyond the word.
inline Offset padded_size(const ByteWord& x) { return (x.size() / group + 1) * group; }
static_assert(group + reach <= ByteWord::padding);

class DistanceFinder {
 public:
  // `distance` has padded_size(x) places.
  DistanceFinder(const ByteWord& x, std::span<Index> distance)
      : x_(x.data()),
        n_(x.size()),
        distance_(distance),
        long_lce_(x),
        budget_(std::int64_t{n_} * (advance_per_symbol + earned_per_symbol)) {}

  // False if the walks ran over budget, which leaves nothing of use. After each block,
  // see_long_edges(start, places) gets the positions whose distance is beyond the lanes.
  template <class See>
  bool run(See see_long_edges) {
    for (Offset end = std::ssize(distance_); end > 0; end -= block) {
      const Offset start = std::max<Offset>(0, end - block);
      if (!run_block(start, end - start)) return false;
      see_long_edges(start, unsettled_);
    }
    return true;
  }

  bool run() {
    return run([](Offset /*start*/, const Places& /*places*/) {});
  }

 private:
  // In symbols scanned. A word that spends it all has cost less than Algorithm 1 would. Most is
  // earned along the way, so that a word that is hard throughout is handed over early.
  static constexpr int advance_per_symbol = 12;
  static constexpr int earned_per_symbol = 28;
  static constexpr int cost_of_a_walk = 34;
  static constexpr int cost_of_a_hop = 56;
  static constexpr int plain_hops = 12;

  // What is left to spend, once the pass has come to position i.
  std::int64_t funds_at(Offset i) const {
    return budget_ - std::int64_t{i} * earned_per_symbol - long_lce_.work();
  }

  [[gnu::noinline]] bool run_block(Offset start, Offset count) {
    std::array<std::uint16_t, 2 * block> greater;
    run_lanes(x_ + start, count, greater.data());
    Index* const distance = &distance_[start];
    Marks marks;
    for (Offset at = count - lane_count; at >= 0; at -= lane_count) {
      std::array<Quad, 4> first;
#pragma GCC unroll 4
      for (Offset k = 3; k >= 0; --k) {
        Quad masks;
        std::memcpy(&masks, greater.data() + 2 * at + 8 * k, sizeof masks);
        first[k] = first_set_from_one(masks);
        store(distance + at + 4 * k, first[k]);
      }
      marks[at / lane_count] = signs(first);
    }
    unsettled_.find(marks, count);
    return walk_unsettled(start);
  }

  // Lane d - 1 holds whether suffix i + d is greater than suffix i: greater now, or equal now and
  // greater one place on. As a flag is -1 or 0, that is one comparison with the flag itself.
  // Writes the flags of each position, as two halves of 16 bits.
  [[gnu::noinline]] void run_lanes(const std::int8_t* x, Offset count,
                                   std::uint16_t* __restrict out) {
    auto [low, high] = greater_;
#pragma GCC unroll 4
    for (Offset at = count - unrolled; at >= 0; at -= unrolled) {
      const std::int8_t* const symbols = x + at;
      std::uint16_t* const halves = out + 2 * at;
      const Octet octet{symbols};
#pragma GCC unroll 8
      for (Offset k = unrolled - 1; k >= 0; --k) {
        const Lanes symbol = octet[static_cast<int>(k)];
        low = compare(load(symbols + k + 1), symbol) > low;
        high = compare(load(symbols + k + 1 + lane_count), symbol) > high;
        halves[2 * k] = bits(low);
        halves[2 * k + 1] = bits(high);
      }
    }
    greater_ = {low, high};
  }

  // Follows `next` from beyond the lanes, for each position that they did not settle. If the last
  // walk began within them, all that it passed is smaller than suffix i too, and is skipped.
  [[gnu::noinline]] bool walk_unsettled(Offset start) {
    const std::int8_t* const x = x_;
    Index* const distance = distance_.data();
    auto [from, j] = last_walk_;
    for (Offset k = unsettled_.size() - 1; k >= 0; --k) {
      const Offset i = start + unsettled_[k];
      j = from <= i + reach ? j : i + reach + 1;
      from = i;
      const Lanes left = load(x + i);
      int cost = cost_of_a_walk;
      while (loses(load(x + j), left)) {
        j += distance[j];
        cost += cost_of_a_hop;
        if (cost > plain_hops * cost_of_a_hop) break;
      }
      if (!wins(load(x + j), left)) j = walk_on(i, j);
      distance[i] = static_cast<Index>(j - i);
      budget_ -= cost;
      if (funds_at(i) < 0) return false;
    }
    last_walk_ = {from, j};
    return true;
  }

  // Whether `a` is greater in the first lane that differs. Neither holds if none differs.
  static bool wins(Lanes a, Lanes b) { return (bits(a > b) & (bits(b > a) - 1)) != 0; }
  static bool loses(Lanes a, Lanes b) { return wins(b, a); }

  // The rest of a walk that has met a long match, or is taking many hops.
  [[gnu::noinline]] Offset walk_on(Offset i, Offset j) {
    const Lanes left = load(x_ + i);
    for (; j < n_ && funds_at(i) >= 0; budget_ -= cost_of_a_hop) {
      const Lanes right = load(x_ + j);
      const bool lost = loses(right, left);
      if (!lost && (wins(right, left) || wins_later(i, j))) break;
      // In a run of one symbol, `next` may creep by ones; but the suffixes there lose alike.
      const bool in_run = lost && all_match(x_ + j, x_ + j + 1);
      j += std::max<Offset>(distance_[j], in_run ? lane_count + 1 : 0);
    }
    return j;
  }

  bool wins_later(Offset i, Offset j) {
    const Offset m = long_lce_(i, j - i);
    return j + m == n_ || x_[j + m] > x_[i + m];
  }

  struct Walk {
    Offset from;
    Offset to;
  };

  const std::int8_t* x_;
  Offset n_;
  std::span<Index> distance_;
  LongLce long_lce_;
  std::int64_t budget_;
  std::array<Lanes, 2> greater_{~Lanes{}, ~Lanes{}};
  Places unsettled_;
  Walk last_walk_{PTRDIFF_MAX, 0};
};

}  // namespace inverse_lyndon::detail
#endif
