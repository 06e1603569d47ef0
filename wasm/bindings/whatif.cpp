#include <emscripten/bind.h>

#include "bindings/convert.h"
#include "plan/plan.h"
#include "solve/admit.h"
#include "solve/solve.h"
#include "solve/with_lp.h"
#include "whatif/break_even.h"
#include "whatif/sweep.h"

namespace prizeforest::bindings {
namespace {

/// Goes on by branch and cut where the request comes with HiGHS.
Optimiser readOptimiser(const val& request, Monitor& monitor) {
  return [&](const Problem& problem) {
    BoundedSolution best = solve(problem, readOptions(request), monitor);
    if (!best.isOptimal() && !request["solver"].isUndefined() && !monitor.timeIsUp()) {
      proveWithLp(problem, best, *readLpSolver(request["solver"]), monitor);
    }
    return best;
  };
}

val findBreakEven(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  checkWellFormed(plain.problem());
  HookMonitor monitor(hooks);
  const Optimiser optimise = readOptimiser(request, monitor);
  const auto answer = readArray<EdgeId>(request["answer"]);
  const auto item = request["item"].as<Index>();
  const BreakEven found = request["isEdge"].as<bool>()
                              ? breakEvenOf(plain, EdgeId(item), answer, optimise)
                              : breakEvenOf(plain, DemandId(item), answer, optimise);
  val object = objectOf("value", found.value, "least", found.least, "most", found.most, "proven",
                        found.proven, "chosen", found.chosen);
  if (found.alternative) object.set("alternative", writeBoundedSolution(*found.alternative));
  return object;
}

val sweepFactor(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  checkWellFormed(plain.problem());
  HookMonitor monitor(hooks);
  const Sweep found = sweep(plain.problem(), readOptimiser(request, monitor), monitor);
  const auto writePoint = [&](const SweepPoint& point) {
    return objectOf("factor", point.factor, "solution",
                    writeSolution(plain.restored(point.solution)));
  };
  return objectOf("points", writeList(found.points, writePoint), "proven", found.proven);
}

val findPlan(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  HookMonitor monitor(hooks);
  const PlanMeans means{readOptions(request), readOptimiser(request, monitor), monitor,
                        plain.plainSolution(readArray<EdgeId>(request["start"])).edges};
  const auto planner = request["isBudget"].as<bool>() ? planWithin : planToCover;
  const Plan plan = planner(plain, request["limit"].as<double>(), means);
  return objectOf("solution", writeSolution(plan.solution), "bound", plan.bound, "proven",
                  plan.proven);
}

}  // namespace

EMSCRIPTEN_BINDINGS(whatif) {
  emscripten::function("breakEven", &guarded<findBreakEven>);
  emscripten::function("sweep", &guarded<sweepFactor>);
  emscripten::function("plan", &guarded<findPlan>);
}

}  // namespace prizeforest::bindings
