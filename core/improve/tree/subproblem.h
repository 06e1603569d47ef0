#pragma once

#include <span>
#include <vector>

#include "improve/tree/tree.h"

namespace prizeforest {

/// A smaller tree problem, each of whose edges stands for a path in the whole graph.
class Subproblem {
 public:
  /// The problem on the chosen edges, which include the tree's. Dead ends are dropped, and paths
  /// without a branching or a prize become single edges. A tree costs the same in both problems.
  static Subproblem onEdges(TreeWorkspace& whole, const Tree& tree, std::vector<bool> chosen);

  /// The problem among the `size` vertices nearest to `centre`, with the rest of the tree fixed.
  static Subproblem around(TreeWorkspace& whole, const Tree& tree, Vertex centre, Index size);

  /// What a tree of the subproblem stands for.
  Tree lift(TreeWorkspace& whole, const Tree& tree) const;

  /// For each vertex, the one of the whole graph.
  std::span<const Vertex> originals() const { return original_; }

  std::span<const EdgeId> pathOf(EdgeId edge) const {
    return std::span(paths_).subspan(firstOfPath_[edge],
                                     firstOfPath_[edge + 1] - firstOfPath_[edge]);
  }

  Graph graph;
  TreeGoal goal;
  /// The part of the given tree that lies in the subproblem; its cost is not filled in.
  Tree start;

 private:
  /// Its path is what has been added to `paths_` since the last edge.
  void addEdge(std::vector<Edge>& edges, Edge edge, bool inStart);

  std::vector<Vertex> original_;
  std::vector<EdgeId> paths_;
  std::vector<Index> firstOfPath_{0};
  std::vector<EdgeId> fixed_;
};

}  // namespace prizeforest
