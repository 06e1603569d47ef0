#pragma once

#include "search/tree/kernel.h"

namespace prizeforest {

/// Improves a pruned tree until the work is exhausted or the bound proves it optimal. `isWhole`
/// says that all amounts are whole numbers.
BoundedTree searchTree(TreeWorkspace& space, BoundedTree start, bool isWhole, Random& random,
                       const OnBetterTree& onBetter = {});

}  // namespace prizeforest
