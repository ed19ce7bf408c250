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

inline void store(std::int8_t* symbols, Lanes lanes) { std::memcpy(symbols, &lanes, sizeof lanes); }

using Halves = std::uint64_t __attribute__((vector_size(16)));

// Eight symbols from each of two places.
inline Lanes load_halves(const std::int8_t* low, const std::int8_t* high) {
#if defined(__wasm_simd128__)
  return reinterpret_cast<Lanes>(wasm_v128_load64_lane(high, wasm_v128_load64_zero(low), 1));
#else
  std::array<std::uint64_t, 2> halves;
  std::memcpy(halves.data(), low, sizeof halves[0]);
  std::memcpy(&halves[1], high, sizeof halves[1]);
  return reinterpret_cast<Lanes>(Halves{halves[0], halves[1]});
#endif
}

// Lanes 0, 2, … 14, and then 1, 3, … 15.
inline Lanes even_then_odd(Lanes lanes) {
#if defined(__wasm_simd128__)
  return __builtin_shufflevector(lanes, lanes, 0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13,
                                 15);
#elif defined(__SSE2__)
  const auto pairs = reinterpret_cast<__m128i>(lanes);
  const __m128i even = _mm_and_si128(pairs, _mm_set1_epi16(0xFF));
  return reinterpret_cast<Lanes>(_mm_packus_epi16(even, _mm_srli_epi16(pairs, 8)));
#else
  Lanes sorted{};
  for (int k = 0; k < lane_count; ++k) sorted[k / 2 + k % 2 * 8] = lanes[k];
  return sorted;
#endif
}

// In each lane, how many bits are set below the lowest clear one.
inline Lanes trailing_ones(Lanes lanes) {
  using Bytes = std::uint8_t __attribute__((vector_size(16)));
  const auto bytes = reinterpret_cast<Bytes>(lanes);
  const Bytes ones = bytes & ~(bytes + 1);
#if defined(__wasm_simd128__)
  return reinterpret_cast<Lanes>(wasm_i8x16_popcnt(reinterpret_cast<v128_t>(ones)));
#else
  auto sums = reinterpret_cast<Halves>(ones);
  sums -= sums >> 1 & 0x5555555555555555U;
  sums = (sums & 0x3333333333333333U) + (sums >> 2 & 0x3333333333333333U);
  return reinterpret_cast<Lanes>((sums + (sums >> 4)) & 0x0F0F0F0F0F0F0F0FU);
#endif
}

// For processors that have no branch of their own below.
namespace portable {

inline Lanes compare(Lanes a, Lanes b) { return (b > a) - (a > b); }

inline std::uint32_t bits(Lanes flags) {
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

}  // namespace inverse_lyndon::detail
#endif
