#include "solve/solve.h"

#include <algorithm>

#include "common/random.h"
#include "exact/subsets.h"
#include "penalty/evaluate.h"
#include "reduce/equivalents.h"
#include "search/improve.h"
#include "search/on_reduced.h"
#include "solve/admit.h"
#include "solve/quick_start.h"
#include "solve/with_lp.h"
#include "tightness/flow_tightness.h"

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
  monitor.onBetterSolution(best);
  // The proof gives nothing until it ends, so it may not take the place of a long search. For one
  // tree, the search usually finds a proof sooner than all but the shortest.
  constexpr double kMostEffortForProof = 100;
  const double work = std::min(options.effort, kMostEffortForProof) * kUnnoticedWork;
  const bool searchesFirst = asPrizes(problem) && options.effort <= kMostEffortForProof;
  proveBySubsets(problem, best, searchesFirst ? work / 50 : work, monitor);
  best = improve(problem, best, options.effort, monitor, seed);
  if (searchesFirst) proveBySubsets(problem, best, work, monitor);
}

}  // namespace

Rounds solve(const Problem& problem, const Options& options, Monitor& monitor) {
  checkWellFormed(problem);
  checkFeasible(problem);
  const auto [start, finish] = definitionOf(options.algorithm);
  const bool needsFullStart =
      finish == Finish::kNothing || (options.keepsRounds && !FlowTightness::covers(problem));
  auto quick = needsFullStart ? std::nullopt : quickStart(problem, options.engine, monitor);
  Rounds result = quick ? std::move(*quick) : start(problem, options.engine, monitor);
  if (finish >= Finish::kImprove) improveOn(result, problem, options, monitor);
  // Only where the bound does not show the factor 2 must the rounds vouch for it.
  if (quick && result.solution.cost() > 2 * result.lowerBound && !monitor.timeIsUp()) {
    const Rounds rounds = start(withPairsForEntropy(problem), options.engine, monitor);
    if (rounds.solution.cost() < result.solution.cost())
      result.solution = evaluate(problem, rounds.solution.edges, rounds.solution.root);
    result.raiseBound(rounds.lowerBound);
  }
  if (finish == Finish::kProve) proveWithoutLp(problem, result, monitor);
  if (result.isOptimal()) result.lowerBound = result.solution.cost();
  return result;
}

}  // namespace prizeforest
