#pragma once

#include <span>
#include <vector>

#include "search/forest/forest_workspace.h"

namespace prizeforest {

/// The forest of those edges that the met demands use, except for `abandoned` ones, and those that
/// lie between watched vertices.
std::vector<EdgeId> edgesInUse(ForestWorkspace& space, std::span<const EdgeId> edges,
                               std::span<const DemandId> abandoned);

/// Drops the edges not in use, and gives up demands wherever that saves more than it costs: singly,
/// all that use one edge, all that a rule ties together, and all of one tree.
Solution trim(ForestWorkspace& space, std::span<const EdgeId> edges);

/// Cuts key paths wherever the true penalty rises by less than they cost. This is the move for
/// penalties that know nothing of demands. It looks at the tree of `focus`, or at all for kNone.
Solution splitTrees(ForestWorkspace& space, Solution solution, Vertex focus);

}  // namespace prizeforest
