#include <iostream>
#include <stdexcept>
#include <string>

#include <inverse_lyndon/inverse_lyndon.hpp>

int main() try {
  for (const auto length : inverse_lyndon::inverse_lyndon_array(std::string("aababbaa"))) {
    std::cout << length << ' ';
  }
} catch (const std::length_error& error) {
  std::cerr << error.what();
  return 1;
}
