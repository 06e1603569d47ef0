#pragma once

#include <algorithm>
#include <vector>

#include "model/ids.h"
#include "model/numbers.h"

namespace prizeforest {

/// A forest and what it costs under the original penalties.
struct Solution {
  /// Ascending.
  std::vector<EdgeId> edges;
  /// kNone where the problem has neither a root nor a reach demand.
  Vertex root = kNone;
  double edgeCost = 0;
  double penalty = 0;
  std::vector<DemandId> unmet;
  /// Each rule's part of `penalty`.
  std::vector<double> ruleCharges;

  double cost() const { return edgeCost + penalty; }
};

/// A solution, and an amount that is proven to be at most the optimum.
struct BoundedSolution {
  Solution solution;
  double lowerBound = 0;

  bool isOptimal() const { return !clearlyLess(lowerBound, solution.cost()); }

  void raiseBound(double bound) {
    lowerBound = std::min(std::max(lowerBound, bound), solution.cost());
  }
};

}  // namespace prizeforest
