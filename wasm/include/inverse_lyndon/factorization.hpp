// ICFL and CFL from the arrays, in O(n) time and space.
// A factorization is its cuts: 0, where each later factor starts, and the word's length.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "detail/kernel.hpp"
#include "lyndon_array.hpp"
#include "observer.hpp"
#include "word.hpp"

namespace inverse_lyndon {

// Compute-L: L[j] is where the longest inverse Lyndon suffix of w[0..j] starts.
template <class Obs = Observer>
std::vector<Index> compute_l(std::span<const Index> inverse_lambda, Obs&& observer = {}) {
  const Index n = detail::length_of(inverse_lambda);
  std::vector<Index> R(n);
  for (Index i = 0; i < n; ++i) {
    R[i] = i + inverse_lambda[i] - 1;
    observer.on_reach(i, R[i]);
  }
  std::vector<Index> L(n);
  for (Index j = 0, p = 0; j < n; ++j) {
    for (; R[p] < j; ++p) observer.on_skip(j, p);
    L[j] = p;
    observer.on_leftmost(j, p);
  }
  return L;
}

// Recover-ICFL: the last factor of a word is its longest inverse Lyndon suffix.
template <class Obs = Observer>
std::vector<Index> recover_icfl(std::span<const Index> inverse_lambda, Obs&& observer = {}) {
  const std::vector<Index> L = compute_l(inverse_lambda, observer);
  const Index n = detail::length_of(L);
  std::vector<Index> cuts{n};
  for (Index j = n - 1; j >= 0; j = L[j] - 1) {
    cuts.push_back(L[j]);
    observer.on_factor(L[j], j);
  }
  std::reverse(cuts.begin(), cuts.end());
  return cuts;
}

// The first factor of CFL is the longest Lyndon prefix.
template <class Obs = Observer>
std::vector<Index> recover_cfl(std::span<const Index> lambda, Obs&& observer = {}) {
  const Index n = detail::length_of(lambda);
  std::vector<Index> cuts{0};
  for (Index i = 0; i < n; i += lambda[i]) {
    cuts.push_back(i + lambda[i]);
    observer.on_factor(i, i + lambda[i] - 1);
  }
  return cuts;
}

namespace detail {

template <Mode mode, Word W, class Less>
std::vector<Index> cuts_of(const W& word, Less less) {
  if (auto cuts = kernel<mode, Goal::cuts>(word, less)) return std::move(*cuts);
  const std::vector<Index> lambda = lambda_by_lce<mode>(word, less);
  return mode == Mode::inverse ? recover_icfl(lambda) : recover_cfl(lambda);
}

}  // namespace detail

template <Word W, class Less = SymbolLess>
std::vector<Index> icfl(const W& word, Less less = {}) {
  return detail::cuts_of<Mode::inverse>(word, less);
}

template <Word W, class Less = SymbolLess>
std::vector<Index> cfl(const W& word, Less less = {}) {
  return detail::cuts_of<Mode::standard>(word, less);
}

}  // namespace inverse_lyndon
