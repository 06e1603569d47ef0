#pragma once

#include "common/random.h"
#include "search/tree/tree.h"

namespace prizeforest {

/// Simulated annealing that inserts and drops single vertices and swaps single edges, until the
/// work is exhausted. It suits graphs with short paths and many trees of nearly equal cost, where
/// descent stops early. The temperatures are fractions of the tree's mean edge cost.
/// Returns the best tree that beats the given one, or else the last.
Tree anneal(TreeWorkspace& space, const Tree& tree, double hottest, double coldest, Random& random);

}  // namespace prizeforest
