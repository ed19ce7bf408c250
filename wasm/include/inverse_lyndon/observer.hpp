// Hooks into the algorithms. Derive from Observer and hide the ones you need; the rest compile
// away.
#pragma once

#include <cstdint>

#include "word.hpp"

namespace inverse_lyndon {

// The pair of suffixes at hand, l < r, and how many symbols they are known to share.
struct Query {
  Index l;
  Index r;
  Index m;
};

struct Observer {
  // Smart-Lce, over the framed word.
  void on_call(Query /*query*/) {}
  void on_lookup(Query /*query*/, Index /*stored*/, bool /*from_nlce*/) {}
  void on_reuse(Query /*answer*/) {}
  void on_resume(Query /*query*/) {}
  void on_compare(Query /*query*/, bool /*equal*/) {}
  void on_scanned(Query /*answer*/) {}

  // LCE-NGS and LCE-NSS, over the framed word.
  void on_next(Query /*edge*/) {}
  // The chain goes down from k to query.l, by case 1, 2 or 3 of the acceleration lemma.
  void on_descend(Query /*query*/, Index /*k*/, int /*lemma_case*/) {}
  void on_prev(Query /*edge*/) {}
  void on_lambda(Index /*i*/, Index /*lambda*/) {}

  // Compute-L, Recover-ICFL and CFL, over the word itself.
  void on_reach(Index /*i*/, Index /*R_i*/) {}
  void on_skip(Index /*j*/, Index /*p*/) {}
  void on_leftmost(Index /*j*/, Index /*L_j*/) {}
  void on_factor(Index /*first*/, Index /*last*/) {}
};

// The paper's three counters. A resumed scan counts as a look-up and as a scan.
struct Counters : Observer {
  std::int64_t comparisons = 0;
  std::int64_t lookups = 0;
  std::int64_t scans = 0;

  void on_compare(Query /*query*/, bool /*equal*/) { ++comparisons; }
  void on_lookup(Query /*query*/, Index /*stored*/, bool /*from_nlce*/) { ++lookups; }
  void on_scanned(Query /*answer*/) { ++scans; }
};

}  // namespace inverse_lyndon
