#include "solve/with_lp.h"

#include <algorithm>

#include "common/parameters.h"
#include "exact/branching.h"
#include "exact/subsets.h"
#include "lp/branch_and_cut.h"
#include "lp/penalty_model.h"
#include "search/on_reduced.h"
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
  const Improver withoutLp = [&](const Problem& part, BoundedSolution& found, Monitor& listener) {
    proveByBranching(part, found, listener);
    const bool hasChoice = PenaltyModel::covers(part);
    const double mostWork =
        hasChoice ? std::min(typicalCutWork(part.graph), kMostSubsetWork) : kMostSubsetWork;
    if (!proveBySubsets(part, found, mostWork, listener) && !hasChoice && !listener.timeIsUp())
      PenaltyModel::checkCovers(problem);
  };
  onReduced(problem, best, parameters::effort::kToReduceForProof, monitor, withoutLp);
}

void proveWithLp(const Problem& problem, BoundedSolution& best, LpSolver& solver,
                 Monitor& monitor) {
  const Improver byCuts = [&](const Problem& part, BoundedSolution& found, Monitor& listener) {
    proveByCuts(part, found, solver, listener);
  };
  onReduced(problem, best, parameters::effort::kToReduceForProof, monitor, byCuts);
}

}  // namespace prizeforest
