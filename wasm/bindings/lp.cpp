#include "solve/with_lp.h"

#include <emscripten/bind.h>

#include <cstdint>

#include "bindings/convert.h"
#include "penalty/evaluate.h"

namespace prizeforest::bindings {
namespace {

/// Passes everything on to wasm/solver/highs/highs-solver.ts.
class HighsSolver final : public LpSolver {
 public:
  explicit HighsSolver(val highs) : highs_(std::move(highs)) {}

  void reset() override { highs_.call<void>("reset"); }
  void addColumns(Values costs) override { highs_.call<void>("addColumns", viewOf(costs)); }

  void addRows(std::span<const Row> rows) override {
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<Index> starts{0};
    std::vector<Column> columns;
    std::vector<double> coefficients;
    for (const Row& row : rows) {
      lower.push_back(row.bound);
      upper.push_back(row.isEquation ? row.bound : kInfinity);
      for (const Row::Term& term : row.terms) {
        columns.push_back(term.column);
        coefficients.push_back(term.coefficient);
      }
      starts.push_back(sizeOf(columns));
    }
    highs_.call<void>("addRows", viewOf<double>(lower), viewOf<double>(upper),
                      viewOf<Index>(starts), viewOf<Index>(columns), viewOf<double>(coefficients));
  }

  void removeRows(std::span<const Index> places) override {
    highs_.call<void>("removeRows", viewOf(places));
  }

  void setBounds(Values lower, Values upper) override {
    highs_.call<void>("setBounds", viewOf(lower), viewOf(upper));
  }

  LpAnswer solve() override {
    const val answer = highs_.call<val>("solve");
    const auto status = static_cast<LpAnswer::Status>(answer["status"].as<int>());
    if (status != LpAnswer::Status::kOptimal) return {status, {}, {}};
    return {status, readArray<double>(answer["values"]), readArray<double>(answer["duals"])};
  }

 private:
  val highs_;
};

val proveOptimum(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  const Problem& problem = plain.problem();
  BoundedSolution best{plain.plainSolution(readArray<EdgeId>(request["edges"])),
                       std::max(0.0, request["lowerBound"].as<double>() - plain.requiredCost())};
  HighsSolver solver(request["solver"]);
  HookMonitor monitor(hooks, &plain);
  proveWithLp(problem, best, solver, monitor);
  return writeBoundedSolution(plain.restored(best));
}

val roundProblem(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  const Problem& problem = plain.problem();
  HighsSolver solver(request["solver"]);
  HookMonitor monitor(hooks, &plain);
  RoundedSolution rounded = solveByRounding(problem, readOptions(request).engine, solver, monitor);
  for (const EdgeId edge : plain.conditions().required) rounded.fractions[edge] = 1;
  val answer = writeBoundedSolution(plain.restored(rounded.best));
  answer.set("fractions", writeArray(rounded.fractions));
  answer.set("unmetFractions", writeArray(rounded.unmet));
  plain.restore(rounded.stages);
  rounded.stages.front().value += plain.requiredCost();
  answer.set("stages", writeList(rounded.stages, writeStage));
  return answer;
}

}  // namespace

std::unique_ptr<LpSolver> readLpSolver(const val& highs) {
  return std::make_unique<HighsSolver>(highs);
}

EMSCRIPTEN_BINDINGS(lp) {
  emscripten::function("prove", &guarded<proveOptimum>);
  emscripten::function("round", &guarded<roundProblem>);
}

}  // namespace prizeforest::bindings
