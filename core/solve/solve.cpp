#include "solve/solve.h"

#include <algorithm>

#include "exact/subsets.h"
#include "improve/improve.h"
#include "improve/shared/random.h"
#include "solve/admit.h"
#include "solve/with_lp.h"

namespace prizeforest {
namespace {

/// Proves the optimum where that is quicker than searching for it.
void improveOn(BoundedSolution& best, const Problem& problem, const Options& options,
               Monitor& monitor) {
  std::uint64_t seed = options.seed;
  if (options.start) {
    Solution start = repaired(problem, *options.start);
    // The search that found the start is not to be repeated.
    for (const EdgeId id : start.edges) seed = scramble(seed + id + 1);
    if (start.cost() <= best.solution.cost()) best.solution = std::move(start);
  }
  // The proof gives nothing until it ends, so it may not take the place of a long search.
  constexpr double kMostEffortForProof = 100;
  monitor.onBetterSolution(best);
  proveBySubsets(problem, best, std::min(options.effort, kMostEffortForProof) * kUnnoticedWork,
                 monitor);
  best = improve(problem, best, options.effort, monitor, seed);
}

}  // namespace

Rounds solve(const Problem& problem, const Options& options, Monitor& monitor) {
  checkWellFormed(problem);
  checkFeasible(problem);
  const auto [start, finish] = definitionOf(options.algorithm);
  Rounds result = start(problem, options.engine, monitor);
  if (finish >= Finish::kImprove) improveOn(result, problem, options, monitor);
  if (finish == Finish::kProve) proveWithoutLp(problem, result, monitor);
  if (result.isOptimal()) result.lowerBound = result.solution.cost();
  return result;
}

}  // namespace prizeforest
