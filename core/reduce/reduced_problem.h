#pragma once

#include "model/problem.h"
#include "model/solution.h"
#include "reduce/minor.h"

namespace prizeforest {

/// A problem on a minor of another's graph. It must not outlive that problem, or the budget.
class ReducedProblem {
 public:
  /// By the tests that hold under any penalty. The optimum is that of the whole problem.
  static ReducedProblem ofForest(const Problem& whole, const Solution& start, Budget& budget);
  /// For a problem that `asPrizes` covers, by the tests for one tree too. If the start is not
  /// optimal, the optimum plus the fixed cost is that of the whole problem.
  static ReducedProblem ofTree(const Problem& whole, const Solution& start, Budget& budget);
  /// On just the edges that are kept, and those of the start.
  static ReducedProblem onEdges(const Problem& whole, const Solution& start, Fates fates,
                                Budget& budget);

  double fixedCost() const { return minor_.fixedCost(); }
  bool hasContractions() const { return !minor_.lift({}).empty(); }
  /// What a solution stands for. It has all contracted edges, whether they serve or not.
  Solution lift(const Solution& solution) const;

  Problem problem;
  /// What is left of the given start, which may miss a required demand, and a bound.
  BoundedSolution start;

 private:
  ReducedProblem(const Problem& whole, Minor minor);

  void mapForestPenalty(Vertex root);

  const Problem& whole_;
  Minor minor_;
};

}  // namespace prizeforest
