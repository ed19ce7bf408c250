// Which symbol types and orders reach the kernel, and that the answer never depends on it.
#include <gtest/gtest.h>

#include <cctype>
#include <cstdint>
#include <deque>
#include <functional>
#include <random>
#include <string>
#include <vector>

#include <inverse_lyndon/inverse_lyndon.hpp>

namespace {

using namespace inverse_lyndon;

template <class W, class Make>
W word_of(int distinct, Make make) {
  std::mt19937 random(1);
  W word(detail::shortest_to_rank, make(0));
  for (auto& symbol : word) symbol = make(static_cast<int>(random() % distinct));
  for (int k = 0; k < distinct; ++k) word[word.size() - 1 - k] = make(k);
  return word;
}

template <class W, class Less = SymbolLess>
void check(bool on_kernel, const W& word, Less less = {}) {
  EXPECT_EQ((detail::kernel<Mode::inverse, detail::Goal::lambda>(word, less).has_value()),
            on_kernel && INVERSE_LYNDON_HAS_LANES == 1);
  const auto by_algorithm_1 = [&](Mode mode) {
    const std::vector<Index> framed = analyze(word, mode, less).lambda;
    return std::vector<Index>(framed.begin() + 1, framed.end() - 1);
  };
  EXPECT_EQ(inverse_lyndon_array(word, less), by_algorithm_1(Mode::inverse));
  EXPECT_EQ(lyndon_array(word, less), by_algorithm_1(Mode::standard));
  EXPECT_EQ(icfl(word, less), recover_icfl(by_algorithm_1(Mode::inverse)));
  EXPECT_EQ(cfl(word, less), recover_cfl(by_algorithm_1(Mode::standard)));
}

TEST(KernelSymbols, BytesOfEitherSign) {
  check(true, word_of<std::string>(256, [](int k) { return static_cast<char>(k); }));
  check(true, word_of<std::deque<std::int8_t>>(256, [](int k) { return std::int8_t(k - 128); }));
}

TEST(KernelSymbols, WideSymbolsUpTo256Distinct) {
  const auto wide = [](int k) { return (k - 100) * (std::int64_t{1} << 40); };
  check(true, word_of<std::vector<std::int64_t>>(256, wide));
  check(false, word_of<std::vector<std::int64_t>>(257, wide));
}

// Multiples of the hash factor's inverse all start from one slot.
TEST(KernelSymbols, SymbolsThatCollideTakeAlgorithm1) {
  const auto colliding = [](int k) { return k * std::uint64_t{0xF1DE83E19937733DU}; };
  check(true, word_of<std::vector<std::uint64_t>>(2, colliding));
  check(false, word_of<std::vector<std::uint64_t>>(200, colliding));
}

TEST(KernelSymbols, AnyOrder) {
  const auto word = word_of<std::string>(6, [](int k) { return "aAbBcC"[k]; });
  check(true, word, std::greater<>{});
  check(true, word, [](char a, char b) { return std::tolower(a) < std::tolower(b); });
}

TEST(KernelSymbols, EqualSymbolsWithDifferentBits) {
  check(true, word_of<std::vector<double>>(3, [](int k) { return k == 0 ? -0.0 : k - 1.0; }));
}

TEST(KernelSymbols, ClassesTakeAlgorithm1) {
  check(false, word_of<std::vector<std::string>>(4, [](int k) { return std::to_string(k); }));
}

}  // namespace
