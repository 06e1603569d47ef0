#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "search/forest/forest_workspace.h"

namespace prizeforest {

/// Decides whether a saving in edges is worth a rise in the penalty.
struct Cutback {
  double weight = 1;
  /// What is still to be saved. More than that counts for nothing.
  double excess = kInfinity;
  /// The highest weight at which something that was turned down would be worth it.
  double nextWeight = 0;

  bool takes(double saving, double rise) {
    const double wanted = std::min(saving, excess);
    if (wanted <= 0) return false;
    const bool isWorthIt = weight * rise < wanted;
    if (isWorthIt) excess -= saving;
    if (!isWorthIt) nextWeight = std::max(nextWeight, wanted / rise);
    return isWorthIt;
  }
};

/// The forest of those edges that the met demands use, and those that lie between watched vertices.
std::vector<EdgeId> edgesInUse(ForestWorkspace& space, std::span<const EdgeId> edges);

/// The same for a whole solution, however much work that is.
Solution withoutIdleEdges(const Problem& problem, const Solution& solution);

/// Drops the edges not in use, and gives up demands wherever that saves more than it costs: singly,
/// all that use one edge, all that a rule ties together, and all of one tree.
Solution trim(ForestWorkspace& space, std::span<const EdgeId> edges, Cutback* cutback = nullptr);

/// Cuts key paths wherever the true penalty rises by less than they cost. This is the move for
/// penalties that know nothing of demands. It looks at the tree of `focus`, or at all for kNone.
Solution splitTrees(ForestWorkspace& space, Solution solution, Vertex focus,
                    Cutback* cutback = nullptr);

}  // namespace prizeforest
