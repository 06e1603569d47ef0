#pragma once

#include "search/tree/tree.h"

namespace prizeforest {

/// Tries each vertex near the tree as the centre of a star of shortest paths into it, and takes
/// the best tree within the old one and the star. That inserts a Steiner vertex or a prize, and
/// drops whatever it makes needless.
Tree insertStars(TreeWorkspace& space, const Tree& tree);

/// Takes out each key path, and each key vertex with all its paths, and joins the pieces by
/// shortest paths where that is cheaper (Uchoa and Werneck, 2012).
Tree exchangeKeyPaths(TreeWorkspace& space, const Tree& tree);

/// Applies all the moves until none helps or the work is exhausted.
Tree descend(TreeWorkspace& space, Tree tree);

}  // namespace prizeforest
