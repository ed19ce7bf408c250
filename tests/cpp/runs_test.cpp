// Runs against their definition, and the comparisons that finding them takes.
#include <gtest/gtest.h>

#include <cctype>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include <inverse_lyndon/inverse_lyndon.hpp>

#include "oracle.hpp"
#include "words.hpp"

namespace {

using namespace inverse_lyndon;
using Runs = std::vector<Run>;

Runs runs_by_lce(const std::string& w) { return detail::runs_by_lce<Run>(w, SymbolLess{}, 0); }

// The periods of its runs add up to k², which is what plain scans to the left would cost.
std::string two_stretches(std::size_t k) {
  return words::repeated("ab", 2 * k) + 'b' + words::repeated("ab", 2 * k);
}

// Symbols of a class type, which only `less` can tell apart.
double comparisons_a_symbol(const std::string& w) {
  struct Opaque {
    char letter;
  };
  std::vector<Opaque> word;
  for (const char letter : w) word.push_back({letter});
  std::int64_t calls = 0;
  const Runs found = runs(word, [&](Opaque a, Opaque b) { return ++calls, a.letter < b.letter; });
  EXPECT_EQ(found, runs(w));
  return static_cast<double>(calls) / static_cast<double>(w.size());
}

TEST(Runs, OfMississippi) {
  EXPECT_EQ(runs(std::string("mississippi")), (Runs{{1, 8, 3}, {2, 4, 1}, {5, 7, 1}, {8, 10, 1}}));
}

TEST(Runs, OfAllShortWords) {
  for (const std::string& w : words::all_short()) {
    const Runs expected = oracle::runs(w);
    ASSERT_EQ(runs_by_lce(w), expected) << w;
    ASSERT_EQ(runs(w), expected) << w;
  }
}

TEST(Runs, OfLongerWords) {
  std::vector<std::string> all = words::assorted();
  for (const std::string& w : words::hard(700)) all.push_back(w);
  for (const int k : {1, 7, 40, 150}) all.push_back(two_stretches(k));
  for (const std::string& w : all) {
    const Runs expected = oracle::runs(w);
    ASSERT_EQ(runs_by_lce(w), expected) << w;
    ASSERT_EQ(runs(w), expected) << w;
  }
}

TEST(Runs, DependOnWhichSymbolsAreEqualAndNotOnTheirOrder) {
  const std::string w = words::fixed_point({"ab", "ac", "a"}, 5000);
  std::string mixed = w;
  for (std::size_t i = 0; i < w.size(); i += 7) mixed[i] = static_cast<char>(std::toupper(w[i]));
  EXPECT_EQ(runs(w, std::greater<>{}), runs_by_lce(w));
  EXPECT_EQ(runs(mixed, [](char a, char b) { return std::tolower(a) < std::tolower(b); }),
            runs_by_lce(w));
}

// A Fibonacci word of F(k) symbols has 2 F(k - 2) - 3 runs.
TEST(Runs, AreAsManyAsAFibonacciWordIsKnownToHave) {
  EXPECT_EQ(runs(words::fixed_point({"ab", "a"}, 75'025)).size(), 2 * 28'657 - 3);
}

// The k runs around the middle each take a scan of their period, which the kernel cannot afford.
TEST(Runs, OfTwoLongStretches) {
  const std::string w = two_stretches(5000);
  EXPECT_FALSE(detail::runs_by_kernel(w, SymbolLess{}, 0));
  EXPECT_EQ(runs(w), runs_by_lce(w));
}

TEST(Runs, EachHasTheEdgeThatFoundIt) {
  for (const std::string& w : words::assorted()) {
    const auto rooted = detail::runs_by_lce<detail::RootedRun>(w, SymbolLess{}, 0);
    ASSERT_EQ(Runs(rooted.begin(), rooted.end()), oracle::runs(w)) << w;
    const Analysis inverse = oracle::analyze(w, Mode::inverse);
    const Analysis standard = oracle::analyze(w, Mode::standard);
    for (const detail::RootedRun& run : rooted) {
      const Analysis& edges = run.mode == Mode::inverse ? inverse : standard;
      const Index i = run.root + 1;
      ASSERT_TRUE(run.start <= run.root && run.root < run.start + run.period) << w;
      ASSERT_EQ(edges.next[i] - i, run.period) << w;
      ASSERT_EQ(run.root + run.period + edges.nlce[i], run.end) << w;
    }
  }
}

// In each mode, Algorithm 1 tests 3n pairs for equality, at two calls each, and 2n for order.
// The scans to the left test 2n more for equality: that makes 2 (6 + 2 + 4) calls a symbol.
TEST(Runs, TakeALinearNumberOfComparisons) {
  for (const auto& word_of : std::vector<std::function<std::string(std::size_t)>>{
           [](std::size_t n) { return two_stretches(n / 4); },
           [](std::size_t n) {
             return words::fixed_point({"ab", "a"}, n);
           }}) {
    const double at_thousand = comparisons_a_symbol(word_of(1'000));
    const double at_hundred_thousand = comparisons_a_symbol(word_of(100'000));
    EXPECT_LE(at_hundred_thousand, 24);
    EXPECT_NEAR(at_hundred_thousand / at_thousand, 1, 0.05);
  }
}

}  // namespace
