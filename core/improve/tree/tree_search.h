#pragma once

#include <functional>

#include "improve/shared/random.h"
#include "improve/tree/tree.h"

namespace prizeforest {

struct BoundedTree {
  Tree tree;
  double lowerBound = 0;
};

struct TreeSearchOptions {
  /// Whether all amounts are whole numbers, so that bounds can be rounded up.
  bool whole = false;
  /// Hears of better trees and bounds. May be empty.
  std::function<void(const BoundedTree&)> onBetter = {};
};

/// Improves a pruned tree until the work is exhausted or the bound proves it optimal.
BoundedTree searchTree(TreeWorkspace& space, BoundedTree start, Random& random,
                       const TreeSearchOptions& options);

}  // namespace prizeforest
