// The tuned path, for words of up to 256 distinct symbols. See docs/kernel.md.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "../word.hpp"
#include "borders.hpp"
#include "byte_word.hpp"
#include "cuts.hpp"
#include "distances.hpp"
#include "lanes.hpp"

namespace inverse_lyndon::detail {

enum class Goal { lambda, cuts };

// On a shorter word, starting the kernel and then handing over may cost twice Algorithm 1's time.
// Cuts are never handed over, so they have no such length.
inline constexpr Index shortest_for_kernel = 256;

#if INVERSE_LYNDON_HAS_LANES
// Never inlined: one copy serves every kind of word, which keeps the WebAssembly small.
[[gnu::noinline]] inline bool fill_lambda(const ByteWord& x, Mode mode, std::span<Index> values) {
  if (!DistanceFinder(x, values).run()) return false;
  if (mode == Mode::inverse) add_borders(x, values);
  return true;
}

template <Goal goal, class Array = std::vector<Index>>
std::optional<Array> run_kernel(const ByteWord& x, Mode mode) {
  if constexpr (goal == Goal::cuts) {
    return mode == Mode::inverse ? icfl_cuts(x) : cfl_cuts(x);
  } else {
    Array values(padded_size(x));
    if (!fill_lambda(x, mode, values)) return std::nullopt;
    values.resize(x.size());
    return values;
  }
}
#endif

// Nothing where the kernel does not take the word, or hands it over. It has then freed its memory.
template <Mode mode, Goal goal, class Array = std::vector<Index>, Word W, class Less>
std::optional<Array> kernel([[maybe_unused]] const W& word, [[maybe_unused]] Less less) {
#if INVERSE_LYNDON_HAS_LANES
  if (goal == Goal::lambda && length_of(word) < shortest_for_kernel) return std::nullopt;
  if (const std::optional<ByteWord> x = to_bytes<mode>(word, less))
    return run_kernel<goal, Array>(*x, mode);
#endif
  return std::nullopt;
}

}  // namespace inverse_lyndon::detail
