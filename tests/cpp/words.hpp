// Test inputs, grouped by what makes them hard.
#pragma once

#include <cstddef>
#include <random>
#include <string>
#include <vector>

#include "oracle.hpp"

namespace words {

inline std::vector<std::string> all_short() {
  std::vector<std::string> all = oracle::all_words("ab", 14);
  const std::vector<std::string> ternary = oracle::all_words("abc", 9);
  all.insert(all.end(), ternary.begin(), ternary.end());
  return all;
}

inline std::string random_word(std::mt19937& random, std::size_t length, unsigned sigma) {
  std::string word(length, 'a');
  for (char& symbol : word) symbol = static_cast<char>('a' + random() % sigma);
  return word;
}

inline std::string repeated(const std::string& root, std::size_t length) {
  std::string word;
  while (word.size() < length) word += root;
  return word.substr(0, length);
}

// Replaces a, b, ... by their images until the word is long enough.
inline std::string fixed_point(const std::vector<std::string>& images, std::size_t length) {
  std::string word = "a";
  while (word.size() < length) {
    std::string longer;
    for (const char symbol : word) longer += images[symbol - 'a'];
    word = longer;
  }
  return word.substr(0, length);
}

inline std::vector<std::string> hard(std::size_t n) {
  std::mt19937 random(n);
  const std::string noise = random_word(random, n, 2);
  std::string staircase;
  for (std::size_t k = 1; staircase.size() < n; ++k) staircase += repeated("a", k) + 'b';
  return {
      // Long LCEs at a short distance.
      repeated("a", n),
      repeated("ba", n),
      repeated("cabab", n),
      repeated("a", n - 1) + 'b',
      repeated("b", n - 1) + 'a',
      // Long LCEs at every distance.
      fixed_point({"ab", "a"}, n),
      fixed_point({"ab", "ac", "a"}, n),
      fixed_point({"ab", "ba"}, n),
      fixed_point({"ab", "aa"}, n),
      // Long chains, and a long border.
      staircase,
      {staircase.rbegin(), staircase.rend()},
      'c' + noise.substr(0, n / 2) + 'c' + noise.substr(0, n / 2),
      // Nothing to reuse.
      noise,
      random_word(random, n, 26),
  };
}

// Small enough for brute force, and long enough to reach every branch of Smart-Lce.
inline std::vector<std::string> assorted() {
  std::vector<std::string> all = oracle::all_words("abc", 6);
  for (const std::size_t n : {13, 34, 89}) {
    for (const std::string& word : hard(n)) all.push_back(word);
  }
  std::mt19937 random(all.size());
  for (unsigned k = 0; k < 300; ++k) all.push_back(random_word(random, 10 + k % 50, 2 + k % 3));
  return all;
}

}  // namespace words
