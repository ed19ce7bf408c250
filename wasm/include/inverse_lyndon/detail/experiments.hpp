// What the paper's experiments measure: times, and counters with and without Smart-Lce.
#pragma once

#include <chrono>
#include <cstdint>
#include <vector>

#include "../analyze.hpp"
#include "../lyndon_array.hpp"

namespace inverse_lyndon::detail {

// Scans every query from its start, which is quadratic. Once past the cap it answers 0 without
// looking: the run then ends in linear time, and only its counters mean anything.
struct PlainLce {
  std::int64_t cap;

  template <class Framed>
  Index operator()(const Framed& x, const Analysis& /*edges*/, Query query,
                   Counters& counters) const {
    return counters.comparisons > cap ? 0 : scan(x, query.l, query.r, 0, counters);
  }
};

template <Mode mode, Word W, class Obs, class Lce = SmartLce>
Analysis main_loop(const W& word, Obs& observer, Lce lce = {}) {
  return nearest_suffixes(FramedWord<mode, W, SymbolLess>(word, {}), observer, lce);
}

// `run` returns a part of its result, so that the compiler cannot drop it.
template <class Work>
double milliseconds_per_run(int repeats, Work run) {
  using Clock = std::chrono::steady_clock;
  [[maybe_unused]] volatile Index kept = 0;
  const Clock::time_point start = Clock::now();
  for (int k = 0; k < repeats; ++k) kept = run();
  return std::chrono::duration<double, std::milli>(Clock::now() - start).count() / repeats;
}

// Each time includes allocating the arrays that the part fills.
enum class Part { main_loop, recovery, kernel };

template <Mode mode, Word W>
double time_part(const W& word, Part part, int repeats) {
  const auto middle = [](const std::vector<Index>& values) {
    return values.empty() ? 0 : values[values.size() / 2];
  };
  Observer nobody;
  if (part == Part::kernel) {
    return milliseconds_per_run(repeats,
                                [&] { return middle(lambda_of<mode>(word, SymbolLess{})); });
  }
  if (part == Part::main_loop) {
    return milliseconds_per_run(repeats,
                                [&] { return middle(main_loop<mode>(word, nobody).next); });
  }
  Analysis edges = main_loop<mode>(word, nobody);
  return milliseconds_per_run(repeats, [&] {
    edges.lambda = std::vector<Index>();
    recover_lambda<mode>(edges, nobody);
    return middle(edges.lambda);
  });
}

}  // namespace inverse_lyndon::detail
