// The kernel's first pass: next[i] - i, from right to left. See docs/kernel.md.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "../word.hpp"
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
        budget_(std::int64_t{n_} * advance_per_symbol) {}

  // False if the walks ran over budget, which leaves nothing of use.
  bool run() {
    for (Offset end = std::ssize(distance_); end > 0 && !over_budget(); end -= block) {
      run_block(std::max<Offset>(0, end - block), end);
    }
    return !over_budget();
  }

 private:
  // In symbols scanned. A word that spends it all has cost less than Algorithm 1 would. Most is
  // earned along the way, so that a word that is hard throughout is handed over early.
  static constexpr int advance_per_symbol = 12;
  static constexpr int earned_per_symbol = 28;
  static constexpr int cost_of_a_walk = 34;
  static constexpr int cost_of_a_hop = 56;

  bool over_budget() const { return long_lce_.work() > budget_; }

  [[gnu::noinline]] void run_block(Offset start, Offset end) {
    std::array<std::int8_t, block> first;
    run_lanes(x_ + start, end - start, first.data());
    for (Offset at = end - group; at >= start && !over_budget(); at -= group) {
      budget_ += std::int64_t{group} * earned_per_symbol;
      settle(at, &first[at - start]);
    }
  }

  // Lane d - 1 holds whether suffix i + d is greater than suffix i: greater now, or equal now and
  // greater one place on. As a flag is -1 or 0, that is one comparison with the flag itself.
  // Writes the first set lane of each position, or `reach` if there is none.
  [[gnu::noinline]] void run_lanes(const std::int8_t* symbols, Offset count, std::int8_t* first) {
    auto [low, high] = greater_;
    for (symbols += count, first += count; count > 0; count -= unrolled) {
      symbols -= unrolled;
      first -= unrolled;
      const Octet octet{symbols};
#pragma GCC unroll 8
      for (int k = unrolled - 1; k >= 0; --k) {
        const Lanes symbol = octet[k];
        low = compare(load(symbols + k + 1), symbol) > low;
        high = compare(load(symbols + k + 1 + lane_count), symbol) > high;
        first[k] = static_cast<std::int8_t>(first_set(bits(low) | bits(high) << lane_count));
      }
    }
    greater_ = {low, high};
  }

  // Stores the distances of one group, and walks for those that the lanes did not find.
  void settle(Offset start, const std::int8_t* first) {
    Index* const distance = &distance_[start];
    for (Offset k = 0; k < group; ++k) distance[k] = static_cast<std::uint8_t>(first[k]) + 1;
    for_each_equal(first, reach, [&](int k) {
      const Offset i = start + k;
      distance[k] = static_cast<Index>(walk(i) - i);
    });
  }

  // Follows `next` from beyond the lanes. If the last walk began within them, all that it passed
  // is smaller than suffix i too, and is skipped.
  Offset walk(Offset i) {
    Offset j = last_walk_.from <= i + reach ? last_walk_.to : i + reach + 1;
    const Lanes left = load(x_ + i);
    Offset hops = 0;
    for (; j < n_; ++hops) {
      const Lanes right = load(x_ + j);
      const std::uint32_t wins = bits(right > left);
      const std::uint32_t losses = bits(left > right);
      const std::uint32_t before_any_loss = (losses - 1) & ~losses;
      if ((wins & before_any_loss) != 0) break;
      if (losses == 0 && (over_budget() || wins_later(i, j))) break;
      // In a run of one symbol, `next` may creep by ones; but the suffixes there lose alike.
      const bool in_run = hops > 8 && losses != 0 && short_lce(x_ + j, x_ + j + 1) == lane_count;
      j += std::max<Offset>(distance_[j], in_run ? lane_count + 1 : 0);
    }
    budget_ -= cost_of_a_walk + std::int64_t{hops} * cost_of_a_hop;
    last_walk_ = {i, j};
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
  Walk last_walk_{PTRDIFF_MAX, 0};
};

}  // namespace inverse_lyndon::detail
#endif
