// What the algorithms accept: any random-access range, under any strict weak order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace inverse_lyndon {

// A 0-based position or a length. Signed, because prev[0] is -1.
using Index = std::int32_t;

enum class Mode { inverse, standard };

// Built-in arrays are refused: a string literal would bring its terminating zero along.
template <class W>
concept Word = !std::is_array_v<W> && requires(const W& word) {
  std::begin(word)[0];
  std::size(word);
};

// Plain char is signed on some platforms and not on others; here it is always a byte.
struct SymbolLess {
  template <class Symbol>
  constexpr bool operator()(const Symbol& a, const Symbol& b) const {
    if constexpr (std::is_same_v<Symbol, char>) {
      return static_cast<unsigned char>(a) < static_cast<unsigned char>(b);
    } else {
      return a < b;
    }
  }
};

namespace detail {

template <Word W>
Index length_of(const W& word) {
  // Room for the two sentinels.
  constexpr std::size_t longest = std::numeric_limits<Index>::max() - 2;
  if (std::size(word) > longest) {
    throw std::length_error("inverse_lyndon: a word holds at most 2,147,483,645 symbols");
  }
  return static_cast<Index>(std::size(word));
}

}  // namespace detail
}  // namespace inverse_lyndon
