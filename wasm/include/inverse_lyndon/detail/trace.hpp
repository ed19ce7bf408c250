// Runs recorded step by step. Links store step numbers, so no step may be added, dropped or moved.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "../analyze.hpp"
#include "../factorization.hpp"
#include "../observer.hpp"
#include "seam.hpp"

namespace inverse_lyndon::detail {

// web/engine/steps.ts names the kinds in this order, and the fields of each.
enum class Kind : Index {
  start,
  call,
  lookup_nlce,
  lookup_plce,
  reuse,
  resume,
  match,
  mismatch,
  scanned,
  next,
  descend_1,
  descend_2,
  descend_3,
  prev,
  lambda,
  reach,
  skip,
  leftmost,
  factor,
  seam,
  done
};

struct Step {
  Kind kind;
  Index l = 0;
  Index r = 0;
  Index m = 0;
  Index value = 0;
};

class Recorder : public Observer {
 public:
  explicit Recorder(std::size_t expected_steps) {
    steps_.reserve(expected_steps);
    add({Kind::start});
  }

  void on_call(Query query) { add(Kind::call, query); }
  void on_lookup(Query query, Index stored, bool from_nlce) {
    add(from_nlce ? Kind::lookup_nlce : Kind::lookup_plce, query, stored);
  }
  void on_reuse(Query answer) { add_answer(Kind::reuse, answer); }
  void on_resume(Query query) { add(Kind::resume, query); }
  void on_compare(Query query, bool equal) { add(equal ? Kind::match : Kind::mismatch, query); }
  void on_scanned(Query answer) { add_answer(Kind::scanned, answer); }
  void on_next(Query edge) { add(Kind::next, edge); }
  void on_descend(Query query, Index k, int lemma_case) {
    add(static_cast<Kind>(static_cast<Index>(Kind::descend_1) + lemma_case - 1), query, k);
  }
  void on_prev(Query edge) { add(Kind::prev, edge); }
  void on_lambda(Index i, Index lambda) { add({Kind::lambda, i, lambda}); }
  void on_reach(Index i, Index reach) { add({Kind::reach, i, reach}); }
  void on_skip(Index j, Index p) { add({Kind::skip, p, j}); }
  void on_leftmost(Index j, Index p) { add({Kind::leftmost, p, j}); }
  void on_factor(Index first, Index last) { add({Kind::factor, first, last}); }

  void add(Step step) { steps_.push_back(step); }
  std::vector<Step> take() { return std::move(steps_); }

 private:
  void add(Kind kind, Query query, Index value = 0) {
    add({kind, query.l, query.r, query.m, value});
  }

  // Scanning a query from its start costs its LCE and one mismatch, so the price of doing
  // without Smart-Lce can be counted without paying it.
  void add_answer(Kind kind, Query answer) {
    plain_comparisons_ += answer.m + 1;
    add(kind, answer, plain_comparisons_);
  }

  std::vector<Step> steps_;
  Index plain_comparisons_ = 0;  // fits for the 10,000 symbols that a trace may have
};

inline std::vector<Step> trace_lce(std::span<const std::uint32_t> word, Mode mode) {
  Recorder recorder(12 * (std::size(word) + 2));
  inverse_lyndon::analyze(word, mode, SymbolLess{}, recorder);
  return recorder.take();
}

// The factorization, then the evidence at each cut from left to right.
inline std::vector<Step> trace_factors(std::span<const std::uint32_t> word, Mode mode) {
  Recorder recorder(5 * std::size(word) + 2);
  const std::vector<Index> cuts = mode == Mode::inverse
                                      ? recover_icfl(inverse_lyndon_array(word), recorder)
                                      : recover_cfl(lyndon_array(word), recorder);
  for (std::size_t k = 1; k + 1 < cuts.size(); ++k) {
    const Seam found = seam(word, cuts[k - 1], cuts[k], cuts[k + 1]);
    recorder.add({Kind::seam, static_cast<Index>(k), found.shared, found.shortest_border});
  }
  recorder.add({Kind::done});
  return recorder.take();
}

}  // namespace inverse_lyndon::detail
