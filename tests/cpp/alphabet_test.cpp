// A general ordered alphabet: any symbol type, any comparator, and no value kept for sentinels.
#include <gtest/gtest.h>

#include <cctype>
#include <climits>
#include <deque>
#include <functional>
#include <string>
#include <vector>

#include <inverse_lyndon/inverse_lyndon.hpp>

#include "oracle.hpp"

namespace {

using namespace inverse_lyndon;
using namespace std::string_literals;

// Cannot be copied, made from nothing, tested for equality or turned into a number.
class Opaque {
 public:
  explicit Opaque(char letter) : letter_(letter) {}
  Opaque(const Opaque&) = delete;
  Opaque& operator=(const Opaque&) = delete;
  bool operator<(const Opaque& other) const { return letter_ < other.letter_; }

 private:
  char letter_;
};

template <class W, class Less = SymbolLess>
void expect_same_as(const std::string& w, const W& word, Less less = {}) {
  EXPECT_EQ(inverse_lyndon_array(word, less), oracle::lambda(w, Mode::inverse)) << w;
  EXPECT_EQ(lyndon_array(word, less), oracle::lambda(w, Mode::standard)) << w;
  EXPECT_EQ(analyze(word, Mode::inverse, less).prev, oracle::analyze(w, Mode::inverse).prev) << w;
  EXPECT_EQ(icfl(word, less), recover_icfl(oracle::lambda(w, Mode::inverse))) << w;
  EXPECT_EQ(cfl(word, less), recover_cfl(oracle::lambda(w, Mode::standard))) << w;
}

template <class Symbol>
std::vector<Symbol> spelled(const std::string& w, const std::vector<Symbol>& abc) {
  std::vector<Symbol> word;
  for (const char letter : w) word.push_back(abc[letter - 'a']);
  return word;
}

TEST(Alphabet, ASymbolNeedsOnlyComparison) {
  for (const std::string& w : oracle::all_words("abc", 6)) {
    std::deque<Opaque> word;
    for (const char letter : w) word.emplace_back(letter);
    expect_same_as(w, word);
  }
}

TEST(Alphabet, ExtremeValuesAreOrdinarySymbols) {
  for (const std::string& w : oracle::all_words("abc", 6)) {
    expect_same_as(w, spelled<long long>(w, {LLONG_MIN, 0, LLONG_MAX}));
    expect_same_as(w, spelled<char>(w, {'\0', '$', '\xff'}));
  }
}

TEST(Alphabet, TheComparatorGivesTheOrder) {
  for (const std::string& w : oracle::all_words("abc", 6)) {
    expect_same_as(w, spelled<std::string>(w, {"zeta", "mu", ""}), std::greater{});
  }
}

TEST(Alphabet, SymbolsThatTheComparatorCannotTellApartAreEqual) {
  const auto ignoring_case = [](char a, char b) { return std::tolower(a) < std::tolower(b); };
  expect_same_as("bababab", "BabAbaB"s, ignoring_case);
}

}  // namespace
