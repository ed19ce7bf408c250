// The runs whose period is beyond the lanes, from the few next-edges that are as long.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "../run.hpp"
#include "blocks.hpp"
#include "byte_word.hpp"
#include "distances.hpp"
#include "lanes.hpp"
#include "runs_by_lce.hpp"
#include "sort_runs.hpp"
#include "unset.hpp"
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

  // Takes the long edges of one block.
  [[gnu::noinline]] void see(const Index* distance, Offset start, const Places& places) {
    for (Offset k = 0; k < places.size(); ++k) {
      const Offset i = start + places[k];
      const Offset j = i + distance[i];
      // The two extensions of a run add up to more than `reach`, so one of them fills a vector.
      const Offset back = std::min(i, lane_count);
      if (all_match(x_ + i, x_ + j) || all_match(x_ + i - back, x_ + j - back)) extend(i, j);
    }
  }

  bool over_budget() const { return budget_ < 0; }

 private:
  // Plain scans are quadratic on some words. This many cost less than Algorithm 1 does.
  static constexpr int scans_per_symbol = 128;

  [[gnu::noinline]] void extend(Offset i, Offset j) {
    if (over_budget()) return;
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
  Unset<Index> distance(padded_size(x));
  for (const Mode mode : {Mode::inverse, Mode::standard}) {
    if (mode == Mode::standard) x.reverse_order();
    LongRunFinder finder(x, mode, min_length, found);
    const bool is_done = DistanceFinder(x, distance).run([&](Offset start, const Places& places) {
      finder.see(distance.data(), start, places);
    });
    if (!is_done || finder.over_budget()) return std::nullopt;
  }
  return sort_runs(std::move(found), {}, static_cast<Index>(x.size()));
}

}  // namespace inverse_lyndon::detail
#endif
