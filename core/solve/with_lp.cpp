#include "solve/with_lp.h"

#include <algorithm>

#include "exact/subsets.h"
#include "lp/penalty_model.h"
#include "solve/admit.h"
#include "solve/free_root.h"

namespace prizeforest {
namespace {

/// About a minute.
constexpr double kMostSubsetWork = 5e10;

/// What branch and cut typically takes, in the steps of `subsetWork`.
double typicalCutWork(const Graph& graph) { return 1e8 + 4e5 * graph.edgeCount(); }

}  // namespace

RoundedSolution solveByRounding(const Problem& problem, Engine engine, LpSolver& solver,
                                Monitor& monitor) {
  checkWellFormed(problem);
  checkFeasible(problem);
  const auto primalDual = [&](const Problem& part) {
    Monitor silent;
    return roundsWithBestRoot(part, engine, silent, 1).solution.edges;
  };
  return roundRelaxation(problem, primalDual, solver, monitor);
}

void proveWithoutLp(const Problem& problem, BoundedSolution& best, Monitor& monitor) {
  const double mostWork = PenaltyModel::covers(problem)
                              ? std::min(typicalCutWork(problem.graph), kMostSubsetWork)
                              : kMostSubsetWork;
  if (proveBySubsets(problem, best, mostWork, monitor) || monitor.timeIsUp()) return;
  PenaltyModel::checkCovers(problem);
}

}  // namespace prizeforest
