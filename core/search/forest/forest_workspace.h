#pragma once

#include <span>
#include <vector>

#include "common/path_search.h"
#include "common/rooted_forest.h"
#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest {

/// What the moves on a forest share, and their view of the penalty.
class ForestWorkspace {
 public:
  ForestWorkspace(const Problem& problem, Vertex root, Budget& budget);

  /// The demand under the present root. The reference holds until the next call.
  const Demand& demand(DemandId id);

  /// The rules on demands that name this one.
  const std::vector<Index>& rulesOf(DemandId id) const { return rulesOf_[id]; }

  /// What it would add to the penalty if these demands were unmet as well as those flagged.
  /// Leaves out entropy rules and the caller's oracle, which know nothing of demands.
  double penaltyForLosing(std::span<const DemandId> lost, std::vector<bool>& unmet);

  /// The true cost of a forest, under the present root.
  Solution evaluate(std::vector<EdgeId> edges);

  const Problem& problem;
  const Graph& graph;
  Budget& budget;
  Vertex root;
  RootedForest forest;
  PathSearch paths;
  /// The vertices whose component matters to an entropy rule or to the caller's oracle.
  std::vector<Vertex> watched;

 private:
  void findWatched();
  double chargeOfTouchedRules(const std::vector<bool>& unmet);

  Demand rootedReach_;
  std::vector<std::vector<Index>> rulesOf_;
  std::vector<Index> touchedRules_;
  Steps stepsToEvaluate_;
};

}  // namespace prizeforest
