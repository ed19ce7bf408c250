// The arrays that the explorer takes from the kernel, against Algorithm 1.
#include <gtest/gtest.h>

#include <map>
#include <string>
#include <vector>

#include <inverse_lyndon/detail/structure.hpp>
#include <inverse_lyndon/inverse_lyndon.hpp>

#include "words.hpp"

#if INVERSE_LYNDON_HAS_LANES
namespace {

using namespace inverse_lyndon;
using Arrays = std::map<std::string, std::vector<Index>>;

// False if the kernel handed the word over.
bool check(const std::string& w, Mode mode) {
  Arrays found;
  const bool is_taken = detail::structure(
      w, mode, [&](const char* name, const std::vector<Index>& values) { found[name] = values; });
  const auto [next, prev, nlce, plce, lambda] = analyze(w, mode);
  const Arrays expected{{"next", next}, {"prev", prev}, {"nlce", nlce}, {"lambda", lambda}};
  EXPECT_EQ(found, is_taken ? expected : Arrays{}) << w;
  return is_taken;
}

TEST(Structure, AgreesWithAlgorithm1) {
  int taken = 0;
  for (const int length : {2, 63, 64, 65, 1'000, 20'000}) {
    for (const std::string& w : words::hard(length)) {
      for (const Mode mode : {Mode::inverse, Mode::standard}) taken += check(w, mode) ? 1 : 0;
    }
  }
  EXPECT_GT(taken, 100);
}

}  // namespace
#endif
