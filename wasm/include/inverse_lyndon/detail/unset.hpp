// An array that starts with no values. Zeroing one first would add a tenth to the kernel's time.
#pragma once

#include <memory>
#include <vector>

namespace inverse_lyndon::detail {

template <class T>
struct LeaveUnset : std::allocator<T> {
  template <class U>
  struct rebind {
    using other = LeaveUnset<U>;
  };

  void construct(T* /*place*/) {}
};

template <class T>
using Unset = std::vector<T, LeaveUnset<T>>;

}  // namespace inverse_lyndon::detail
