#include "search/on_reduced.h"

#include <algorithm>
#include <optional>

#include "bounds/cutoff.h"
#include "model/prizes.h"
#include "penalty/evaluate.h"
#include "reduce/reduced_problem.h"
#include "search/forest/forest_builder.h"
#include "search/forest/trim.h"

namespace prizeforest {
namespace {

/// Passes on the news of a reduced problem as news of the whole.
class Lifter final : public Monitor {
 public:
  Lifter(const Problem& whole, const ReducedProblem& reduced, BoundedSolution& best, Monitor& outer)
      : whole_(whole),
        reduced_(reduced),
        best_(best),
        outer_(outer),
        isWhole_(hasWholeAmounts(whole)) {}

  void onProgress(Phase phase, double fraction) override { outer_.onProgress(phase, fraction); }
  bool timeIsUp() override { return best_.isOptimal() || outer_.timeIsUp(); }

  void onBetterSolution(const BoundedSolution& found) override {
    const double fixed = reduced_.fixedCost();
    if (clearlyLess(fixed + found.solution.cost(), best_.solution.cost())) {
      Solution lifted = reduced_.lift(found.solution);
      if (reduced_.hasContractions()) lifted = withoutIdleEdges(whole_, lifted);
      if (lifted.cost() < best_.solution.cost()) best_.solution = std::move(lifted);
    }
    const double bound = fixed + (found.isOptimal() ? found.solution.cost() : found.lowerBound);
    best_.raiseBound(Cutoff{0, isWhole_}.sharpened(bound));
    outer_.onBetterSolution(best_);
  }

 private:
  const Problem& whole_;
  const ReducedProblem& reduced_;
  BoundedSolution& best_;
  Monitor& outer_;
  bool isWhole_;
};

}  // namespace

void onReduced(const Problem& problem, BoundedSolution& best, Steps steps, Monitor& monitor,
               const Improver& work) {
  if (best.isOptimal()) return;
  ClockOnly clock(monitor);
  Budget budget(steps, clock);
  const ReducedProblem reduced = asPrizes(problem)
                                     ? ReducedProblem::ofTree(problem, best.solution, budget)
                                     : ReducedProblem::ofForest(problem, best.solution, budget);
  best.raiseBound(reduced.fixedCost() + reduced.start.lowerBound);
  if (best.isOptimal()) return;
  BoundedSolution found{repaired(reduced.problem, reduced.start.solution), 0};
  found.raiseBound(best.lowerBound - reduced.fixedCost());
  Lifter lifter(problem, reduced, best, monitor);
  if (!found.isOptimal()) work(reduced.problem, found, lifter);
  lifter.onBetterSolution(found);
}

Solution repaired(const Problem& problem, Solution solution) {
  if (solution.cost() < kInfinity) return solution;
  Monitor silent;
  Budget budget(kEndlessSteps, silent);
  ForestWorkspace space(problem, solution.root, budget);
  ForestBuilder builder(space, solution.edges);
  for (const DemandId id : solution.unmet) {
    if (problem.demands[id].required()) builder.serve(id, kInfinity);
  }
  return trim(space, builder.edges());
}

}  // namespace prizeforest
