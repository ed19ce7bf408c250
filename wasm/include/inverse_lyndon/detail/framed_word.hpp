// x = #w$, without a copy and without a symbol value for either sentinel.
#pragma once

#include <iterator>
#include <utility>

#include "../word.hpp"

namespace inverse_lyndon::detail {

// Both tests take a < b, so only a can be # and only b can be $.
template <Mode mode, Word W, class Less>
class FramedWord {
 public:
  FramedWord(const W& word, Less less)
      : symbols_(std::begin(word)), dollar_(length_of(word) + 1), less_(std::move(less)) {}

  Index size() const { return dollar_ + 1; }

  bool equal(Index a, Index b) const {
    return a != 0 && b != dollar_ && !less(a, b) && !less(b, a);
  }

  // x[a] < x[b] in the inverse mode, where # > $ > every symbol. The standard mode reverses all of
  // it.
  bool loses_to(Index a, Index b) const {
    if (a == 0) return false;
    if (b == dollar_) return true;
    return mode == Mode::inverse ? less(a, b) : less(b, a);
  }

 private:
  bool less(Index a, Index b) const { return less_(symbols_[a - 1], symbols_[b - 1]); }

  decltype(std::begin(std::declval<const W&>())) symbols_;
  Index dollar_;
  Less less_;
};

}  // namespace inverse_lyndon::detail
