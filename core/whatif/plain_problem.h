#pragma once

#include <vector>

#include "model/problem.h"
#include "solve/round.h"

namespace prizeforest {

/// What a user may say of a problem, and no algorithm needs to know.
struct Conditions {
  /// Multiplies every penalty, every rule's charge and the oracle.
  double penaltyFactor = 1;
  /// Built and paid for, whatever they serve. Only these may close a cycle.
  std::vector<EdgeId> required = {};
  std::vector<EdgeId> forbidden = {};
};

Problem withPenaltyFactor(Problem problem, double factor);

/// Each of `free` costs nothing, and each of `useless` becomes a loop, so all keep their numbers.
Graph withEdgesChanged(const Graph& graph, std::span<const EdgeId> free,
                       std::span<const EdgeId> useless);

/// A minimum spanning forest. No forest has a smaller penalty.
Solution joiningAll(const Problem& problem);

/// A problem with its conditions worked in, and the way back from its answers.
///
/// Required edges become free. One more edge never raises a penalty, so some optimum of the plain
/// problem holds them all, and the two optima differ by just their cost. So adding that cost to an
/// answer and to a bound keeps the bound true, and every algorithm's factor.
class PlainProblem {
 public:
  /// Throws a Refusal.
  PlainProblem(Problem problem, Conditions conditions);

  const Problem& problem() const { return problem_; }
  const Conditions& conditions() const { return conditions_; }
  double requiredCost() const { return requiredCost_; }
  bool isRequired(EdgeId edge) const;

  /// What these edges and the required ones cost under the conditions.
  Solution evaluate(std::vector<EdgeId> edges) const;

  /// An answer to the plain problem as one under the conditions.
  Solution restored(Solution solution) const;
  BoundedSolution restored(const BoundedSolution& best) const;
  void restore(Rounds& result) const;
  void restore(std::vector<Stage>& stages) const;

  /// The other way: edges that keep the conditions, as a forest of the plain problem.
  Solution plainSolution(std::span<const EdgeId> edges) const;

 private:
  /// The required edges, and those of the others that close no cycle.
  std::vector<EdgeId> completed(std::span<const EdgeId> edges) const;

  Problem problem_;
  Conditions conditions_;
  double requiredCost_ = 0;
};

}  // namespace prizeforest
