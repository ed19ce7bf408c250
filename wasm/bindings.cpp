// Typed arrays in, typed arrays out, one bulk copy each way. web/engine/core.ts has the types.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <cstddef>
#include <cstdint>
#include <vector>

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
val with_word(const val& ranks, Function function) {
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

// Traced words are short, so one symbol width serves them all.
val trace_lce(const val& ranks, bool inverse) {
  return copy_out<il::Index>(
      il::detail::trace_lce(copy_in<std::uint32_t>(ranks), mode_of(inverse)));
}

val trace_factors(const val& ranks, bool inverse) {
  return copy_out<il::Index>(
      il::detail::trace_factors(copy_in<std::uint32_t>(ranks), mode_of(inverse)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(inverse_lyndon) {
  emscripten::function("lambda", &lambda);
  emscripten::function("cuts", &cuts);
  emscripten::function("analyze", &analyze);
  emscripten::function("traceLce", &trace_lce);
  emscripten::function("traceFactors", &trace_factors);
}
