// The kernel fills blocks without a branch, then deals with the exceptions.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "lanes.hpp"

#if INVERSE_LYNDON_HAS_LANES
namespace inverse_lyndon::detail {

// Each block is a call that is never inlined: a browser swaps in optimized code only between calls.
inline constexpr Offset unrolled = 8;
inline constexpr Offset group = 64;
inline constexpr Offset block = 16 * group;

using Marks = std::array<std::uint16_t, block / lane_count>;

// The places of a block's exceptions, in ascending order.
class Places {
 public:
  // Bit k % 16 of marks[k / 16] marks place k, in whole groups. It takes four places at a time
  // whether they are there or not, so that a group with few costs no mispredicted branch.
  [[gnu::noinline]] void find(const Marks& marks, Offset count) {
    Offset size = 0;
    for (Offset at = 0; at < count; at += group) {
      std::uint64_t found = 0;
      std::memcpy(&found, &marks[at / lane_count], sizeof found);
      while (found != 0) {
#pragma GCC unroll 4
        for (int k = 0; k < spare; ++k, found &= found - 1) {
          places_[size] = static_cast<std::int16_t>(at + std::countr_zero(found));
          size += found != 0 ? 1 : 0;
        }
      }
    }
    size_ = size;
  }

  Offset size() const { return size_; }
  Offset operator[](Offset k) const { return places_[k]; }

 private:
  static constexpr int spare = 4;

  std::array<std::int16_t, block + spare> places_;
  Offset size_ = 0;
};

}  // namespace inverse_lyndon::detail
#endif
