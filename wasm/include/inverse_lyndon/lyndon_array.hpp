// The two arrays over the word itself. O(n) time and space.
#pragma once

#include <utility>
#include <vector>

#include "analyze.hpp"
#include "detail/kernel.hpp"
#include "word.hpp"

namespace inverse_lyndon {
namespace detail {

// The general path. No factor that starts at a symbol takes in $, so the frame can simply be cut
// off; lambda is written over next, which saves a fifth array.
template <Mode mode, Word W, class Less>
std::vector<Index> lambda_by_lce(const W& word, Less less) {
  Observer nobody;
  Analysis edges = nearest_suffixes(FramedWord<mode, W, Less>(word, less), nobody);
  std::vector<Index> lambda = std::move(edges.next);
  const Index n = length_of(word);
  for (Index i = 1; i <= n; ++i) {
    lambda[i - 1] = lambda[i] - i + (mode == Mode::inverse ? edges.nlce[i] : 0);
  }
  lambda.resize(n);
  return lambda;
}

template <Mode mode, Word W, class Less>
std::vector<Index> lambda_of(const W& word, Less less) {
  if (auto lambda = kernel<mode, Goal::lambda>(word, less)) return std::move(*lambda);
  return lambda_by_lce<mode>(word, less);
}

}  // namespace detail

template <Word W, class Less = SymbolLess>
std::vector<Index> inverse_lyndon_array(const W& word, Less less = {}) {
  return detail::lambda_of<Mode::inverse>(word, less);
}

template <Word W, class Less = SymbolLess>
std::vector<Index> lyndon_array(const W& word, Less less = {}) {
  return detail::lambda_of<Mode::standard>(word, less);
}

}  // namespace inverse_lyndon
