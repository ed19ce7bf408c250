// All runs of a word, by start and then by period. O(n) time and space.
#pragma once

#include <utility>
#include <vector>

#include "detail/runs_by_kernel.hpp"
#include "detail/runs_by_lce.hpp"
#include "run.hpp"
#include "word.hpp"

namespace inverse_lyndon {
namespace detail {

template <Word W, class Less>
std::vector<Run> runs_of(const W& word, Less less, Index min_length) {
  if (auto found = runs_by_kernel(word, less, min_length)) return std::move(*found);
  return runs_by_lce<Run>(word, less, min_length);
}

}  // namespace detail

template <Word W, class Less = SymbolLess>
std::vector<Run> runs(const W& word, Less less = {}) {
  std::vector<Run> found = detail::runs_of(word, less, 0);
  // The kernel makes room for a run at every symbol.
  found.shrink_to_fit();
  return found;
}

}  // namespace inverse_lyndon
