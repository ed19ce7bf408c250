// Built as for a processor with vectors but no SSE2, and as for one with no vectors at all.
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include <inverse_lyndon/inverse_lyndon.hpp>

namespace {

using namespace inverse_lyndon;

bool agrees_with_algorithm_1(const std::string& word) {
  const auto inverse = detail::lambda_by_lce<Mode::inverse>(word, SymbolLess{});
  const auto standard = detail::lambda_by_lce<Mode::standard>(word, SymbolLess{});
  const auto tuned = detail::kernel<Mode::inverse, detail::Goal::lambda>(word, SymbolLess{});
  return tuned.has_value() == (INVERSE_LYNDON_HAS_LANES == 1) &&
         inverse_lyndon_array(word) == inverse && lyndon_array(word) == standard &&
         icfl(word) == recover_icfl(inverse) && cfl(word) == recover_cfl(standard) &&
         runs(word) == detail::runs_by_lce<Run>(word, SymbolLess{}, 0);
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): an exception should fail the test.
  std::mt19937 random(1);
  for (const unsigned sigma : {1, 2, 4, 256}) {
    std::string word(5000, 0);
    for (char& symbol : word) symbol = static_cast<char>(random() % sigma * 85);
    if (!agrees_with_algorithm_1(word + word)) return EXIT_FAILURE;
  }
  return EXIT_SUCCESS;
}
