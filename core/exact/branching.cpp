#include "exact/branching.h"

#include "common/parameters.h"
#include "model/prizes.h"
#include "penalty/evaluate.h"
#include "search/tree/branch_and_bound.h"

namespace prizeforest {

void proveByBranching(const Problem& problem, BoundedSolution& best, Monitor& monitor) {
  const std::optional<Prizes> prizes = asPrizes(problem);
  if (!prizes || best.isOptimal()) return;
  const TreeGoal goal(prizes->withRequiredRoot());
  Budget budget(parameters::effort::kToBranchForProof, monitor, Phase::kProving);
  TreeWorkspace space(problem.graph, goal, budget);
  const Cutoff cutoff{best.solution.cost(), hasWholeAmounts(problem)};
  Kernel kernel(space, {prune(space, best.solution.edges, goal.richest()), best.lowerBound},
                {goal.prize, Fates(problem.graph.edgeCount())}, cutoff);
  Random random;
  branchAndBound(kernel, random);
  const auto& [tree, bound] = kernel.result();
  if (clearlyLess(tree.cost, cutoff.cost)) best.solution = evaluate(problem, tree.edges);
  best.raiseBound(cutoff.sharpened(bound));
}

}  // namespace prizeforest
