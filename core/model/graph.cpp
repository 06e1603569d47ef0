#include "model/graph.h"

#include <numeric>
#include <utility>

#include "model/refusal.h"

namespace prizeforest {

Graph::Graph(Index vertexCount, std::vector<Edge> edges)
    : edges_(std::move(edges)), firstArc_(vertexCount + 1, 0) {
  for (const Edge& edge : edges_) {
    if (edge.u >= vertexCount || edge.v >= vertexCount) throw Refusal(Reason::kMalformed);
    if (edge.u == edge.v) continue;
    ++firstArc_[edge.u];
    ++firstArc_[edge.v];
  }
  // Each entry starts at the end of its vertex's range, and moves to the start as the range fills.
  std::partial_sum(firstArc_.begin(), firstArc_.end(), firstArc_.begin());
  arcs_.resize(firstArc_.back());
  for (EdgeId id(edgeCount()); id-- > 0;) {
    const auto [u, v, cost] = edges_[id];
    if (u == v) continue;
    arcs_[--firstArc_[u]] = {v, id, cost};
    arcs_[--firstArc_[v]] = {u, id, cost};
  }
}

double Graph::costOf(std::span<const EdgeId> edges) const {
  double total = 0;
  for (const EdgeId id : edges) total += edges_[id].cost;
  return total;
}

}  // namespace prizeforest
