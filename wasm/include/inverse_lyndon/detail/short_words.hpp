// What lessons and exercises ask about a word of a few dozen symbols. These follow the definitions,
// and take quadratic time or more: they are part of every widget, so size counts and speed does
// not.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "../word.hpp"

namespace inverse_lyndon::detail {

using ShortWord = std::span<const std::uint32_t>;

struct WordOrder {
  Index shared;  // The length of the common prefix.
  int sign;      // -1, 0 or 1 as the first word is smaller, equal or greater.
};

// A proper prefix is smaller, as in a dictionary, or greater if both words are closed by the $ of
// the inverse mode.
inline WordOrder compare(ShortWord u, ShortWord v, bool is_closed) {
  const auto [in_u, in_v] = std::mismatch(u.begin(), u.end(), v.begin(), v.end());
  const auto shared = static_cast<Index>(in_u - u.begin());
  if (in_u != u.end() && in_v != v.end()) return {shared, *in_u < *in_v ? -1 : 1};
  if (u.size() == v.size()) return {shared, 0};
  return {shared, (u.size() < v.size()) == is_closed ? 1 : -1};
}

// The lengths of the nonempty borders, longest first.
inline std::vector<Index> borders(ShortWord w) {
  std::vector<Index> lengths;
  for (Index length = static_cast<Index>(w.size()) - 1; length > 0; --length) {
    if (compare(w.first(length), w.last(length), false).sign == 0) lengths.push_back(length);
  }
  return lengths;
}

// For each position of #w$ in the inverse mode, how many suffixes are smaller than its own.
inline std::vector<Index> suffix_ranks(ShortWord w) {
  const auto n = static_cast<Index>(w.size());
  std::vector<Index> ranks(n + 2);
  ranks[0] = n + 1;
  for (Index i = 0; i <= n; ++i) {
    for (Index j = 0; j < n; ++j) {
      if (compare(w.subspan(j), w.subspan(i), true).sign < 0) ++ranks[i + 1];
    }
  }
  return ranks;
}

}  // namespace inverse_lyndon::detail
