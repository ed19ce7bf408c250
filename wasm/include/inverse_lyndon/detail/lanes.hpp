// Sixteen signed bytes at once: all that the kernel asks of the processor.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

// Where this is 0, every word takes Algorithm 1.
#ifndef INVERSE_LYNDON_HAS_LANES
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && \
    (defined(__wasm_simd128__) || defined(__SSE2__) || defined(__ARM_NEON))
#define INVERSE_LYNDON_HAS_LANES 1
#else
#define INVERSE_LYNDON_HAS_LANES 0
#endif
#endif

#if INVERSE_LYNDON_HAS_LANES
#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace inverse_lyndon::detail {

// A comparison gives -1 in the lanes where it holds, and 0 in the others.
using Lanes = std::int8_t __attribute__((vector_size(16)));

// A position or a length, as wide as a pointer.
using Offset = std::ptrdiff_t;

inline constexpr Offset lane_count = sizeof(Lanes);

inline Lanes load(const std::int8_t* symbols) {
  Lanes lanes;
  std::memcpy(&lanes, symbols, sizeof lanes);
  return lanes;
}

// For processors that have no branch of their own below.
namespace portable {

inline Lanes compare(Lanes a, Lanes b) { return (b > a) - (a > b); }

inline std::uint32_t bits(Lanes flags) {
  using Halves = std::uint64_t __attribute__((vector_size(16)));
  const Halves tops = reinterpret_cast<Halves>(flags) & 0x8080808080808080U;
  constexpr std::uint64_t gather = 0x0002040810204081U;
  return static_cast<std::uint32_t>(tops[0] * gather >> 56 | tops[1] * gather >> 56 << 8);
}

}  // namespace portable

// compare has the sign of a - b in each lane. bits has bit k set if lane k is.
#if defined(__wasm_simd128__)
inline Lanes compare(Lanes a, Lanes b) {
  return reinterpret_cast<Lanes>(
      wasm_i8x16_sub_sat(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
}
inline std::uint32_t bits(Lanes flags) {
  return wasm_i8x16_bitmask(reinterpret_cast<v128_t>(flags));
}
#elif defined(__SSE2__)
inline Lanes compare(Lanes a, Lanes b) {
  return reinterpret_cast<Lanes>(
      _mm_subs_epi8(reinterpret_cast<__m128i>(a), reinterpret_cast<__m128i>(b)));
}
inline std::uint32_t bits(Lanes flags) {
  return _mm_movemask_epi8(reinterpret_cast<__m128i>(flags));
}
#else
using portable::bits;
using portable::compare;
#endif

// Any of eight symbols in every lane.
#if defined(__SSE2__)
class Octet {
 public:
  explicit Octet(const std::int8_t* symbols) {
    const auto once = reinterpret_cast<__m128i>(load(symbols));
    const __m128i twice = _mm_unpacklo_epi8(once, once);
    low_ = reinterpret_cast<Words>(_mm_unpacklo_epi16(twice, twice));
    high_ = reinterpret_cast<Words>(_mm_unpackhi_epi16(twice, twice));
  }
  // SSE2 spreads four bytes with one shuffle, but a single byte takes four instructions.
  Lanes operator[](int k) const {
    const Words half = k < 4 ? low_ : high_;
    const std::uint32_t four_times = half[k % 4];
    return reinterpret_cast<Lanes>(Words{} + four_times);
  }

 private:
  using Words = std::uint32_t __attribute__((vector_size(16)));
  Words low_;
  Words high_;
};
#else
struct Octet {
  const std::int8_t* symbols;
  Lanes operator[](int k) const {
#if defined(__wasm_simd128__)
    // The next position loads these symbols anyway, so this is one shuffle.
    return reinterpret_cast<Lanes>(
        wasm_i8x16_swizzle(reinterpret_cast<v128_t>(load(symbols + k)), v128_t{}));
#else
    return Lanes{} + symbols[k];
#endif
  }
};
#endif

// Four positions or lengths at once.
using Quad = std::int32_t __attribute__((vector_size(16)));

inline Quad load(const std::int32_t* values) {
  Quad quad;
  std::memcpy(&quad, values, sizeof quad);
  return quad;
}

inline void store(std::int32_t* values, Quad quad) { std::memcpy(values, &quad, sizeof quad); }

// Hides where a value came from, where Clang would otherwise rewrite it into slower WebAssembly.
template <class Value>
Value opaque(Value value) {
#if defined(__wasm_simd128__)
  asm("" : "+r"(value));
#endif
  return value;
}

// Zero in the lanes whose flag is not set: one instruction, where a selection takes three.
inline Lanes keep(Lanes lanes, Lanes flags) { return lanes & opaque(flags); }

// The lanes, none of them negative, in 32 bits each.
inline std::array<Quad, 4> widen(Lanes lanes) {
#if defined(__wasm_simd128__)
  const v128_t low = wasm_u16x8_extend_low_u8x16(reinterpret_cast<v128_t>(lanes));
  const v128_t high = wasm_u16x8_extend_high_u8x16(reinterpret_cast<v128_t>(lanes));
  return {wasm_u32x4_extend_low_u16x8(low), wasm_u32x4_extend_high_u16x8(low),
          wasm_u32x4_extend_low_u16x8(high), wasm_u32x4_extend_high_u16x8(high)};
#else
  std::array<std::int32_t, lane_count> wide;
  for (Offset k = 0; k < lane_count; ++k) wide[k] = static_cast<std::uint8_t>(lanes[k]);
  return std::bit_cast<std::array<Quad, 4> >(wide);
#endif
}

// The lowest set bit of each mask, plus 1; and a negative number where none is set. As a float,
// that bit alone has its place for an exponent.
inline Quad first_set_from_one(Quad masks) {
  using Unsigned = std::uint32_t __attribute__((vector_size(16)));
  using Floats = float __attribute__((vector_size(16)));
  const auto lowest = masks & reinterpret_cast<Quad>(-reinterpret_cast<Unsigned>(masks));
  const auto floats = reinterpret_cast<Unsigned>(__builtin_convertvector(lowest, Floats));
  return reinterpret_cast<Quad>((floats + floats) >> 24) - 126;
}

// Bit k is set if value k is negative.
inline std::uint32_t signs(const std::array<Quad, 4>& values) {
#if defined(__wasm_simd128__)
  return wasm_i8x16_bitmask(wasm_i8x16_narrow_i16x8(wasm_i16x8_narrow_i32x4(values[0], values[1]),
                                                    wasm_i16x8_narrow_i32x4(values[2], values[3])));
#elif defined(__SSE2__)
  const auto pack = [](Quad a, Quad b) {
    return _mm_packs_epi32(reinterpret_cast<__m128i>(a), reinterpret_cast<__m128i>(b));
  };
  return _mm_movemask_epi8(_mm_packs_epi16(pack(values[0], values[1]), pack(values[2], values[3])));
#else
  std::uint32_t mask = 0;
  for (int k = 0; k < 16; ++k) mask |= (values[k / 4][k % 4] < 0 ? 1U : 0U) << k;
  return mask;
#endif
}

// The kernel fills blocks without a branch, then deals with the exceptions.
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
