#include "solve/solve.h"

#include <algorithm>

#include "exact/subsets.h"
#include "improve/improve.h"
#include "solve/admit.h"
#include "solve/with_lp.h"

namespace prizeforest {
namespace {

/// Proves the optimum where that is quicker than searching for it.
void improveOn(BoundedSolution& best, const Problem& problem, double effort, Monitor& monitor) {
  // The proof gives nothing until it ends, so it may not take the place of a long search.
  constexpr double kMostEffortForProof = 100;
  monitor.onBetterSolution(best);
  proveBySubsets(problem, best, std::min(effort, kMostEffortForProof) * kUnnoticedWork, monitor);
  best = improve(problem, best, effort, monitor);
}

}  // namespace

Rounds solve(const Problem& problem, const Options& options, Monitor& monitor) {
  checkWellFormed(problem);
  checkFeasible(problem);
  const auto [start, finish] = definitionOf(options.algorithm);
  Rounds result = start(problem, options.engine, monitor);
  if (finish >= Finish::kImprove) improveOn(result, problem, options.effort, monitor);
  if (finish == Finish::kProve) proveWithoutLp(problem, result, monitor);
  if (result.isOptimal()) result.lowerBound = result.solution.cost();
  return result;
}

}  // namespace prizeforest
