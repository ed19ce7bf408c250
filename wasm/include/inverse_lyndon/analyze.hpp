// Algorithm 1 of the paper: LCE-NGS, and with the order reversed, LCE-NSS. O(n) time and space.
#pragma once

#include <vector>

#include "analysis.hpp"
#include "detail/framed_word.hpp"
#include "detail/smart_lce.hpp"
#include "observer.hpp"
#include "word.hpp"

namespace inverse_lyndon {
namespace detail {

// The main loop: everything but lambda.
template <class Framed, class Obs, class Lce = SmartLce>
Analysis nearest_suffixes(const Framed& x, Obs& observer, Lce answer = {}) {
  const Index n = x.size();
  Analysis edges{std::vector<Index>(n, n),
                 std::vector<Index>(n, -1),
                 std::vector<Index>(n),
                 std::vector<Index>(n),
                 {}};
  auto& [next, prev, nlce, plce, lambda] = edges;
  const auto lce = [&](Query query) {
    observer.on_call(query);
    return answer(x, edges, query, observer);
  };

  for (Index r = 1; r < n; ++r) {
    Index l = r - 1;
    Index m = lce({l, r, 0});
    while (x.loses_to(l + m, r + m)) {
      next[l] = r;
      nlce[l] = m;
      observer.on_next({l, r, m});

      const Index k = l;
      l = prev[k];
      if (m == plce[k]) {
        observer.on_descend({l, r, m}, k, 1);
        m = lce({l, r, m});
      } else if (m > plce[k]) {
        m = plce[k];
        observer.on_descend({l, r, m}, k, 2);
      } else {
        observer.on_descend({l, r, m}, k, 3);
      }
    }
    prev[r] = l;
    plce[r] = m;
    observer.on_prev({l, r, m});
  }
  return edges;
}

// The recovery pass. Lyndon words have no border, so only the inverse mode adds one.
template <Mode mode, class Obs>
void recover_lambda(Analysis& edges, Obs& observer) {
  const auto n = static_cast<Index>(edges.next.size());
  edges.lambda.resize(n);
  for (Index i = 0; i < n; ++i) {
    edges.lambda[i] = edges.next[i] - i + (mode == Mode::inverse ? edges.nlce[i] : 0);
    observer.on_lambda(i, edges.lambda[i]);
  }
}

template <Mode mode, Word W, class Less, class Obs>
Analysis analyze(const W& word, Less less, Obs& observer) {
  Analysis edges = nearest_suffixes(FramedWord<mode, W, Less>(word, less), observer);
  recover_lambda<mode>(edges, observer);
  return edges;
}

}  // namespace detail

template <Word W, class Less = SymbolLess, class Obs = Observer>
Analysis analyze(const W& word, Mode mode = Mode::inverse, Less less = {}, Obs&& observer = {}) {
  return mode == Mode::inverse ? detail::analyze<Mode::inverse>(word, less, observer)
                               : detail::analyze<Mode::standard>(word, less, observer);
}

}  // namespace inverse_lyndon
