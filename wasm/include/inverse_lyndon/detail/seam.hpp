// The evidence that two neighbouring factors belong to a factorization.
#pragma once

#include <iterator>
#include <vector>

#include "../word.hpp"

namespace inverse_lyndon::detail {

// A border of the left factor is one of its prefixes, so it starts the right factor exactly when
// it is no longer than `shared`. The shortest border therefore speaks for all of them.
struct Seam {
  Index shared;           // length of the two factors' common prefix
  Index shortest_border;  // of the left factor; 0 if it has none
};

// The factors are [first, cut) and [cut, end). Linear in the left one's length.
template <Word W, class Less = SymbolLess>
Seam seam(const W& word, Index first, Index cut, Index end, Less less = {}) {
  const auto w = std::begin(word) + first;
  const auto equal = [&](Index a, Index b) { return !less(w[a], w[b]) && !less(w[b], w[a]); };
  const Index length = cut - first;

  Index shared = 0;
  while (shared < length && cut + shared < end && equal(shared, length + shared)) ++shared;

  // border[i] is the longest border of the first i symbols, as in Morris-Pratt matching.
  std::vector<Index> border(length + 1);
  for (Index i = 1, b = 0; i < length; ++i) {
    while (b > 0 && !equal(b, i)) b = border[b];
    if (equal(b, i)) ++b;
    border[i + 1] = b;
  }
  Index shortest = border[length];
  while (border[shortest] > 0) shortest = border[shortest];
  return {shared, shortest};
}

}  // namespace inverse_lyndon::detail
