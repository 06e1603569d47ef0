#pragma once

#include <vector>

#include "common/path_search.h"
#include "common/tree_goal.h"

namespace prizeforest {

struct DualBounds {
  /// At most the cost of any tree.
  double overall = 0;
  /// For each edge, at most the cost of any tree that uses it and has only terminals as leaves.
  /// Empty if the work ran out.
  std::vector<double> withEdge;
  /// For each vertex, at most the cost of any tree that lacks it.
  std::vector<double> withoutVertex;
  bool hasRequiredRoot = false;
};

/// Wong's dual ascent on the directed cuts, with the arcs pointing away from the terminal `root`.
/// That must be a required one if there are any; if not, the bounds hold for trees without it too.
/// They hold wherever the work runs out.
DualBounds ascend(const Graph& graph, const TreeGoal& goal, Vertex root, Budget& budget);

}  // namespace prizeforest
