// The tuned path, for words of up to 256 distinct symbols. See docs/kernel.md.
#pragma once

#include <optional>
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
[[gnu::noinline]] inline std::optional<std::vector<Index>> run_kernel(const ByteWord& x, Mode mode,
                                                                      Goal goal) {
  if (goal == Goal::cuts) return mode == Mode::inverse ? icfl_cuts(x) : cfl_cuts(x);
  std::vector<Index> values(padded_size(x));
  if (!DistanceFinder(x, values).run()) return std::nullopt;
  if (mode == Mode::inverse) add_borders(x, values);
  values.resize(x.size());
  return values;
}
#endif

// Nothing where the kernel does not take the word, or hands it over. It has then freed its memory.
template <Mode mode, Goal goal, Word W, class Less>
std::optional<std::vector<Index>> kernel([[maybe_unused]] const W& word,
                                         [[maybe_unused]] Less less) {
#if INVERSE_LYNDON_HAS_LANES
  if (goal == Goal::lambda && length_of(word) < shortest_for_kernel) return std::nullopt;
  if (const std::optional<ByteWord> x = to_bytes<mode>(word, less))
    return run_kernel(*x, mode, goal);
#endif
  return std::nullopt;
}

}  // namespace inverse_lyndon::detail
