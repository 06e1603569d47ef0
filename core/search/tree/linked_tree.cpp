#include "search/tree/linked_tree.h"

namespace prizeforest {

LinkedTree::LinkedTree(TreeWorkspace& space, const Tree& tree)
    : space_(space), nodes_(space.graph.vertexCount()) {
  RootedForest& forest = space.forest;
  forest.layOut(tree.edges, tree.anchor);
  for (Place place = 1; place < forest.size(); ++place) {
    const RootedForest::Node& node = forest[place];
    nodes_[node.vertex].link = {forest[node.parent].vertex, node.edge, node.cost};
    countEdge(node.vertex, link(node.vertex), 1);
    log_.clear();
  }
}

std::vector<EdgeId> LinkedTree::edges() const {
  space_.budget.spend(nodes_.size());
  std::vector<EdgeId> edges;
  for (const Node& node : nodes_) {
    if (node.link.parent != kNone) edges.push_back(node.link.edge);
  }
  return edges;
}

void LinkedTree::makeRoot(Vertex v) {
  log_.clear();
  change_ = 0;
  Steps steps = 0;
  for (Link turned; v != kNone; steps += 2) {
    std::swap(turned, nodes_[v].link);
    std::swap(turned.parent, v);
  }
  space_.budget.spend(steps);
}

LinkedTree::Node& LinkedTree::edit(Vertex v) {
  log_.emplace_back(v, nodes_[v]);
  return nodes_[v];
}

void LinkedTree::count(Vertex v, Vertex neighbour, int step) {
  Node& node = edit(v);
  if (node.degree == 0) change_ -= space_.goal.prize[v];
  node.degree += step;
  node.neighbours ^= neighbour;
  if (node.degree == 0) change_ += space_.goal.prize[v];
}

void LinkedTree::countEdge(Vertex child, const Link& link, int step) {
  change_ += step * link.cost;
  count(child, link.parent, step);
  count(link.parent, child, step);
}

void LinkedTree::cutAbove(Vertex child) {
  countEdge(child, std::exchange(edit(child).link, {}), -1);
}

void LinkedTree::dropDeadEnd(Vertex v) {
  while (degree(v) == 1 && space_.goal.prize[v] == 0) {
    const Vertex next = nodes_[v].neighbours;
    cutAbove(link(v).parent == next ? v : next);
    v = next;
  }
}

void LinkedTree::rehang(Vertex child, Link link, Vertex top) {
  const std::size_t before = log_.size();
  const Vertex oldParent = nodes_[top].link.parent;
  countEdge(child, link, 1);
  if (oldParent != kNone) cutAbove(top);
  while (child != kNone) {
    std::swap(link, edit(child).link);
    std::swap(link.parent, child);
  }
  if (oldParent != kNone) {
    dropDeadEnd(top);
    dropDeadEnd(oldParent);
  }
  space_.budget.spend(4 * (log_.size() - before));
}

void LinkedTree::cut(Vertex child) {
  const Vertex parent = link(child).parent;
  cutAbove(child);
  dropDeadEnd(child);
  dropDeadEnd(parent);
}

void LinkedTree::undo() {
  for (; !log_.empty(); log_.pop_back()) nodes_[log_.back().first] = log_.back().second;
  change_ = 0;
}

}  // namespace prizeforest
