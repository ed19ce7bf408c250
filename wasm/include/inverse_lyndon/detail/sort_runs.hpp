// Puts runs in order, by start and then by period, in O(n) time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "../run.hpp"

namespace inverse_lyndon::detail {

// A radix sort of both lists as one. Each key is two digits, so there are about √length buckets.
template <class Found>
std::vector<Found> sort_runs(std::vector<Found> some, std::vector<Found> others, Index length) {
  std::vector<Found> runs(some.size() + others.size());
  std::copy(others.begin(), others.end(), std::copy(some.begin(), some.end(), runs.begin()));
  some = std::vector<Found>();
  others = std::vector<Found>();
  if (runs.size() < 2) return runs;

  const int digit_bits = (32 - std::countl_zero(static_cast<std::uint32_t>(length)) + 1) / 2;
  const Index buckets = 1 << digit_bits;
  std::vector<Found> sorted(runs.size());
  for (int pass = 0; pass < 4; ++pass) {
    const auto digit = [=](const Run& run) {
      return (pass < 2 ? run.period : run.start) >> (pass % 2 * digit_bits) & (buckets - 1);
    };
    std::vector<Index> place(buckets);
    for (const Found& run : runs) ++place[digit(run)];
    std::exclusive_scan(place.begin(), place.end(), place.begin(), 0);
    for (const Found& run : runs) sorted[place[digit(run)]++] = run;
    runs.swap(sorted);
  }
  return runs;
}

}  // namespace inverse_lyndon::detail
