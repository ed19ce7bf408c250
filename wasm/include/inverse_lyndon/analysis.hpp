#pragma once

#include <vector>

#include "word.hpp"

namespace inverse_lyndon {

// Arrays over the framed word #w$, 0-based in subscripts and values.
struct Analysis {
  std::vector<Index> next;    // nearest greater (standard: smaller) suffix to the right, or n
  std::vector<Index> prev;    // the same to the left, or -1
  std::vector<Index> nlce;    // lce(i, next[i]); in the inverse mode, the border
  std::vector<Index> plce;    // lce(prev[i], i)
  std::vector<Index> lambda;  // length of the longest inverse Lyndon (standard: Lyndon) factor
};

}  // namespace inverse_lyndon
