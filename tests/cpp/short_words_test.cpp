// What the lessons ask about short words, against the order of strings.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include <inverse_lyndon/detail/short_words.hpp>

#include "oracle.hpp"

namespace {

using namespace inverse_lyndon;

std::vector<std::uint32_t> symbols(const std::string& w) { return {w.begin(), w.end()}; }

void check_order(const std::string& u, const std::string& v, const std::string& end) {
  const auto [shared, sign] = detail::compare(symbols(u), symbols(v), !end.empty());
  EXPECT_EQ(shared, oracle::common_prefix(u, v)) << u << ' ' << v;
  EXPECT_EQ(sign, std::clamp((u + end).compare(v + end), -1, 1)) << u << ' ' << v << ' ' << end;
}

TEST(ShortWords, CompareAsStringsDo) {
  const std::vector<std::string> all = oracle::all_words("abc", 4);
  for (const std::string& u : all) {
    for (const std::string& v : all) {
      check_order(u, v, "");
      check_order(u, v, "}");
    }
  }
}

TEST(ShortWords, BordersComeLongestFirst) {
  for (const std::string& w : oracle::all_words("ab", 10)) {
    const std::vector<Index> lengths = oracle::borders(w);
    EXPECT_EQ(detail::borders(symbols(w)), std::vector(lengths.rbegin(), lengths.rend())) << w;
  }
}

TEST(ShortWords, RanksSortTheFramedSuffixes) {
  for (const std::string& w : oracle::all_words("abc", 6)) {
    const std::string x = oracle::frame(w, Mode::inverse);
    const std::vector<Index> ranks = detail::suffix_ranks(symbols(w));
    std::vector<std::string> by_rank(x.size());
    for (Index i = 0; i < oracle::size_of(x); ++i) by_rank.at(ranks.at(i)) = x.substr(i);
    EXPECT_NE(by_rank.front(), "") << w;
    EXPECT_TRUE(std::adjacent_find(by_rank.begin(), by_rank.end(), std::greater_equal{}) ==
                by_rank.end())
        << w;
  }
}

}  // namespace
