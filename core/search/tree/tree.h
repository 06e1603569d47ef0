#pragma once

#include <span>
#include <vector>

#include "common/path_search.h"
#include "common/rooted_forest.h"
#include "common/tree_goal.h"

namespace prizeforest {

struct Tree {
  std::vector<EdgeId> edges;
  /// The tree's vertex with the highest prize, which most moves hold fixed.
  Vertex anchor = kNone;
  /// With the prizes left out.
  double cost = kInfinity;
};

/// Replaces `best` if the other is clearly cheaper, and says whether it was.
bool keepBetter(Tree& best, Tree other);

/// What the moves on a tree share. They take time in proportion to the part of the graph that they
/// look at, so one workspace serves many small trees.
struct TreeWorkspace {
  TreeWorkspace(const Graph& graph, const TreeGoal& goal, Budget& budget)
      : graph(graph), goal(goal), budget(budget), forest(graph, budget), paths(graph, budget) {}

  /// The cost of an arc less the prize at its head, but at least 0.
  double netCost(const Arc& arc) const { return std::max(0.0, arc.cost - goal.prize[arc.to]); }
  double prizeAt(Place place) const { return goal.prize[forest[place].vertex]; }

  const Graph& graph;
  const TreeGoal& goal;
  Budget& budget;
  RootedForest forest;
  PathSearch paths;
};

/// Strong pruning: the best tree within these edges and the vertex `anchor`.
Tree prune(TreeWorkspace& space, std::span<const EdgeId> edges, Vertex anchor);

/// The minimum spanning tree on the tree's vertices, pruned.
Tree respan(TreeWorkspace& space, const Tree& tree);

/// Joins the nearest target by a shortest path until none is left. Returns all the edges.
std::vector<EdgeId> grow(TreeWorkspace& space, const Tree& tree, std::span<const Vertex> targets);

/// Grows the tree to the prizes left out and prunes it, which finds those that pay only as a group.
Tree collectPrizes(TreeWorkspace& space, const Tree& tree);

/// The terminals that could pay for an edge of their own.
std::vector<Vertex> possibleLeaves(const TreeWorkspace& space);

}  // namespace prizeforest
