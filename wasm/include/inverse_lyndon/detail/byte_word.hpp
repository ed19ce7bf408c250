// The kernel's copy of a word: one signed byte a symbol, ordered so that the greater suffix wins.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <iterator>
#include <numeric>
#include <optional>
#include <type_traits>

#include "../word.hpp"
#include "unset.hpp"

namespace inverse_lyndon::detail {

// The greatest byte pads the word and stands for $: a suffix that runs into it never loses.
class ByteWord {
 public:
  static constexpr std::size_t padding = 128;

  explicit ByteWord(Index size) : bytes_(size + padding) { pad(); }

  std::ptrdiff_t size() const { return static_cast<std::ptrdiff_t>(bytes_.size() - padding); }
  std::int8_t* data() { return bytes_.data(); }
  const std::int8_t* data() const { return bytes_.data(); }

  // Turns the copy for one mode into the copy for the other.
  void reverse_order() {
    std::int8_t* const bytes = data();
    const std::ptrdiff_t n = size();
    // In pieces of a fixed size, or GCC would not vectorize this at -O2.
    for (std::ptrdiff_t at = 0; at < n; at += 16) {
      for (int k = 0; k < 16; ++k) bytes[at + k] = static_cast<std::int8_t>(~bytes[at + k]);
    }
    pad();
  }

 private:
  void pad() { std::fill_n(data() + size(), padding, INT8_MAX); }

  Unset<std::int8_t> bytes_;
};

// From a rank, 0 to 255. The standard mode is the inverse mode under the opposite order.
template <Mode mode>
constexpr std::int8_t to_byte(std::uint8_t rank) {
  return static_cast<std::int8_t>(rank ^ (mode == Mode::inverse ? 0x80U : 0x7FU));
}

// Numbers up to 256 distinct symbols as they turn up, by their bits and with no comparison.
template <class Symbol>
class Census {
 public:
  explicit Census(Index collisions_allowed) : collisions_left_(collisions_allowed) {
    slots_.fill(none);
  }

  // Nothing for a 257th symbol, or once the symbols have proved to hash too badly.
  std::optional<std::uint8_t> number(Symbol symbol) {
    std::size_t slot = bits_of(symbol) * 0x9E3779B97F4A7C15U >> (64 - slot_bits);
    for (; slots_[slot] != none; slot = (slot + 1) % slots_.size()) {
      if (bits_of(symbols_[slots_[slot]]) == bits_of(symbol)) return slots_[slot];
      if (--collisions_left_ < 0) return std::nullopt;
    }
    if (count_ == 256) return std::nullopt;
    symbols_[count_] = symbol;
    slots_[slot] = count_++;
    return slots_[slot];
  }

  // The rank of each number. Symbols that `less` cannot tell apart share one.
  template <class Less>
  std::array<std::uint8_t, 256> ranks(Less& less) const {
    const auto precedes = [&](std::uint8_t a, std::uint8_t b) {
      return less(symbols_[a], symbols_[b]);
    };
    std::array<std::uint8_t, 256> order{};
    std::iota(order.begin(), order.begin() + count_, std::uint8_t{0});
    // Heapsort, as std::sort would add 3 KB to the WebAssembly.
    std::make_heap(order.begin(), order.begin() + count_, precedes);
    std::sort_heap(order.begin(), order.begin() + count_, precedes);
    std::array<std::uint8_t, 256> rank{};
    for (int k = 1; k < count_; ++k) {
      rank[order[k]] = rank[order[k - 1]] + (precedes(order[k - 1], order[k]) ? 1 : 0);
    }
    return rank;
  }

 private:
  static constexpr int slot_bits = 12;
  static constexpr std::int16_t none = -1;

  static std::uint64_t bits_of(Symbol symbol) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &symbol, sizeof symbol);
    return bits;
  }

  std::array<std::int16_t, std::size_t{1} << slot_bits> slots_;
  std::array<Symbol, 256> symbols_{};
  std::int16_t count_ = 0;
  Index collisions_left_;
};

template <Word W>
using SymbolOf = std::iter_value_t<decltype(std::begin(std::declval<const W&>()))>;

// Such symbols are their own ranks.
template <class Symbol, class Less>
concept RankedByte = std::is_same_v<Less, SymbolLess> &&
    (std::is_same_v<Symbol, char> || std::is_same_v<Symbol, unsigned char> ||
     std::is_same_v<Symbol, char8_t> || std::is_same_v<Symbol, std::byte>);

// Numbers, enums and pointers. To rank anything else takes more comparisons than Algorithm 1 makes.
template <class Symbol>
concept Countable = std::is_scalar_v<Symbol> && sizeof(Symbol) <= sizeof(std::uint64_t);

// On a shorter word, the census costs more than the kernel saves.
inline constexpr Index shortest_to_rank = 4096;

template <Mode mode, Word W, class Less>
std::optional<ByteWord> rank_symbols(const W& word, Less less) {
  const Index n = length_of(word);
  if (n < shortest_to_rank) return std::nullopt;
  ByteWord x(n);
  std::int8_t* const bytes = x.data();
  const auto symbols = std::begin(word);
  Census<SymbolOf<W>> census(n);
  for (Index i = 0; i < n; ++i) {
    const std::optional<std::uint8_t> number = census.number(symbols[i]);
    if (!number) return std::nullopt;
    bytes[i] = static_cast<std::int8_t>(*number);
  }
  const std::array<std::uint8_t, 256> rank = census.ranks(less);
  for (Index i = 0; i < n; ++i) bytes[i] = to_byte<mode>(rank[static_cast<std::uint8_t>(bytes[i])]);
  return x;
}

template <Mode mode, Word W>
ByteWord copy_bytes(const W& word) {
  ByteWord x(length_of(word));
  const auto convert = [](auto symbol) { return to_byte<mode>(static_cast<std::uint8_t>(symbol)); };
  auto from = std::begin(word);
  std::int8_t* to = x.data();
  // Through a piece of fixed size, or GCC would not vectorize this at -O2.
  std::array<std::int8_t, 16> piece;
  for (auto pieces = x.size() / piece.size(); pieces > 0; --pieces) {
#pragma GCC unroll 16
    for (std::size_t k = 0; k < piece.size(); ++k) piece[k] = convert(from[k]);
    from += piece.size();
    to = std::copy(piece.begin(), piece.end(), to);
  }
  std::transform(from, from + x.size() % piece.size(), to, convert);
  return x;
}

// Nothing if the word is not one for the kernel.
template <Mode mode, Word W, class Less>
std::optional<ByteWord> to_bytes(const W& word, [[maybe_unused]] Less less) {
  if constexpr (RankedByte<SymbolOf<W>, Less>) {
    return copy_bytes<mode>(word);
  } else if constexpr (Countable<SymbolOf<W>>) {
    return rank_symbols<mode>(word, less);
  } else {
    return std::nullopt;
  }
}

}  // namespace inverse_lyndon::detail
