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
#include "blocks.hpp"
#include "byte_word.hpp"
#include "lanes.hpp"
#include "long_runs.hpp"
#include "vector_lce.hpp"

namespace inverse_lyndon::detail {

#if INVERSE_LYNDON_HAS_LANES
class RunLister {
 public:
  RunLister(const ByteWord& x, std::span<const Run> long_runs, Index min_length)
      : x_(x), long_runs_(long_runs), min_length_(min_length) {}

  std::vector<Run> run() && {
    // A word has fewer runs than symbols, and pages that stay untouched cost nothing.
    found_.reserve(x_.size());
    for (Offset at = 0; at < x_.size(); at += block) {
      const Offset count = std::min(block, padded_size(x_) - at);
      merge(list_runs(find_starts(at, count)), at + count);
    }
    return std::move(found_);
  }

 private:
  // Bit p - 1 is set if a square of period p starts here, and none starts one place before.
  struct Start {
    Index position;
    std::uint32_t periods;
  };

  // Those after `at`, up to at + count. Lane p - 1 counts the matches in a row at distance p, and
  // stops at p, which is a square. So `reach` positions beyond the block are enough to warm it up.
  [[gnu::noinline]] std::span<const Start> find_starts(Offset at, Offset count) {
    static_assert(group + 2 * reach <= ByteWord::padding);
    constexpr Lanes low_period{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
    constexpr Lanes high_period = low_period + std::int8_t{lane_count};
    const std::int8_t* const x = x_.data();
    Lanes low{};
    Lanes high{};
    Lanes low_is_short = ~Lanes{};
    Lanes high_is_short = ~Lanes{};
    std::uint32_t squares = 0;
    // Without a branch: each position is written down, and stays only if it has a period.
    Offset free = std::ssize(starts_) - 1;
    for (Offset i = at + count + reach - unrolled; i >= at; i -= unrolled) {
      const std::int8_t* const symbols = x + i;
      const Octet octet{symbols};
#pragma GCC unroll 8
      for (int k = unrolled - 1; k >= 0; --k) {
        const Lanes symbol = octet[k];
        low = keep(low - low_is_short, load(symbols + k + 1) == symbol);
        high = keep(high - high_is_short, load(symbols + k + 1 + lane_count) == symbol);
        low_is_short = low_period > low;
        high_is_short = high_period > high;
        const std::uint32_t no_squares = bits(low_is_short) | bits(high_is_short) << lane_count;
        const std::uint32_t periods = squares & no_squares;
        starts_[free] = {static_cast<Index>(i + k + 1), periods};
        free -= periods != 0 ? 1 : 0;
        squares = ~no_squares;
      }
    }
    if (at == 0 && squares != 0) starts_[free--] = {0, squares};
    std::span<const Start> starts = std::span(starts_).subspan(free + 1);
    while (!starts.empty() && starts.back().position > at + count) {
      starts = starts.first(starts.size() - 1);
    }
    return starts;
  }

  [[gnu::noinline]] std::span<const Run> list_runs(std::span<const Start> starts) {
    const std::int8_t* const x = x_.data();
    const Offset n = x_.size();
    const Offset min_length = min_length_;
    Offset count = 0;
    for (auto [start, periods] : starts) {
      do {
        const Index period = std::countr_zero(periods) + 1;
        const Offset second = Offset{start} + period;
        Offset border = short_lce(x + start, x + second);
        if (border == lane_count) border = scan_lce(x + start, x + second, n - second);
        const Offset length = period + std::min(border, n - second);
        // This square, and any longer one, reaches into the padding.
        if (length < Offset{2} * period) break;
        short_runs_[count] = {start, static_cast<Index>(start + length), period};
        count += length >= min_length ? 1 : 0;
        // The other squares that fit in this run have multiples of its period.
        periods &= ~std::uint64_t{0} << std::min(length / 2, reach);
      } while (periods != 0);
    }
    return std::span(short_runs_).first(count);
  }

  // Keeps a block's runs, with the long ones that start up to its `last` position.
  void merge(std::span<const Run> short_runs, Offset last) {
    const Run* next = short_runs.data();
    const Run* const end = next + short_runs.size();
    for (; !long_runs_.empty() && long_runs_[0].start <= last; long_runs_ = long_runs_.subspan(1)) {
      for (; next != end && next->start <= long_runs_[0].start; ++next) {
        found_.push_back(*next);
      }
      found_.push_back(long_runs_[0]);
    }
    found_.insert(found_.end(), next, end);
  }

  const ByteWord& x_;
  std::span<const Run> long_runs_;
  Index min_length_;
  std::array<Start, block + reach + 1> starts_;
  // A block's runs are also runs of the stretch that holds their first squares, so fewer than that.
  std::array<Run, block + 2 * reach + 1> short_runs_;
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
