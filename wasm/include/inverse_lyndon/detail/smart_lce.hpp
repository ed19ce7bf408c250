// Smart-Lce, after J. Ellert, "Lyndon Arrays Simplified", ESA 2022.
#pragma once

#include "../analysis.hpp"
#include "../observer.hpp"

namespace inverse_lyndon::detail {

// Extends a match of m symbols to the whole LCE, one comparison at a time.
template <class Framed, class Obs>
Index scan(const Framed& x, Index l, Index r, Index m, Obs& observer) {
  for (; x.equal(l + m, r + m); ++m) observer.on_compare({l, r, m}, true);
  observer.on_compare({l, r, m}, false);
  observer.on_scanned({l, r, m});
  return m;
}

// The last scan matched a window that ends before rhs with its copy d places to the left.
// A query inside the window mirrors an edge inside the copy, whose LCE is already stored.
class SmartLce {
 public:
  template <class Framed, class Obs>
  Index operator()(const Framed& x, const Analysis& edges, Query query, Obs& observer) {
    auto [l, r, m] = query;
    if (r + m < rhs_) {
      const bool from_nlce = edges.next[l - d_] == r - d_;
      const Index stored = from_nlce ? edges.nlce[l - d_] : edges.plce[r - d_];
      observer.on_lookup(query, stored, from_nlce);
      if (r + stored < rhs_) {
        observer.on_reuse({l, r, stored});
        return stored;
      }
      m = rhs_ - r;
      observer.on_resume({l, r, m});
    }
    m = scan(x, l, r, m, observer);
    rhs_ = r + m;
    d_ = r - l;
    return m;
  }

 private:
  Index rhs_ = 0;
  Index d_ = 0;
};

}  // namespace inverse_lyndon::detail
