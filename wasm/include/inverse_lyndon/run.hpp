#pragma once

#include "word.hpp"

namespace inverse_lyndon {

// A stretch that holds its least period at least twice, and is no part of a longer one with that
// period. 0-based and half-open.
struct Run {
  Index start;
  Index end;
  Index period;

  friend bool operator==(const Run&, const Run&) = default;
};

}  // namespace inverse_lyndon
