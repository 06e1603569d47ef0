#pragma once

#include "lp/cut_finder.h"
#include "lp/cut_list.h"
#include "lp/undirected_cuts.h"
#include "model/certificate.h"

namespace prizeforest {

/// The columns and rows of one tree of the forest, directed away from its root. The root is entered
/// from an extra vertex, the source; a tree that is not used has no arc from there.
class DirectedTree {
 public:
  /// The tree's root is the first of `roots` that it contains.
  DirectedTree(const Graph& graph, std::vector<Vertex> roots, EdgeColumns& edgeColumns,
               Program& program);

  /// The column that is 1 where the vertex is in the tree.
  Column holds(Vertex vertex) const { return firstHolds_ + vertex; }
  /// A new column, 1 where the tree serves a demand with these vertices.
  Column serve(std::span<const Vertex> ends, Program& program);
  void avoid(Vertex vertex, Program& program) const;
  /// Allows the tree only where it serves one of these.
  void useOnlyFor(const std::vector<Column>& servings, Program& program) const;

  /// The cut that says: if the tree holds `vertex`, it enters this set around that.
  Row cutAround(std::span<const Ball::Level> set, Vertex vertex, const Program& program) const;

  void separate(const Program& program, Values values, double creep, CutList& cuts) const;

 private:
  Vertex source() const { return Vertex(network_.vertexCount() - 1); }
  Way wayToRoot(Index place) const {
    return 2 * (network_.edgeCount() - sizeOf(roots_) + place) + 1;
  }
  void separateAt(Vertex vertex, Values values, CutList& cuts) const;

  std::vector<Vertex> roots_;
  /// The graph, and then an edge from the source to each of the roots.
  Graph network_;
  /// By way; kNone where there is no arc.
  std::vector<Column> arcs_;
  Column firstHolds_ = 0;
  /// For each vertex, the `serve` columns of its demands.
  std::vector<std::vector<Column>> servings_;
};

}  // namespace prizeforest
