// The runs whose period is beyond the lanes, from the few next-edges that are as long.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "../run.hpp"
#include "byte_word.hpp"
#include "distances.hpp"
#include "lanes.hpp"
#include "runs_by_lce.hpp"
#include "sort_runs.hpp"
#include "vector_lce.hpp"

#if INVERSE_LYNDON_HAS_LANES
namespace inverse_lyndon::detail {

class LongRunFinder {
 public:
  LongRunFinder(const ByteWord& x, Mode mode, Index min_length, std::vector<Run>& found)
      : x_(x.data()),
        n_(x.size()),
        mode_(mode),
        min_length_(min_length),
        found_(found),
        budget_(std::int64_t{n_} * scans_per_symbol) {}

  // False if the scans ran over budget.
  bool run(std::span<const Index> distance) {
    for (Offset at = 0; at < n_ && budget_ >= 0; at += block) {
      run_block(distance.data(), at, std::min(at + block, std::ssize(distance)));
    }
    return budget_ >= 0;
  }

 private:
  // Plain scans are quadratic on some words. This many cost less than Algorithm 1 does.
  static constexpr int scans_per_symbol = 128;

  [[gnu::noinline]] void run_block(const Index* distance, Offset start, Offset end) {
    for (Offset at = start; at < end; at += group) {
      std::array<std::int8_t, group> is_long;
      for (Offset k = 0; k < group; ++k) is_long[k] = distance[at + k] > Index{reach} ? -1 : 0;
      for_each_equal(is_long.data(), -1, [&](int k) {
        const Offset i = at + k;
        const Offset j = i + distance[i];
        // The two extensions of a run add up to more than `reach`, so one of them fills a vector.
        const Offset back = std::min(i, lane_count);
        if (all_match(x_ + i, x_ + j) || all_match(x_ + i - back, x_ + j - back)) extend(i, j);
      });
    }
  }

  [[gnu::noinline]] void extend(Offset i, Offset j) {
    if (budget_ < 0) return;
    const Offset left = scan_back(x_ + i, x_ + j, std::min(i, j - i));
    // Only a run's first edge scans on to its end.
    const Offset right = left < j - i ? scan_lce(x_ + i, x_ + j, n_ - j) : 0;
    budget_ -= left + right;
    const Run run{static_cast<Index>(i - left), static_cast<Index>(j + right),
                  static_cast<Index>(j - i)};
    if (is_first_edge(run, static_cast<Index>(left), mode_, static_cast<Index>(n_)) &&
        run.end - run.start >= min_length_) {
      found_.push_back(run);
    }
  }

  const std::int8_t* x_;
  Offset n_;
  Mode mode_;
  Index min_length_;
  std::vector<Run>& found_;
  std::int64_t budget_;
};

// In order, or nothing if either mode runs over budget. `x` may be left in the opposite order.
inline std::optional<std::vector<Run>> long_runs(ByteWord& x, Index min_length) {
  std::vector<Run> found;
  if (x.size() <= 2 * reach) return found;
  std::vector<Index> distance(padded_size(x));
  for (const Mode mode : {Mode::inverse, Mode::standard}) {
    if (mode == Mode::standard) x.reverse_order();
    if (!DistanceFinder(x, distance).run()) return std::nullopt;
    if (!LongRunFinder(x, mode, min_length, found).run(distance)) return std::nullopt;
  }
  return sort_runs(std::move(found), {}, static_cast<Index>(x.size()));
}

}  // namespace inverse_lyndon::detail
#endif
