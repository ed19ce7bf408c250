// The four arrays that a picture needs, over the framed word, by the kernel where it takes the
// word. Each is handed on as soon as it is made, so that two arrays' worth of memory serves for
// all.
#pragma once

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

#include "../word.hpp"
#include "kernel.hpp"

namespace inverse_lyndon::detail {

// In Algorithm 1, r inherits prev from the last position that it pops: the leftmost with next = r.
inline void prev_from_distances(const std::vector<Index>& distance, std::vector<Index>& prev) {
  const auto size = static_cast<Index>(prev.size());
  std::iota(prev.begin(), prev.end(), 0);
  for (Index l = size - 2; l >= 1; --l) prev[l + distance[l - 1]] = l;
  for (Index r = 0; r < size; ++r) {
    const Index leftmost = prev[r];
    // Where nothing is popped, `leftmost` is r itself, and this is what it reads.
    prev[r] = r - 1;
    prev[r] = prev[leftmost];
  }
}

#if INVERSE_LYNDON_HAS_LANES
template <class Emit>
bool structure_by_kernel(const ByteWord& x, Mode mode, Emit& emit) {
  std::vector<Index> values(padded_size(x));
  if (!DistanceFinder(x, values).run()) return false;
  const auto n = static_cast<Index>(x.size());
  std::vector<Index> framed(n + 2);
  const auto frame_values = [&] {
    std::copy_n(values.begin(), n, framed.begin() + 1);
    framed.front() = n + 2;
    framed.back() = 1;
  };

  frame_values();
  for (Index i = 0; i < n + 2; ++i) framed[i] += i;
  emit("next", framed);
  prev_from_distances(values, framed);
  emit("prev", framed);

  frame_values();
  if (mode == Mode::standard) emit("lambda", framed);
  add_borders(x, values);
  for (Index i = 1; i <= n; ++i) framed[i] = values[i - 1] - framed[i];
  framed.front() = framed.back() = 0;
  emit("nlce", framed);
  if (mode == Mode::inverse) {
    frame_values();
    emit("lambda", framed);
  }
  return true;
}
#endif

// Calls emit(name, array) for next, prev, nlce and lambda. False, with no call made, where the
// kernel does not take the word or hands it over.
template <Word W, class Emit>
bool structure([[maybe_unused]] const W& word, [[maybe_unused]] Mode mode,
               [[maybe_unused]] Emit emit) {
#if INVERSE_LYNDON_HAS_LANES
  const std::optional<ByteWord> x = mode == Mode::inverse
                                        ? to_bytes<Mode::inverse>(word, SymbolLess{})
                                        : to_bytes<Mode::standard>(word, SymbolLess{});
  if (x) return structure_by_kernel(*x, mode, emit);
#endif
  return false;
}

}  // namespace inverse_lyndon::detail
