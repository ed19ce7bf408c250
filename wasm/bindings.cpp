// Typed arrays in, typed arrays out, one bulk copy each way. web/engine/core.ts has the types.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <inverse_lyndon/detail/experiments.hpp>
#include <inverse_lyndon/detail/short_words.hpp>
#include <inverse_lyndon/detail/structure.hpp>
#include <inverse_lyndon/detail/trace.hpp>
#include <inverse_lyndon/inverse_lyndon.hpp>

namespace {

namespace il = inverse_lyndon;
using emscripten::typed_memory_view;
using emscripten::val;

il::Mode mode_of(bool inverse) { return inverse ? il::Mode::inverse : il::Mode::standard; }

template <class Symbol>
std::vector<Symbol> copy_in(const val& ranks) {
  std::vector<Symbol> word(ranks["length"].as<std::size_t>());
  val(typed_memory_view(word.size(), word.data())).call<void>("set", ranks);
  return word;
}

// The copy belongs to JavaScript, so it outlives the vector and any growth of the heap.
template <class Element, class Stored>
val copy_out(const std::vector<Stored>& values) {
  const std::size_t count = values.size() * sizeof(Stored) / sizeof(Element);
  return val(typed_memory_view(count, reinterpret_cast<const Element*>(values.data())))
      .call<val>("slice");
}

template <class Function>
auto with_word(const val& ranks, Function function) {
  if (ranks["BYTES_PER_ELEMENT"].as<int>() == 1) return function(copy_in<std::uint8_t>(ranks));
  return function(copy_in<std::uint32_t>(ranks));
}

val lambda(const val& ranks, bool inverse) {
  return with_word(ranks, [=](const auto& word) {
    return copy_out<std::uint32_t>(inverse ? il::inverse_lyndon_array(word)
                                           : il::lyndon_array(word));
  });
}

val cuts(const val& ranks, bool inverse) {
  return with_word(ranks, [=](const auto& word) {
    return copy_out<std::uint32_t>(inverse ? il::icfl(word) : il::cfl(word));
  });
}

template <class Found, class Field>
val column(const std::vector<Found>& runs, Field field) {
  std::vector<il::Index> values(runs.size());
  std::transform(runs.begin(), runs.end(), values.begin(), field);
  return copy_out<std::uint32_t>(values);
}

template <class Found>
val to_object(const std::vector<Found>& runs) {
  val object = val::object();
  object.set("starts", column(runs, [](il::Run run) { return run.start; }));
  object.set("ends", column(runs, [](il::Run run) { return run.end; }));
  object.set("periods", column(runs, [](il::Run run) { return run.period; }));
  return object;
}

val runs(const val& ranks, int min_length) {
  return to_object(with_word(ranks, [=](const auto& word) {
    return il::detail::runs_of(word, il::SymbolLess{}, min_length);
  }));
}

val rooted_runs(const val& ranks) {
  using il::detail::RootedRun;
  const auto found =
      il::detail::runs_by_lce<RootedRun>(copy_in<std::uint32_t>(ranks), il::SymbolLess{}, 0);
  val object = to_object(found);
  object.set("roots", column(found, [](RootedRun run) { return run.root; }));
  object.set("inverse", column(found, [](RootedRun run) { return run.mode == il::Mode::inverse; }));
  return object;
}

val to_object(const il::Counters& counters) {
  val object = val::object();
  object.set("comparisons", static_cast<double>(counters.comparisons));
  object.set("lookups", static_cast<double>(counters.lookups));
  object.set("scans", static_cast<double>(counters.scans));
  return object;
}

val analyze(const val& ranks, bool inverse) {
  return with_word(ranks, [=](const auto& word) {
    il::Counters counters;
    const il::Analysis analysis = il::analyze(word, mode_of(inverse), il::SymbolLess{}, counters);
    val object = val::object();
    object.set("next", copy_out<il::Index>(analysis.next));
    object.set("prev", copy_out<il::Index>(analysis.prev));
    object.set("nlce", copy_out<il::Index>(analysis.nlce));
    object.set("plce", copy_out<il::Index>(analysis.plce));
    object.set("lambda", copy_out<il::Index>(analysis.lambda));
    object.set("counters", to_object(counters));
    return object;
  });
}

val structure(const val& ranks, bool inverse) {
  val object = val::object();
  const auto keep = [&](const char* name, const std::vector<il::Index>& values) {
    object.set(name, copy_out<il::Index>(values));
  };
  const bool is_done = ranks["BYTES_PER_ELEMENT"].as<int>() == 1 &&
                       il::detail::structure(copy_in<std::uint8_t>(ranks), mode_of(inverse), keep);
  return is_done ? object : analyze(ranks, inverse);
}

// Traced words are short, so one symbol width serves them all.
template <auto record>
val trace(const val& ranks, bool inverse) {
  return copy_out<il::Index>(record(copy_in<std::uint32_t>(ranks), mode_of(inverse)));
}

val compare(const val& u, const val& v, bool is_closed) {
  const auto [shared, sign] =
      il::detail::compare(copy_in<std::uint32_t>(u), copy_in<std::uint32_t>(v), is_closed);
  val object = val::object();
  object.set("shared", shared);
  object.set("sign", sign);
  return object;
}

template <auto list>
val of_short_word(const val& ranks) {
  return copy_out<il::Index>(list(copy_in<std::uint32_t>(ranks)));
}

double time_part(const val& ranks, bool inverse, int part, int repeats) {
  return with_word(ranks, [=](const auto& word) {
    const auto timed = static_cast<il::detail::Part>(part);
    return inverse ? il::detail::time_part<il::Mode::inverse>(word, timed, repeats)
                   : il::detail::time_part<il::Mode::standard>(word, timed, repeats);
  });
}

template <class Symbol, class Lce>
val count_with(const std::vector<Symbol>& word, bool inverse, Lce lce) {
  il::Counters counters;
  inverse ? il::detail::main_loop<il::Mode::inverse>(word, counters, lce)
          : il::detail::main_loop<il::Mode::standard>(word, counters, lce);
  return to_object(counters);
}

val count(const val& ranks, bool inverse) {
  return with_word(
      ranks, [=](const auto& word) { return count_with(word, inverse, il::detail::SmartLce{}); });
}

val count_plain(const val& ranks, bool inverse, double cap) {
  // JavaScript may pass Infinity.
  const il::detail::PlainLce lce{static_cast<std::int64_t>(std::min(cap, 0x1p62))};
  return count_with(copy_in<std::uint32_t>(ranks), inverse, lce);
}

bool stays_on_kernel(const val& ranks, bool inverse) {
  return with_word(ranks, [=](const auto& word) {
    using il::detail::Goal;
    return (inverse ? il::detail::kernel<il::Mode::inverse, Goal::lambda>(word, il::SymbolLess{})
                    : il::detail::kernel<il::Mode::standard, Goal::lambda>(word, il::SymbolLess{}))
        .has_value();
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(inverse_lyndon) {
  emscripten::function("lambda", &lambda);
  emscripten::function("cuts", &cuts);
  emscripten::function("runs", &runs);
  emscripten::function("rootedRuns", &rooted_runs);
  emscripten::function("analyze", &analyze);
  emscripten::function("structure", &structure);
  emscripten::function("traceLce", &trace<il::detail::trace_lce>);
  emscripten::function("traceFactors", &trace<il::detail::trace_factors>);
  emscripten::function("compare", &compare);
  emscripten::function("borders", &of_short_word<il::detail::borders>);
  emscripten::function("suffixRanks", &of_short_word<il::detail::suffix_ranks>);
  emscripten::function("time", &time_part);
  emscripten::function("count", &count);
  emscripten::function("countPlain", &count_plain);
  emscripten::function("staysOnKernel", &stays_on_kernel);
}
