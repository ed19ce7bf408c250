// All runs of a word, by start and then by period. O(n) time and space.
#pragma once

#include <vector>

#include "detail/runs_by_lce.hpp"
#include "run.hpp"
#include "word.hpp"

namespace inverse_lyndon {
namespace detail {

template <Word W, class Less>
std::vector<Run> runs_of(const W& word, Less less, Index min_length) {
  return runs_by_lce<Run>(word, less, min_length);
}

}  // namespace detail

template <Word W, class Less = SymbolLess>
std::vector<Run> runs(const W& word, Less less = {}) {
  return detail::runs_of(word, less, 0);
}

}  // namespace inverse_lyndon
