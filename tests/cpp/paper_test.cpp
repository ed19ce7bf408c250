// The paper's examples, with its 1-based positions.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include <inverse_lyndon/inverse_lyndon.hpp>

#include "oracle.hpp"

namespace {

using namespace inverse_lyndon;
using namespace std::string_literals;
using Row = std::vector<Index>;

Row one_based(Row positions) {
  for (Index& position : positions) ++position;
  return positions;
}

TEST(Paper, MainExample) {
  const Analysis found = analyze("aababbaa"s);
  EXPECT_EQ(found.lambda, (Row{10, 2, 1, 3, 1, 4, 3, 2, 1, 1}));
  EXPECT_EQ(one_based(found.next), (Row{11, 3, 4, 6, 6, 10, 10, 9, 10, 11}));
  EXPECT_EQ(one_based(found.prev), (Row{0, 1, 1, 1, 4, 1, 6, 7, 7, 1}));
  EXPECT_EQ(found.nlce, (Row{0, 1, 0, 1, 0, 0, 0, 1, 0, 0}));
}

TEST(Paper, OverlappingBorder) {
  const Analysis found = analyze("bababab"s);
  EXPECT_EQ(found.lambda, (Row{9, 7, 1, 5, 1, 3, 1, 1, 1}));
  EXPECT_EQ(one_based(found.next), (Row{10, 4, 4, 6, 6, 8, 8, 9, 10}));
  EXPECT_EQ(one_based(found.prev), (Row{0, 1, 2, 1, 4, 1, 6, 1, 1}));
  EXPECT_EQ(found.nlce, (Row{0, 5, 0, 3, 0, 1, 0, 0, 0}));
}

TEST(Paper, NonOverlappingBorder) {
  const Analysis found = analyze("baaba"s);
  EXPECT_EQ(found.lambda, (Row{7, 5, 2, 1, 2, 1, 1}));
  EXPECT_EQ(one_based(found.next), (Row{8, 5, 4, 5, 7, 7, 8}));
  EXPECT_EQ(one_based(found.prev), (Row{0, 1, 2, 2, 1, 5, 1}));
  EXPECT_EQ(found.nlce, (Row{0, 2, 1, 0, 0, 0, 0}));
}

TEST(Paper, DabdaIsInverseLyndonWithTheBorderDa) {
  const Analysis found = analyze("dabda"s);
  EXPECT_EQ(found.lambda[1], 5);
  EXPECT_EQ(found.nlce[1], 2);
}

struct Reaches : Observer {
  Row R;
  void on_reach(Index /*i*/, Index reach) { R.push_back(reach); }
};

TEST(Paper, FromTheArrayToIcfl) {
  const std::string w = "aababbaa";
  const Row lambda = inverse_lyndon_array(w);
  EXPECT_EQ(lambda, (Row{2, 1, 3, 1, 4, 3, 2, 1}));
  Reaches seen;
  EXPECT_EQ(one_based(compute_l(lambda, seen)), (Row{1, 1, 3, 3, 3, 5, 5, 5}));
  EXPECT_EQ(one_based(seen.R), (Row{2, 2, 5, 4, 8, 8, 8, 8}));
  EXPECT_EQ(oracle::factors(w, recover_icfl(lambda)), (std::vector{"aa"s, "ba"s, "bbaa"s}));
}

// Two of the departures in docs/algorithm.md.
TEST(Paper, APrefixDoesNotEndAFactor) { EXPECT_EQ(icfl("bba"s), (Row{0, 3})); }

TEST(Paper, LongestMeansTheMaximum) { EXPECT_EQ(lyndon_array("aab"s), (Row{3, 2, 1})); }

}  // namespace
