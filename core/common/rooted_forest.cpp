#include "common/rooted_forest.h"

namespace prizeforest {

RootedForest::RootedForest(const Graph& graph, Budget& budget)
    : graph_(graph),
      budget_(budget),
      places_(graph.vertexCount(), kNone),
      firstLink_(graph.vertexCount(), kNone) {}

void RootedForest::layOut(std::span<const EdgeId> edges, Vertex firstRoot) {
  budget_.spend(50 + 14 * Steps{edges.size()});
  for (const Node& node : nodes_) places_[node.vertex] = firstLink_[node.vertex] = kNone;
  nodes_.clear();
  links_.clear();
  for (const EdgeId id : edges) {
    const Edge& edge = graph_.edge(id);
    for (const Vertex from : {edge.u, edge.v}) {
      links_.push_back({edge.other(from), id, firstLink_[from]});
      firstLink_[from] = sizeOf(links_) - 1;
    }
  }
  if (firstRoot != kNone) addTree(firstRoot);
  for (const Link& link : links_) {
    if (!contains(link.to)) addTree(link.to);
  }
  for (Place place = size(); place-- > 0;) {
    const Node& node = nodes_[place];
    if (node.parent == kNone) continue;
    nodes_[node.parent].end = std::max(nodes_[node.parent].end, node.end);
  }
}

void RootedForest::addTree(Vertex root) {
  pending_.push_back({root});
  while (!pending_.empty()) {
    Node node = pending_.back();
    pending_.pop_back();
    if (contains(node.vertex)) continue;
    const Place place = places_[node.vertex] = size();
    node.end = place + 1;
    nodes_.push_back(node);
    for (Index i = firstLink_[node.vertex]; i != kNone; i = links_[i].next) {
      const Link& link = links_[i];
      if (contains(link.to)) continue;
      pending_.push_back({link.to, place, link.edge, graph_.edge(link.edge).cost});
    }
  }
}

}  // namespace prizeforest
