#pragma once

#include <span>

#include "common/random.h"
#include "search/tree/tree.h"

namespace prizeforest {

/// A new tree, grown from a random terminal under perturbed costs. Each edge's cost is raised by
/// its reduced cost, if those are given.
Tree regrow(TreeWorkspace& space, const Tree& best, std::span<const double> reducedCosts,
            Random& random);

/// The tree after one pass of each move under perturbed costs.
Tree shake(TreeWorkspace& space, const Tree& tree, Random& random);

}  // namespace prizeforest
