// Typed arrays in, typed arrays out, one bulk copy each way. web/engine/core.ts has the types.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include <inverse_lyndon/detail/experiments.hpp>
#include <inverse_lyndon/detail/short_words.hpp>
#include <inverse_lyndon/detail/structure.hpp>
#include <inverse_lyndon/detail/trace.hpp>
#include <inverse_lyndon/detail/unset.hpp>
#include <inverse_lyndon/inverse_lyndon.hpp>

namespace {

namespace il = inverse_lyndon;
using emscripten::typed_memory_view;
using emscripten::val;
using il::detail::Goal;
using il::detail::RootedRun;
using Unset = il::detail::Unset<il::Index>;

il::Mode mode_of(bool inverse) { return inverse ? il::Mode::inverse : il::Mode::standard; }

// The desk outlives a call, so that a short word costs no allocation and no call back into
// JavaScript: it writes the word here, and copies the result out. web/engine/desk.ts is its side.
struct Desk {
  Unset word;
  std::variant<std::vector<il::Index>, Unset> result;
} desk;

template <class Element, class Values>
val view_of(const Values& values) {
  const std::size_t count = values.size() * sizeof(values[0]) / sizeof(Element);
  return val(typed_memory_view(count, reinterpret_cast<const Element*>(values.data())));
}

// Frees what lies on the desk, and returns room for a word.
val clear_desk(std::size_t bytes) {
  desk = {};
  desk.word = Unset((bytes + 3) / 4);
  return view_of<std::uint8_t>(desk.word);
}

// The view is good until the next call.
template <class Result>
val leave_on_desk(Result result) {
  return view_of<std::uint32_t>(desk.result.emplace<Result>(std::move(result)));
}

// The word on the desk is named by its length, doubled, plus 1 if its symbols are 32-bit.
using Handle = std::uint32_t;

bool is_wide(Handle word) { return word % 2 == 1; }

template <class Symbol>
std::span<const Symbol> symbols(Handle word) {
  return {reinterpret_cast<const Symbol*>(desk.word.data()), word / 2};
}

template <class Function>
auto with_word(Handle word, Function function) {
  return is_wide(word) ? function(symbols<std::uint32_t>(word))
                       : function(symbols<std::uint8_t>(word));
}

// The copy belongs to JavaScript, so it outlives the vector and any growth of the heap.
template <class Element, class Stored>
val copy_out(const std::vector<Stored>& values) {
  return view_of<Element>(values).template call<val>("slice");
}

// As lambda_of, but the kernel writes to memory that nothing has zeroed.
template <il::Mode mode, class Symbols>
val lambda_in(const Symbols& word) {
  auto tuned = il::detail::kernel<mode, Goal::lambda, Unset>(word, il::SymbolLess{});
  return tuned ? leave_on_desk(std::move(*tuned))
               : leave_on_desk(il::detail::lambda_by_lce<mode>(word, il::SymbolLess{}));
}

val lambda(Handle ranks, bool inverse) {
  return with_word(ranks, [=](const auto& word) {
    return inverse ? lambda_in<il::Mode::inverse>(word) : lambda_in<il::Mode::standard>(word);
  });
}

val cuts(Handle ranks, bool inverse) {
  return leave_on_desk(
      with_word(ranks, [=](const auto& word) { return inverse ? il::icfl(word) : il::cfl(word); }));
}

// All the starts, then all the ends, and so on for each field.
template <class Found>
Unset columns(const std::vector<Found>& runs) {
  const std::size_t count = runs.size();
  Unset table(count * (sizeof(Found) / sizeof(il::Index)));
  for (std::size_t k = 0; k < count; ++k) {
    table[k] = runs[k].start;
    table[count + k] = runs[k].end;
    table[2 * count + k] = runs[k].period;
    if constexpr (std::is_same_v<Found, RootedRun>) {
      table[3 * count + k] = runs[k].root;
      table[4 * count + k] = runs[k].mode == il::Mode::inverse ? 1 : 0;
    }
  }
  return table;
}

val runs(Handle ranks, int min_length) {
  return leave_on_desk(columns(with_word(ranks, [=](const auto& word) {
    return il::detail::runs_of(word, il::SymbolLess{}, min_length);
  })));
}

val rooted_runs(Handle ranks) {
  return leave_on_desk(columns(
      il::detail::runs_by_lce<RootedRun>(symbols<std::uint32_t>(ranks), il::SymbolLess{}, 0)));
}

val to_object(const il::Counters& counters) {
  val object = val::object();
  object.set("comparisons", static_cast<double>(counters.comparisons));
  object.set("lookups", static_cast<double>(counters.lookups));
  object.set("scans", static_cast<double>(counters.scans));
  return object;
}

val analyze(Handle ranks, bool inverse) {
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

val structure(Handle ranks, bool inverse) {
  val object = val::object();
  const auto keep = [&](const char* name, const std::vector<il::Index>& values) {
    object.set(name, copy_out<il::Index>(values));
  };
  const bool is_done = !is_wide(ranks) &&
                       il::detail::structure(symbols<std::uint8_t>(ranks), mode_of(inverse), keep);
  return is_done ? object : analyze(ranks, inverse);
}

// Traced words are short, so one symbol width serves them all.
template <auto record>
val trace(Handle ranks, bool inverse) {
  return copy_out<il::Index>(record(symbols<std::uint32_t>(ranks), mode_of(inverse)));
}

val compare(Handle both, std::size_t cut, bool is_closed) {
  const auto uv = symbols<std::uint32_t>(both);
  const auto [shared, sign] = il::detail::compare(uv.first(cut), uv.subspan(cut), is_closed);
  val object = val::object();
  object.set("shared", shared);
  object.set("sign", sign);
  return object;
}

template <auto list>
val of_short_word(Handle ranks) {
  return copy_out<il::Index>(list(symbols<std::uint32_t>(ranks)));
}

double time_part(Handle ranks, bool inverse, int part, int repeats) {
  return with_word(ranks, [=](const auto& word) {
    const auto timed = static_cast<il::detail::Part>(part);
    return inverse ? il::detail::time_part<il::Mode::inverse>(word, timed, repeats)
                   : il::detail::time_part<il::Mode::standard>(word, timed, repeats);
  });
}

template <class Symbol, class Lce>
val count_with(std::span<const Symbol> word, bool inverse, Lce lce) {
  il::Counters counters;
  inverse ? il::detail::main_loop<il::Mode::inverse>(word, counters, lce)
          : il::detail::main_loop<il::Mode::standard>(word, counters, lce);
  return to_object(counters);
}

val count(Handle ranks, bool inverse) {
  return with_word(
      ranks, [=](const auto& word) { return count_with(word, inverse, il::detail::SmartLce{}); });
}

val count_plain(Handle ranks, bool inverse, double cap) {
  // JavaScript may pass Infinity.
  const il::detail::PlainLce lce{static_cast<std::int64_t>(std::min(cap, 0x1p62))};
  return count_with(symbols<std::uint32_t>(ranks), inverse, lce);
}

bool stays_on_kernel(Handle ranks, bool inverse) {
  return with_word(ranks, [=](const auto& word) {
    return (inverse ? il::detail::kernel<il::Mode::inverse, Goal::lambda>(word, il::SymbolLess{})
                    : il::detail::kernel<il::Mode::standard, Goal::lambda>(word, il::SymbolLess{}))
        .has_value();
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(inverse_lyndon) {
  emscripten::function("clearDesk", &clear_desk);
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
