// LCEs by vector scans.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "byte_word.hpp"
#include "lanes.hpp"

#if INVERSE_LYNDON_HAS_LANES
namespace inverse_lyndon::detail {

// The distances that have a lane of their own.
inline constexpr Offset reach = 2 * lane_count;

// The LCE of two suffixes, or lane_count if it is no less. The padding counts as symbols.
inline int short_lce(const std::int8_t* a, const std::int8_t* b) {
  return std::countr_zero(~bits(load(a) == load(b)));
}

inline bool all_match(const std::int8_t* a, const std::int8_t* b) {
  return bits(load(a) == load(b)) == 0xFFFFU;
}

// The LCE of two suffixes, or `limit` if it is no less.
inline Offset scan_lce(const std::int8_t* a, const std::int8_t* b, Offset limit) {
  for (Offset m = 0; m < limit; m += 2 * lane_count) {
    const std::uint32_t low = bits(load(a + m) == load(b + m));
    const std::uint32_t high = bits(load(a + m + lane_count) == load(b + m + lane_count));
    const std::uint32_t differ = ~(low | high << lane_count);
    if (differ != 0) return std::min(limit, m + std::countr_zero(differ));
  }
  return limit;
}

// The same leftwards: how many symbols match before `a` and `b`, or `limit` if no fewer do.
inline Offset scan_back(const std::int8_t* a, const std::int8_t* b, Offset limit) {
  Offset m = 0;
  while (m + lane_count <= limit && all_match(a - m - lane_count, b - m - lane_count)) {
    m += lane_count;
  }
  while (m < limit && a[-m - 1] == b[-m - 1]) ++m;
  return m;
}

// Remembers the last long match at each distance, so that a periodic stretch is scanned once.
class LongLce {
 public:
  explicit LongLce(const ByteWord& x) : x_(x.data()), n_(x.size()) {}

  // lce(i, i + d), given that short_lce is lane_count. No call has a greater i than the last.
  Offset operator()(Offset i, Offset d) {
    Match& last = matches_[slot(d)];
    if (last.d != d || i + lane_count < last.start) scan(i, d, last);
    last.start = static_cast<Index>(i);
    return last.end - i;
  }

  // In symbols scanned.
  std::int64_t work() const { return work_; }

 private:
  // x[k] = x[k + d] from start up to end, where the two differ or the word is over.
  struct Match {
    Index d;
    Index start;
    Index end;
  };

  static constexpr int cost_of_starting = 144;
  static constexpr int hash_bits = 6;

  // Distances beyond the lanes share slots.
  static Offset slot(Offset d) {
    const std::uint32_t hash = static_cast<std::uint32_t>(d) * 0x9E3779B1U >> (32 - hash_bits);
    return d <= reach ? d - 1 : reach + static_cast<Offset>(hash);
  }

  void scan(Offset i, Offset d, Match& last) {
    if (last.d != d)
      last = {static_cast<Index>(d), static_cast<Index>(n_ - d), static_cast<Index>(n_ - d)};
    const Offset m = scan_lce(x_ + i, x_ + i + d, last.start - i);
    if (i + m < last.start) last.end = static_cast<Index>(i + m);
    work_ += cost_of_starting + std::int64_t{m};
  }

  const std::int8_t* x_;
  Offset n_;
  std::int64_t work_ = 0;
  std::array<Match, reach + (1 << hash_bits)> matches_{};
};

}  // namespace inverse_lyndon::detail
#endif
