// native_bench [--benchmark_...] < FILE: the native timings, on the file's bytes as one word.
#include <benchmark/benchmark.h>
#include <divsufsort.h>

#include <cstdint>
#include <iostream>
#include <iterator>
#include <limits>
#include <utility>
#include <vector>

#include <inverse_lyndon/detail/experiments.hpp>
#include <inverse_lyndon/inverse_lyndon.hpp>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

using namespace inverse_lyndon;
using Bytes = std::vector<std::uint8_t>;
using Method = std::vector<Index> (*)(const Bytes&);

std::vector<Index> algorithm_1(const Bytes& word) {
  Observer nobody;
  return detail::main_loop<Mode::inverse>(word, nobody).next;
}

std::vector<Index> kernel(const Bytes& word) { return inverse_lyndon_array(word); }

// The Lyndon array is the distance to the next smaller value among the ranks of the suffixes.
std::vector<Index> suffix_array(const Bytes& word) {
  const Index n = detail::length_of(word);
  std::vector<Index> suffixes(n);
  divsufsort(word.data(), suffixes.data(), n);
  std::vector<Index> rank(n);
  for (Index k = 0; k < n; ++k) rank[suffixes[k]] = k;
  std::vector<Index> lambda = std::move(suffixes);
  for (Index i = n - 1; i >= 0; --i) {
    Index j = i + 1;
    while (j < n && rank[j] > rank[i]) j += lambda[j];
    lambda[i] = j - i;
  }
  return lambda;
}

const Bytes& the_word() {
  static const Bytes word(std::istreambuf_iterator<char>(std::cin), {});
  return word;
}

// The WebAssembly heap keeps its pages between runs. So must this one, or Algorithm 1 would be
// charged for page faults.
void keep_pages(std::size_t bytes) {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
#endif
  benchmark::DoNotOptimize(Bytes(bytes, 1));
}

template <Method method>
void measure(benchmark::State& state) {
  const Bytes& word = the_word();
  keep_pages(24 * word.size());
  for ([[maybe_unused]] const auto iteration : state) benchmark::DoNotOptimize(method(word));
  if (method == suffix_array && method(word) != lyndon_array(word)) {
    state.SkipWithError("The suffix array and the kernel give different Lyndon arrays.");
  }
}

BENCHMARK(measure<algorithm_1>)->Name("algorithm1");
BENCHMARK(measure<kernel>)->Name("kernel");
BENCHMARK(measure<suffix_array>)->Name("suffixArray");

}  // namespace

BENCHMARK_MAIN();
