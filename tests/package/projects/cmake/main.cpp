#include <iostream>
#include <string>

#include <inverse_lyndon/inverse_lyndon.hpp>

int main() {
  for (const auto length : inverse_lyndon::inverse_lyndon_array(std::string("aababbaa"))) {
    std::cout << length << ' ';
  }
}
