// The two arrays over the word itself. O(n) time and space.
#pragma once

#include <vector>

#include "analyze.hpp"
#include "word.hpp"

namespace inverse_lyndon {
namespace detail {

// No factor that starts at a symbol takes in $, so the frame can simply be cut off.
template <Mode mode, Word W, class Less>
std::vector<Index> lambda_by_lce(const W& word, Less less) {
  Observer nobody;
  std::vector<Index> lambda = analyze<mode>(word, less, nobody).lambda;
  lambda.pop_back();
  lambda.erase(lambda.begin());
  return lambda;
}

}  // namespace detail

template <Word W, class Less = SymbolLess>
std::vector<Index> inverse_lyndon_array(const W& word, Less less = {}) {
  return detail::lambda_by_lce<Mode::inverse>(word, less);
}

template <Word W, class Less = SymbolLess>
std::vector<Index> lyndon_array(const W& word, Less less = {}) {
  return detail::lambda_by_lce<Mode::standard>(word, less);
}

}  // namespace inverse_lyndon
