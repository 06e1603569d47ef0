#pragma once

#include <functional>
#include <span>
#include <vector>

#include "penalty/marginal_penalty.h"

namespace prizeforest {

struct GrownSet {
  const VertexSet* set = nullptr;
  double y = 0;
};

/// The places of the sets in a family F that minimises π(F) - Σ_{S ∈ F} y_S. Empty if no family
/// is below 0, which is to say that the y are feasible. `onStep` is called all along the search.
std::vector<Index> mostViolatedFamily(const MarginalPenalty& penalty,
                                      std::span<const GrownSet> sets,
                                      const std::function<void()>& onStep = {});

}  // namespace prizeforest
