#pragma once

#include <emscripten/val.h>

#include <memory>
#include <new>
#include <stdexcept>
#include <utility>
#include <vector>

#include "lp/lp_solver.h"
#include "model/monitor.h"
#include "model/problem.h"
#include "model/refusal.h"
#include "solve/solve.h"
#include "whatif/plain_problem.h"

// Typed arrays in, typed arrays out: JavaScript never holds a pointer or a handle.
// wasm/solver/bridge/calls.ts declares the same shapes.

namespace prizeforest::bindings {

using emscripten::val;

template <class Number>
val viewOf(std::span<const Number> numbers) {
  // An id is stored as its Index.
  using Stored = std::conditional_t<std::is_class_v<Number>, Index, Number>;
  static_assert(sizeof(Stored) == sizeof(Number));
  return val(emscripten::typed_memory_view(numbers.size(),
                                           reinterpret_cast<const Stored*>(numbers.data())));
}

template <class Number>
std::vector<Number> readArray(const val& array) {
  std::vector<Number> numbers(array["length"].as<Index>());
  viewOf<Number>(numbers).template call<void>("set", array);
  return numbers;
}

template <class Number>
val writeArray(const std::vector<Number>& numbers) {
  return viewOf<Number>(numbers).template call<val>("slice");
}

/// A JavaScript array of `write(item)`.
template <class Items, class Write>
val writeList(const Items& items, Write write) {
  val list = val::array();
  for (const auto& item : items) list.call<void>("push", write(item));
  return list;
}

/// A JavaScript object from names and values in turn.
template <class Value, class... Rest>
val objectOf(const char* name, const Value& value, const Rest&... rest) {
  val object = val::object();
  if constexpr (sizeof...(rest) > 0) object = objectOf(rest...);
  object.set(name, value);
  return object;
}

/// Reads -1 as kNone.
Vertex readVertex(const val& number);
val writeIndex(Index index);

Family readFamily(const val& sets);
val writeFamily(const Family& family);

/// `hooks.oracle`, if there is one, becomes the problem's oracle.
PlainProblem readProblem(const val& problem, const val& hooks);
Options readOptions(const val& request);
std::unique_ptr<LpSolver> readLpSolver(const val& highs);
Rule readRule(const val& rule);

val writeSolution(const Solution& solution);
val writeBoundedSolution(const BoundedSolution& best);
val writeStage(const Stage& stage);

/// Thrown when a hook says to stop. The hook's owner knows why.
struct Stopped {};

/// Passes everything on to the hooks. Solutions go only with the `plain` problem that they answer.
class HookMonitor final : public Monitor {
 public:
  explicit HookMonitor(val hooks, const PlainProblem* plain = nullptr)
      : hooks_(std::move(hooks)), plain_(plain) {}

  void onProgress(Phase phase, double fraction) override;
  void onBetterSolution(const BoundedSolution& best) override;
  bool timeIsUp() override;

 private:
  val hooks_;
  const PlainProblem* plain_;
};

val writeRefusal(const Refusal& refusal);

/// Runs `work`, so that no exception crosses into JavaScript.
template <val (*work)(const val& request, const val& hooks)>
val guarded(const val& request, const val& hooks) {
  try {
    return objectOf("value", work(request, hooks));
  } catch (const Refusal& refusal) {
    return objectOf("refusal", writeRefusal(refusal));
  } catch (const Stopped&) {
    return objectOf("stopped", val(true));
  } catch (const std::bad_alloc&) {
    return objectOf("outOfMemory", val(true));
  } catch (const std::length_error&) {
    return objectOf("outOfMemory", val(true));
  }
}

}  // namespace prizeforest::bindings
