// The paper's lemmas as properties, on the result and in the middle of a run.
#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <inverse_lyndon/detail/experiments.hpp>
#include <inverse_lyndon/inverse_lyndon.hpp>

#include "oracle.hpp"
#include "words.hpp"

namespace {

using namespace inverse_lyndon;

class Lemmas : public testing::TestWithParam<Mode> {};

TEST_P(Lemmas, EdgesNeverCross) {
  for (const std::string& w : words::assorted()) {
    const Analysis found = analyze(w, GetParam());
    std::vector<std::pair<Index, Index>> edges;
    for (Index i = 0; i < oracle::size_of(w) + 2; ++i) {
      edges.emplace_back(i, found.next[i]);
      edges.emplace_back(found.prev[i], i);
    }
    for (const auto& [l1, r1] : edges) {
      for (const auto& [l2, r2] : edges) ASSERT_FALSE(l1 < l2 && l2 < r1 && r1 < r2) << w;
    }
  }
}

TEST_P(Lemmas, TheChainHoldsEveryEdgeThatEndsAtR) {
  for (const std::string& w : words::assorted()) {
    const Analysis found = analyze(w, GetParam());
    for (Index r = 1; r < oracle::size_of(w) + 2; ++r) {
      std::set<Index> chain;
      for (Index l = r - 1; l >= 0; l = found.prev[l]) chain.insert(l);
      ASSERT_TRUE(chain.contains(found.prev[r])) << w;
      for (Index l = 0; l < r; ++l) {
        ASSERT_EQ(found.next[l] == r, chain.contains(l) && l > found.prev[r]) << w;
      }
    }
  }
}

TEST_P(Lemmas, TwoEdgesAccelerateTheThird) {
  for (const std::string& w : words::assorted()) {
    const Analysis found = analyze(w, GetParam());
    const std::string x = oracle::frame(w, GetParam());
    for (Index k = 1; k <= oracle::size_of(w); ++k) {
      const Index l = found.prev[k];
      const Index r = found.next[k];
      const Index outer = oracle::lce(x, l, r);
      if (found.plce[k] == found.nlce[k]) {
        ASSERT_TRUE(outer >= found.nlce[k] && (found.prev[r] == l || found.next[l] == r)) << w;
      } else if (found.plce[k] < found.nlce[k]) {
        ASSERT_TRUE(outer == found.plce[k] && found.prev[r] == l) << w;
      } else {
        ASSERT_TRUE(outer == found.nlce[k] && found.next[l] == r) << w;
      }
    }
  }
}

struct Auditor : Observer {
  std::string x;
  std::array<int, 4> cases{};
  int reuses = 0;
  int resumes = 0;

  Index lce(Query query) const { return oracle::lce(x, query.l, query.r); }
  void on_call(Query query) const { EXPECT_LE(query.m, lce(query)) << x; }
  void on_scanned(Query answer) const { EXPECT_EQ(answer.m, lce(answer)) << x; }
  void on_reuse(Query answer) {
    ++reuses;
    EXPECT_EQ(answer.m, lce(answer)) << x;
  }
  void on_resume(Query query) {
    ++resumes;
    EXPECT_LE(query.m, lce(query)) << x;
  }
  void on_descend(Query query, Index k, int lemma_case) {
    ++cases.at(lemma_case);
    const Index left = oracle::lce(x, query.l, k);
    const Index right = oracle::lce(x, k, query.r);
    EXPECT_EQ(lemma_case == 1, left == right) << x;
    EXPECT_EQ(lemma_case == 2, left < right) << x;
  }
};

TEST_P(Lemmas, SmartLceNeverClaimsAFalseMatch) {
  Auditor auditor;
  for (const std::string& w : words::assorted()) {
    auditor.x = oracle::frame(w, GetParam());
    analyze(w, GetParam(), SymbolLess{}, auditor);
  }
  EXPECT_TRUE(auditor.reuses > 0 && auditor.resumes > 0);
  EXPECT_TRUE(auditor.cases[1] > 0 && auditor.cases[2] > 0 && auditor.cases[3] > 0);
}

// A million symbols would also overflow the stack of a recursive version.
TEST_P(Lemmas, ComparisonsStayWithin3n) {
  for (const int length : {10, 1'000, 1'000'000}) {
    for (const std::string& w : words::hard(length)) {
      Counters counters;
      analyze(w, GetParam(), SymbolLess{}, counters);
      const std::int64_t n = oracle::size_of(w) + 2;
      ASSERT_LE(counters.comparisons, 3 * n) << w.substr(0, 30);
      ASSERT_LE(counters.lookups, 2 * n) << w.substr(0, 30);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Both, Lemmas, testing::Values(Mode::inverse, Mode::standard),
                         [](const testing::TestParamInfo<Mode>& mode) {
                           return mode.param == Mode::inverse ? "Inverse" : "Standard";
                         });

TEST(BorderLemma, TheEdgesLceIsTheFactorsLongestBorder) {
  for (const std::string& w : words::assorted()) {
    const Analysis found = analyze(w);
    const std::vector<Index> lambda = oracle::lambda(w, Mode::inverse);
    for (Index i = 1; i <= oracle::size_of(w); ++i) {
      const std::vector<Index> borders = oracle::borders(w.substr(i - 1, lambda[i - 1]));
      const Index border = borders.empty() ? 0 : borders.back();
      ASSERT_EQ(found.nlce[i], border) << w;
      ASSERT_EQ(found.next[i], i + lambda[i - 1] - border) << w;
    }
  }
}

TEST(SmartLce, IsLinearWherePlainScansAreQuadratic) {
  const std::string w(2'000, 'a');
  Counters smart;
  Counters plain;
  analyze(w, Mode::inverse, SymbolLess{}, smart);
  detail::main_loop<Mode::inverse>(w, plain, detail::PlainLce{10'000'000});
  EXPECT_EQ(smart.comparisons, 4'001);
  EXPECT_EQ(plain.comparisons, 2'001'002);
}

}  // namespace
