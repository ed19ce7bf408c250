// The kernel against Algorithm 1, on the words that are hard for it.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <random>
#include <vector>

#include <inverse_lyndon/inverse_lyndon.hpp>

#if INVERSE_LYNDON_HAS_LANES
namespace {

using namespace inverse_lyndon;
using detail::Goal;
using Bytes = std::vector<std::uint8_t>;

std::vector<Index> by_algorithm_1(const Bytes& word, Mode mode) {
  const std::vector<Index> framed = analyze(word, mode).lambda;
  return {framed.begin() + 1, framed.end() - 1};
}

template <Mode mode>
bool stays(const Bytes& word) {
  return detail::kernel<mode, Goal::lambda>(word, SymbolLess{}).has_value();
}

// Even for a word so short that the public functions would not ask the kernel.
template <Mode mode>
std::optional<std::vector<Index>> by_kernel(const Bytes& word, Goal goal) {
  const detail::ByteWord x = detail::copy_bytes<mode>(word);
  return goal == Goal::cuts ? detail::run_kernel<Goal::cuts>(x, mode)
                            : detail::run_kernel<Goal::lambda>(x, mode);
}

void check(const Bytes& word) {
  const auto inverse = by_algorithm_1(word, Mode::inverse);
  const auto standard = by_algorithm_1(word, Mode::standard);
  ASSERT_EQ(inverse_lyndon_array(word), inverse) << testing::PrintToString(word);
  ASSERT_EQ(lyndon_array(word), standard) << testing::PrintToString(word);
  ASSERT_EQ(icfl(word), recover_icfl(inverse)) << testing::PrintToString(word);
  ASSERT_EQ(cfl(word), recover_cfl(standard)) << testing::PrintToString(word);
}

// Without this, Algorithm 1 could be answering for the kernel.
void check_on_kernel(const Bytes& word) {
  SCOPED_TRACE(testing::PrintToString(word));
  const auto inverse = by_algorithm_1(word, Mode::inverse);
  const auto standard = by_algorithm_1(word, Mode::standard);
  ASSERT_EQ(by_kernel<Mode::inverse>(word, Goal::lambda), inverse);
  ASSERT_EQ(by_kernel<Mode::standard>(word, Goal::lambda), standard);
  ASSERT_EQ(by_kernel<Mode::inverse>(word, Goal::cuts), recover_icfl(inverse));
  ASSERT_EQ(by_kernel<Mode::standard>(word, Goal::cuts), recover_cfl(standard));
}

// 0 and 255 each equal the padding in one of the modes.
Bytes random_word(std::mt19937& random, int length, unsigned sigma) {
  Bytes word(length);
  for (auto& symbol : word) symbol = random() % sigma * 255 / (sigma - 1);
  return word;
}

Bytes repeat(const Bytes& unit, int length) {
  Bytes word(length);
  for (int i = 0; i < length; ++i) word[i] = unit[i % unit.size()];
  return word;
}

Bytes blocks_of(int run, std::uint8_t of, std::uint8_t between, int length) {
  Bytes unit(run, of);
  unit.push_back(between);
  return repeat(unit, length);
}

Bytes full_of_repeats(std::mt19937& random, int round) {
  Bytes word = random_word(random, 3, 2);
  while (word.size() < 1200) {
    const std::size_t back = 1 + random() % std::min<std::size_t>(word.size(), 2 << round % 10);
    for (auto k = random() % 120; k > 0; --k) word.push_back(word[word.size() - back]);
    word.push_back(random_word(random, 1, 2 + round % 3)[0]);
  }
  return word;
}

TEST(Kernel, AllShortWords) {
  for (const auto& [letters, longest] : {std::pair{Bytes{0, 255}, 12}, {Bytes{0, 128, 255}, 7}}) {
    std::vector<Bytes> words{{}};
    for (std::size_t k = 0; k < words.size(); ++k) {
      ASSERT_NO_FATAL_FAILURE(check_on_kernel(words[k]));
      if (std::ssize(words[k]) == longest) continue;
      for (const std::uint8_t letter : letters)
        words.emplace_back(Bytes(words[k])).push_back(letter);
    }
  }
}

TEST(Kernel, TakesWordsFromItsShortestLength) {
  EXPECT_FALSE(stays<Mode::inverse>(Bytes(detail::shortest_for_kernel - 1)));
  EXPECT_TRUE(stays<Mode::inverse>(Bytes(detail::shortest_for_kernel)));
}

TEST(Kernel, LengthsAroundLanesGroupsAndBlocks) {
  std::mt19937 random(1);
  for (const int middle : {20, 60, 128, 256, 1024, 2048}) {
    for (int length = middle - 20; length <= middle + 20; ++length) {
      check_on_kernel(random_word(random, length, 2));
      check_on_kernel(random_word(random, length, 256));
      check_on_kernel(Bytes(length, 0));
      check_on_kernel(Bytes(length, 255));
    }
  }
}

TEST(Kernel, PeriodsAroundTheLanesAndBeyond) {
  std::mt19937 random(2);
  std::vector<int> periods{127, 128, 129, 255, 256, 257, 1023, 1024, 1025};
  for (int period = 1; period <= 66; ++period) periods.push_back(period);
  for (const int period : periods) {
    Bytes word = repeat(random_word(random, period, 3), 1100 + 2 * period);
    check_on_kernel(word);
    for (int flaws = 0; flaws < 3; ++flaws) {
      word[random() % word.size()] = random();
      // A flaw in a short period leaves long runs, which may be handed over.
      period < 15 ? check(word) : check_on_kernel(word);
    }
  }
}

// Two copies of 200 1 1 1..., the second one followed by a symbol that wins or loses.
TEST(Kernel, BordersAroundEachVectorWidth) {
  for (const int distance : {1, 15, 16, 17, 31, 32, 33, 34, 64, 65, 300}) {
    for (const int border : {0, 1, 15, 16, 17, 31, 32, 33, 47, 48, 49, 64, 127, 128, 255, 256}) {
      Bytes unit(distance, 1);
      unit[0] = 200;
      Bytes word = repeat(unit, distance + border);
      check(word);
      word.push_back(0);
      check(word);
      word.back() = 255;
      word.resize(word.size() + 3000, 0);
      ASSERT_TRUE(stays<Mode::inverse>(word));
      ASSERT_EQ(inverse_lyndon_array(word)[0], distance + border);
      check(word);
    }
  }
}

TEST(Kernel, AllByteValues) {
  Bytes pairs;
  for (int a = 0; a < 256; ++a) {
    for (int b = 0; b < 256; ++b) pairs.insert(pairs.end(), {std::uint8_t(a), std::uint8_t(b)});
  }
  check_on_kernel(pairs);
  Bytes rising(256);
  std::iota(rising.begin(), rising.end(), 0);
  check_on_kernel(rising);
  check(repeat(rising, 2000));
}

// Copies of earlier parts make many long matches, whose distances fight over the same slots.
TEST(Kernel, WordsFullOfRepeats) {
  std::mt19937 random(3);
  int stayed = 0;
  for (int round = 0; round < 400; ++round) {
    const Bytes word = full_of_repeats(random, round);
    stayed += stays<Mode::inverse>(word) ? 1 : 0;
    ASSERT_NO_FATAL_FAILURE(check(word));
  }
  EXPECT_GT(stayed, 200);
}

TEST(Kernel, KeepsFibonacciAndThueMorse) {
  for (const Bytes& image_of_1 : {Bytes{0}, Bytes{1, 0}}) {
    Bytes word{0, 1};
    for (std::size_t k = 1; word.size() < 50'000; ++k) {
      const Bytes image = word[k] == 0 ? Bytes{0, 1} : image_of_1;
      word.insert(word.end(), image.begin(), image.end());
    }
    check_on_kernel(word);
  }
}

// A walk crosses the run in strides, and must not overshoot the first suffix that wins.
TEST(Kernel, WalksAcrossRunsOfALosingSymbol) {
  for (int run = 30; run < 130; ++run) {
    Bytes word(1 + run, 1);
    word[0] = 2;
    word.push_back(3);
    word.resize(word.size() + 100, 0);
    ASSERT_EQ(by_kernel<Mode::inverse>(word, Goal::lambda), by_algorithm_1(word, Mode::inverse));
  }
  EXPECT_TRUE(stays<Mode::inverse>(blocks_of(500, 0, 1, 5000)));
}

TEST(Kernel, HandsOverOnLongRunsOfTheWinningSymbol) {
  const Bytes high = blocks_of(500, 1, 0, 5000);
  EXPECT_FALSE(stays<Mode::inverse>(high));
  EXPECT_EQ((detail::kernel<Mode::inverse, Goal::cuts>(high, SymbolLess{})),
            recover_icfl(by_algorithm_1(high, Mode::inverse)));
  check(high);

  const Bytes low = blocks_of(500, 0, 1, 5000);
  EXPECT_FALSE(stays<Mode::standard>(low));
  check(low);
}

TEST(Kernel, HandsOverInItsLastBlock) {
  std::mt19937 random(4);
  Bytes word = blocks_of(500, 255, 0, 1002);
  const Bytes easy = random_word(random, 2000, 4);
  ASSERT_TRUE(stays<Mode::inverse>(easy));
  word.insert(word.end(), easy.begin(), easy.end());
  EXPECT_FALSE(stays<Mode::inverse>(word));
  check(word);
}

// The Lyndon words of length 1 to 9 in a row, which many suffixes begin alike.
TEST(Kernel, CutsOfAWordWithManyFactors) {
  Bytes word;
  for (Bytes lyndon{0}; !lyndon.empty();) {
    word.insert(word.end(), lyndon.begin(), lyndon.end());
    lyndon = repeat(lyndon, 9);
    while (!lyndon.empty() && lyndon.back() == 255) lyndon.pop_back();
    if (!lyndon.empty()) lyndon.back() = 255;
  }
  check(word);
  for (std::uint8_t& symbol : word) symbol = ~symbol;
  check(word);
}

// Without this, the general method could be answering for the kernel.
void check_runs_on_kernel(const Bytes& word, Index min_length = 0) {
  ASSERT_EQ(detail::runs_by_kernel(word, SymbolLess{}, min_length),
            detail::runs_by_lce<inverse_lyndon::Run>(word, SymbolLess{}, min_length))
      << testing::PrintToString(word);
}

TEST(KernelRuns, LengthsAroundLanesGroupsAndBlocks) {
  std::mt19937 random(5);
  for (const int middle : {20, 60, 128, 1024, 2048}) {
    for (int length = middle - 20; length <= middle + 20; ++length) {
      check_runs_on_kernel(random_word(random, length, 2));
      check_runs_on_kernel(Bytes(length, 0));
      check_runs_on_kernel(Bytes(length, 255));
    }
  }
}

// A stretch a symbol short of a square, a square, and more: first, last and across two blocks.
TEST(KernelRuns, PeriodsAroundTheLanesAndBeyond) {
  std::mt19937 random(6);
  for (int period = 1; period <= 70; ++period) {
    for (const int length : {2 * period - 1, 2 * period, 2 * period + 1, 3 * period + 17}) {
      for (const auto& [before, after] : {std::pair{0, 40}, {7, 0}, {1024 - period, 9}}) {
        Bytes word = random_word(random, before, 3);
        const Bytes stretch = repeat(random_word(random, period, 3), length);
        const Bytes rest = random_word(random, after, 3);
        word.insert(word.end(), stretch.begin(), stretch.end());
        word.insert(word.end(), rest.begin(), rest.end());
        ASSERT_NO_FATAL_FAILURE(check_runs_on_kernel(word, after == 9 ? 2 * period : 0));
      }
    }
  }
}

TEST(KernelRuns, WordsFullOfRepeats) {
  std::mt19937 random(7);
  int stayed = 0;
  for (int round = 0; round < 200; ++round) {
    const Bytes word = full_of_repeats(random, round);
    stayed += detail::runs_by_kernel(word, SymbolLess{}, 0) ? 1 : 0;
    ASSERT_EQ(runs(word), detail::runs_by_lce<inverse_lyndon::Run>(word, SymbolLess{}, 0));
  }
  EXPECT_GT(stayed, 80);
}

TEST(KernelRuns, HandsOverInEitherMode) {
  for (const Bytes& word : {blocks_of(500, 1, 0, 5000), blocks_of(500, 0, 1, 5000)}) {
    EXPECT_FALSE(detail::runs_by_kernel(word, SymbolLess{}, 0));
    EXPECT_EQ(runs(word).size(), 11);
  }
}

TEST(Lanes, ThePortableOperationsMeetTheirDefinitions) {
  for (int a = INT8_MIN; a <= INT8_MAX; ++a) {
    for (int b = INT8_MIN; b <= INT8_MAX; ++b) {
      const auto sign = detail::portable::compare(detail::Lanes{} + static_cast<std::int8_t>(a),
                                                  detail::Lanes{} + static_cast<std::int8_t>(b));
      ASSERT_EQ(sign[b & 15], std::clamp(a - b, -1, 1));
    }
  }
  for (std::uint32_t mask = 0; mask < 1U << 16; ++mask) {
    detail::Lanes flags{};
    for (int k = 0; k < 16; ++k) flags[k] = (mask >> k & 1) != 0 ? -1 : 0;
    ASSERT_EQ(detail::portable::bits(flags), mask);
  }
}

}  // namespace
#endif
