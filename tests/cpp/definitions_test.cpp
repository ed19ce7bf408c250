// Every binary word to length 14 and ternary word to length 9, against the definitions.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <string>
#include <vector>

#include <inverse_lyndon/detail/seam.hpp>
#include <inverse_lyndon/inverse_lyndon.hpp>

#include "oracle.hpp"
#include "words.hpp"

namespace {

using namespace inverse_lyndon;

void check_arrays(const std::string& w, Mode mode) {
  const Analysis expected = oracle::analyze(w, mode);
  const Analysis found = analyze(w, mode);
  ASSERT_EQ(found.next, expected.next) << w;
  ASSERT_EQ(found.prev, expected.prev) << w;
  ASSERT_EQ(found.nlce, expected.nlce) << w;
  ASSERT_EQ(found.plce, expected.plce) << w;
  ASSERT_EQ(found.lambda, expected.lambda) << w;
  ASSERT_EQ(mode == Mode::inverse ? inverse_lyndon_array(w) : lyndon_array(w),
            oracle::lambda(w, mode))
      << w;
}

std::vector<std::string> checked_factors(const std::string& w, const std::vector<Index>& cuts,
                                         Mode mode) {
  std::vector<std::string> factors = oracle::factors(w, cuts);
  EXPECT_EQ(std::accumulate(factors.begin(), factors.end(), std::string()), w);
  for (const std::string& factor : factors) EXPECT_TRUE(oracle::is_lyndon(factor, mode)) << w;
  return factors;
}

TEST(Definitions, InverseArrays) {
  for (const auto& w : words::all_short()) ASSERT_NO_FATAL_FAILURE(check_arrays(w, Mode::inverse));
}

TEST(Definitions, StandardArrays) {
  for (const auto& w : words::all_short()) ASSERT_NO_FATAL_FAILURE(check_arrays(w, Mode::standard));
}

TEST(Definitions, ArraysOfLongerWords) {
  for (const std::string& w : words::assorted()) {
    ASSERT_NO_FATAL_FAILURE(check_arrays(w, Mode::inverse));
    ASSERT_NO_FATAL_FAILURE(check_arrays(w, Mode::standard));
  }
}

TEST(Definitions, IcflRisesAndHasTheBorderProperty) {
  for (const std::string& w : words::all_short()) {
    const std::vector<Index> cuts = recover_icfl(inverse_lyndon_array(w));
    ASSERT_EQ(icfl(w), cuts) << w;
    const auto factors = checked_factors(w, cuts, Mode::inverse);
    for (std::size_t k = 1; k < factors.size(); ++k) {
      const std::string& left = factors[k - 1];
      ASSERT_TRUE(left < factors[k] && !factors[k].starts_with(left)) << w;
      for (const Index border : oracle::borders(left)) {
        ASSERT_FALSE(factors[k].starts_with(left.substr(0, border))) << w;
      }
    }
  }
}

TEST(Definitions, CflNeverRises) {
  for (const std::string& w : words::all_short()) {
    const std::vector<Index> cuts = recover_cfl(lyndon_array(w));
    ASSERT_EQ(cfl(w), cuts) << w;
    const auto factors = checked_factors(w, cuts, Mode::standard);
    ASSERT_TRUE(std::is_sorted(factors.begin(), factors.end(), std::greater{})) << w;
  }
}

TEST(Definitions, LMarksTheLongestInverseLyndonSuffix) {
  for (const std::string& w : words::assorted()) {
    const std::vector<Index> L = compute_l(oracle::lambda(w, Mode::inverse));
    for (Index j = 0; j < oracle::size_of(w); ++j) {
      Index start = 0;
      while (!oracle::is_lyndon(w.substr(start, j - start + 1), Mode::inverse)) ++start;
      ASSERT_EQ(L[j], start) << w;
    }
  }
}

TEST(Definitions, SeamGivesTheSharedPrefixAndTheShortestBorder) {
  for (const std::string& w : oracle::all_words("ab", 10)) {
    const Index n = oracle::size_of(w);
    for (Index cut = 2; cut < n; ++cut) {
      const std::string left = w.substr(1, cut - 1);
      const std::vector<Index> borders = oracle::borders(left);
      const detail::Seam found = detail::seam(w, 1, cut, n);
      ASSERT_EQ(found.shared, oracle::common_prefix(left, w.substr(cut))) << w;
      ASSERT_EQ(found.shortest_border, borders.empty() ? 0 : borders.front()) << w;
    }
  }
}

}  // namespace
