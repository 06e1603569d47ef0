#pragma once

#include <utility>
#include <vector>

#include "search/tree/tree.h"

namespace prizeforest {

/// A tree as links to parents, with changes that take time in proportion to a path and can be
/// undone. Any vertex can be made the root.
class LinkedTree {
 public:
  struct Link {
    /// kNone at the root, as outside the tree.
    Vertex parent = kNone;
    EdgeId edge = kNone;
    double cost = 0;
  };

  LinkedTree(TreeWorkspace& space, const Tree& tree);

  const Link& link(Vertex v) const { return nodes_[v].link; }
  Index degree(Vertex v) const { return nodes_[v].degree; }
  bool contains(Vertex v) const { return nodes_[v].degree > 0; }
  std::vector<EdgeId> edges() const;

  /// Forgets the changes so far, which can then no longer be undone.
  void makeRoot(Vertex v);

  /// Hangs `child` by a new link. The path from it up to its ancestor `top` is turned round, and
  /// the old link of `top` goes. So do the ends without a prize that this leaves.
  void rehang(Vertex child, Link link, Vertex top);

  /// Removes the link to the parent, where one of the two is a leaf, and any dead end this leaves.
  void cut(Vertex child);

  /// What the changes since `makeRoot` have added to the cost, with the prizes left out.
  double change() const { return change_; }
  void undo();

 private:
  struct Node {
    Link link;
    Index degree = 0;
    /// The exclusive or of the neighbours, which is the neighbour if there is just one.
    Vertex neighbours = 0;
  };

  Node& edit(Vertex v);
  void count(Vertex v, Vertex neighbour, int step);
  void countEdge(Vertex child, const Link& link, int step);
  void cutAbove(Vertex child);
  void dropDeadEnd(Vertex v);

  TreeWorkspace& space_;
  std::vector<Node> nodes_;
  std::vector<std::pair<Vertex, Node>> log_;
  double change_ = 0;
};

}  // namespace prizeforest
