// The kernel's runs. The lanes find those of short period, which are nearly all, already in order;
// the others are merged in. See docs/kernel.md.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "../run.hpp"
#include "../word.hpp"
#include "byte_word.hpp"
#include "lanes.hpp"
#include "long_runs.hpp"
#include "vector_lce.hpp"

namespace inverse_lyndon::detail {

#if INVERSE_LYNDON_HAS_LANES
// Sets bit p - 1 of squares[k] if a square of period p starts at symbols[k]. Lane p - 1 counts the
// matches in a row at that distance, up to p, so the last `reach` positions only warm it up.
[[gnu::noinline]] inline void find_squares(const std::int8_t* symbols, Offset count,
                                           std::uint32_t* squares) {
  constexpr Lanes low_period{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
  constexpr Lanes high_period = low_period + std::int8_t{lane_count};
  Lanes low{};
  Lanes high{};
  Lanes low_is_full{};
  Lanes high_is_full{};
  for (symbols += count, squares += count; count > 0; count -= unrolled) {
    symbols -= unrolled;
    squares -= unrolled;
    const Octet octet{symbols};
#pragma GCC unroll 8
    for (int k = unrolled - 1; k >= 0; --k) {
      const Lanes symbol = octet[k];
      low = (low + 1 + low_is_full) & (load(symbols + k + 1) == symbol);
      high = (high + 1 + high_is_full) & (load(symbols + k + 1 + lane_count) == symbol);
      low_is_full = low == low_period;
      high_is_full = high == high_period;
      squares[k] = bits(low_is_full) | bits(high_is_full) << lane_count;
    }
  }
}
static_assert(group + 2 * reach <= ByteWord::padding);

class RunLister {
 public:
  RunLister(const ByteWord& x, std::span<const Run> long_runs, Index min_length)
      : x_(x), long_runs_(long_runs), min_length_(min_length) {}

  std::vector<Run> run() && {
    // A word has fewer runs than symbols, and pages that stay untouched cost nothing.
    found_.reserve(x_.size());
    for (Offset at = 0; at < x_.size(); at += block) {
      run_block(at, std::min(block, padded_size(x_) - at));
    }
    take_long_runs_before(x_.size());
    return std::move(found_);
  }

 private:
  [[gnu::noinline]] void run_block(Offset at, Offset count) {
    std::array<std::uint32_t, block + reach> periods;
    find_squares(x_.data() + at, count + reach, periods.data());

    // A run starts at the first of its squares. These starts are gathered without a branch.
    std::array<std::int16_t, block> starts;
    int start_count = 0;
    std::uint32_t before = squares_before_;
#pragma GCC unroll 4
    for (Offset k = 0; k < count; ++k) {
      const std::uint32_t fresh = periods[k] & ~before;
      before = periods[k];
      periods[start_count] = fresh;
      starts[start_count] = static_cast<std::int16_t>(k);
      start_count += fresh != 0 ? 1 : 0;
    }
    squares_before_ = before;

    for (int k = 0; k < start_count; ++k) list_runs_at(at + starts[k], periods[k]);
  }

  void list_runs_at(Offset start, std::uint32_t periods) {
    take_long_runs_before(start);
    const std::int8_t* const symbols = x_.data() + start;
    const Offset room = x_.size() - start;
    do {
      const Offset period = std::countr_zero(periods) + 1;
      // This square, and any longer one, reaches into the padding.
      if (2 * period > room) return;
      const Offset length = period + scan_lce(symbols, symbols + period, room - period);
      if (length >= min_length_) {
        found_.push_back({static_cast<Index>(start), static_cast<Index>(start + length),
                          static_cast<Index>(period)});
      }
      // The other squares that fit in this run have multiples of its period.
      periods &= ~std::uint64_t{0} << std::min(length / 2, reach);
    } while (periods != 0);
  }

  void take_long_runs_before(Offset start) {
    for (; !long_runs_.empty() && long_runs_[0].start < start; long_runs_ = long_runs_.subspan(1)) {
      found_.push_back(long_runs_[0]);
    }
  }

  const ByteWord& x_;
  std::span<const Run> long_runs_;
  Index min_length_;
  std::uint32_t squares_before_ = 0;
  std::vector<Run> found_;
};

[[gnu::noinline]] inline std::optional<std::vector<Run>> runs_of_bytes(ByteWord& x,
                                                                       Index min_length) {
  const std::optional<std::vector<Run>> beyond_lanes = long_runs(x, min_length);
  if (!beyond_lanes) return std::nullopt;
  return RunLister(x, *beyond_lanes, min_length).run();
}
#endif

// Nothing where the kernel does not take the word, or hands it over. It has then freed its memory.
template <Word W, class Less>
std::optional<std::vector<Run>> runs_by_kernel([[maybe_unused]] const W& word,
                                               [[maybe_unused]] Less less,
                                               [[maybe_unused]] Index min_length) {
#if INVERSE_LYNDON_HAS_LANES
  if (std::optional<ByteWord> x = to_bytes<Mode::inverse>(word, less)) {
    return runs_of_bytes(*x, min_length);
  }
#endif
  return std::nullopt;
}

}  // namespace inverse_lyndon::detail
