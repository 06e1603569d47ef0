#pragma once

#include <span>
#include <vector>

#include "model/problem.h"

namespace prizeforest::check {

struct ForestCheck {
  /// False if the edges hold a cycle, a loop or a repeat.
  bool isForest = false;
  double edgeCost = 0;
  double cost = 0;
  /// A flag for each demand.
  std::vector<bool> unmet;
};

ForestCheck checkForest(const Problem& problem, Vertex root, std::span<const EdgeId> edges);

}  // namespace prizeforest::check
