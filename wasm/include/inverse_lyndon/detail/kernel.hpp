// The tuned path, for words of up to 256 distinct symbols. See docs/kernel.md.
#pragma once

#include <optional>
#include <vector>

#include "../word.hpp"
#include "byte_word.hpp"
#include "distances.hpp"
#include "from_distances.hpp"
#include "lanes.hpp"

namespace inverse_lyndon::detail {

enum class Goal { lambda, cuts };

// On a shorter word, starting the kernel and then handing over may cost twice Algorithm 1's time.
inline constexpr Index shortest_for_kernel = 256;

#if INVERSE_LYNDON_HAS_LANES
// Never inlined: one copy serves every kind of word, which keeps the WebAssembly small.
[[gnu::noinline]] inline std::optional<std::vector<Index>> run_kernel(const ByteWord& x, Mode mode,
                                                                      Goal goal) {
  std::vector<Index> values(padded_size(x));
  if (!DistanceFinder(x, values).run()) return std::nullopt;
  if (goal == Goal::lambda) {
    if (mode == Mode::inverse) add_borders(x, values);
    values.resize(x.size());
  } else {
    mode == Mode::inverse ? keep_icfl(x, values) : keep_cfl(x, values);
    // Only where the copy is small beside what it frees.
    if (values.size() < values.capacity() / 4) values.shrink_to_fit();
  }
  return values;
}
#endif

// Nothing where the kernel does not take the word, or hands it over. It has then freed its memory.
template <Mode mode, Goal goal, Word W, class Less>
std::optional<std::vector<Index>> kernel([[maybe_unused]] const W& word,
                                         [[maybe_unused]] Less less) {
#if INVERSE_LYNDON_HAS_LANES
  if (length_of(word) < shortest_for_kernel) return std::nullopt;
  if (const std::optional<ByteWord> x = to_bytes<mode>(word, less))
    return run_kernel(*x, mode, goal);
#endif
  return std::nullopt;
}

}  // namespace inverse_lyndon::detail
