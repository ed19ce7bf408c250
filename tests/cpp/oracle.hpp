// The definitions, by brute force, over words of lower-case letters.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <inverse_lyndon/analysis.hpp>
#include <inverse_lyndon/run.hpp>

namespace oracle {

using inverse_lyndon::Analysis;
using inverse_lyndon::Index;
using inverse_lyndon::Mode;
using Text = std::string_view;

inline Index size_of(Text w) { return static_cast<Index>(w.size()); }

inline Index common_prefix(Text u, Text v) {
  return static_cast<Index>(std::mismatch(u.begin(), u.end(), v.begin(), v.end()).first -
                            u.begin());
}

inline Index lce(Text x, Index i, Index j) { return common_prefix(x.substr(i), x.substr(j)); }

// An inverse Lyndon word is greater than each of its proper suffixes; a Lyndon word is smaller.
inline bool is_lyndon(Text w, Mode mode) {
  for (std::size_t i = 1; i < w.size(); ++i) {
    if (mode == Mode::inverse ? w.substr(i) > w : w.substr(i) < w) return false;
  }
  return !w.empty();
}

// The lengths of the nonempty borders, shortest first.
inline std::vector<Index> borders(Text w) {
  std::vector<Index> lengths;
  for (Index length = 1; length < size_of(w); ++length) {
    if (w.ends_with(w.substr(0, length))) lengths.push_back(length);
  }
  return lengths;
}

inline std::vector<Index> lambda(Text w, Mode mode) {
  std::vector<Index> lengths;
  for (Index i = 0; i < size_of(w); ++i) {
    Index length = size_of(w) - i;
    while (!is_lyndon(w.substr(i, length), mode)) --length;
    lengths.push_back(length);
  }
  return lengths;
}

// In ASCII, # < $ < the letters < } < ~.
inline std::string frame(const std::string& w, Mode mode) {
  return mode == Mode::inverse ? '~' + w + '}' : '#' + w + '$';
}

inline Analysis analyze(const std::string& w, Mode mode) {
  const std::string framed = frame(w, mode);
  const Text x = framed;
  const Index n = size_of(x);
  const auto nearest = [&](Index i, Index direction) {
    Index j = i + direction;
    while (j >= 0 && j < n && (x.substr(j) > x.substr(i)) != (mode == Mode::inverse)) {
      j += direction;
    }
    return j;
  };
  Analysis arrays{{}, {}, {}, {}, lambda(x, mode)};
  for (Index i = 0; i < n; ++i) {
    arrays.next.push_back(nearest(i, 1));
    arrays.prev.push_back(nearest(i, -1));
    arrays.nlce.push_back(lce(x, i, arrays.next[i]));
    arrays.plce.push_back(i == 0 ? 0 : lce(x, arrays.prev[i], i));
  }
  return arrays;
}

inline std::vector<std::string> factors(const std::string& w, const std::vector<Index>& cuts) {
  std::vector<std::string> parts;
  for (std::size_t k = 1; k < cuts.size(); ++k) {
    parts.push_back(w.substr(cuts[k - 1], cuts[k] - cuts[k - 1]));
  }
  return parts;
}

inline bool has_period(Text w, Index period) { return w.ends_with(w.substr(0, w.size() - period)); }

// Each stretch that cannot be made longer with some period, holds it twice, and has no lesser one.
inline std::vector<inverse_lyndon::Run> runs(Text w) {
  std::vector<inverse_lyndon::Run> found;
  for (Index start = 0; start < size_of(w); ++start) {
    for (Index period = 1; start + 2 * period <= size_of(w); ++period) {
      if (start > 0 && w[start - 1] == w[start - 1 + period]) continue;
      const Index length = period + lce(w, start, start + period);
      if (length < 2 * period) continue;
      Index least = 1;
      while (!has_period(w.substr(start, length), least)) ++least;
      if (least == period) found.push_back({start, start + length, period});
    }
  }
  return found;
}

inline std::vector<std::string> all_words(Text letters, std::size_t longest) {
  std::vector<std::string> words{""};
  for (std::size_t k = 0; words[k].size() < longest; ++k) {
    for (const char letter : letters) words.push_back(words[k] + letter);
  }
  return words;
}

}  // namespace oracle
