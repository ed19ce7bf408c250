// Runs from the next-edges of both modes, on any ordered alphabet. After J. Ellert and J. Fischer,
// "Linear Time Runs over General Ordered Alphabets", ICALP 2021. See docs/algorithm.md.
#pragma once

#include <algorithm>
#include <type_traits>
#include <utility>
#include <vector>

#include "../analyze.hpp"
#include "../run.hpp"
#include "sort_runs.hpp"

namespace inverse_lyndon::detail {

// The edge from the position `root` of the word to root + period is the one that found the run.
struct RootedRun : Run {
  Index root;
  Mode mode;
};

// Over the framed word: each edge's period goes on for nlce symbols after it, and `left` before.
struct Extensions {
  std::vector<Index> next;
  std::vector<Index> nlce;
  std::vector<Index> left;
};

// The mirror image of Smart-Lce. The last scan matched back to lhs at the distance d, so an edge
// that starts after lhs has a copy d places on, whose extension is known.
template <class Framed>
Extensions extend_edges(const Framed& x) {
  Observer nobody;
  Analysis edges = nearest_suffixes(x, nobody);
  std::vector<Index> left = std::move(edges.prev);
  Index lhs = x.size();
  Index d = 0;
  for (Index i = x.size() - 2; i > 0; --i) {
    if (i > lhs && i - left[i + d] > lhs) {
      left[i] = left[i + d];
      continue;
    }
    d = edges.next[i] - i;
    lhs = std::min(lhs, i);
    while (x.equal(lhs - 1, lhs - 1 + d)) --lhs;
    left[i] = i - lhs;
  }
  return {std::move(edges.next), std::move(edges.nlce), std::move(left)};
}

// Whether an edge's period, with its two extensions, is a run that no other edge stands for. A run
// has an edge for each period but the last, and one that ends with the word has them in both modes.
inline bool is_first_edge(Run run, Index left, Mode mode, Index length) {
  return left < run.period && (run.end - run.start) / 2 >= run.period &&
         (mode == Mode::inverse || run.end < length);
}

template <class Found>
std::vector<Found> runs_of_mode(const Extensions& edges, Mode mode, Index min_length) {
  const auto length = static_cast<Index>(edges.next.size()) - 2;
  const auto run_at = [&](Index i) {
    return Run{i - 1 - edges.left[i], edges.next[i] - 1 + edges.nlce[i], edges.next[i] - i};
  };
  const auto is_wanted = [&](Index i) {
    const Run run = run_at(i);
    return is_first_edge(run, edges.left[i], mode, length) && run.end - run.start >= min_length;
  };
  // Counted first: at the longest words, a growing vector would not fit in the heap.
  Index count = 0;
  for (Index i = 1; i <= length; ++i) count += is_wanted(i) ? 1 : 0;
  std::vector<Found> found(count);
  for (Index i = 1, k = 0; k < count; ++i) {
    if (!is_wanted(i)) continue;
    if constexpr (std::is_same_v<Found, RootedRun>) {
      found[k++] = {run_at(i), i - 1, mode};
    } else {
      found[k++] = run_at(i);
    }
  }
  return found;
}

// `Found` is Run or RootedRun.
template <class Found, Word W, class Less>
std::vector<Found> runs_by_lce(const W& word, Less less, Index min_length) {
  auto inverse = runs_of_mode<Found>(extend_edges(FramedWord<Mode::inverse, W, Less>(word, less)),
                                     Mode::inverse, min_length);
  auto standard = runs_of_mode<Found>(extend_edges(FramedWord<Mode::standard, W, Less>(word, less)),
                                      Mode::standard, min_length);
  return sort_runs(std::move(inverse), std::move(standard), length_of(word));
}

}  // namespace inverse_lyndon::detail
