#pragma once

#include <span>
#include <vector>

#include "model/ids.h"

namespace prizeforest {

struct Edge {
  Vertex u = 0;
  Vertex v = 0;
  double cost = 0;

  Vertex other(Vertex end) const { return Vertex(u ^ v ^ end); }
};

/// An edge as seen from one of its ends.
struct Arc {
  Vertex to = 0;
  EdgeId edge = 0;
  double cost = 0;
};

/// An undirected multigraph. Loops keep their place among the edges, but have no arcs.
class Graph {
 public:
  Graph() : Graph(0, {}) {}
  Graph(Index vertexCount, std::vector<Edge> edges);

  Index vertexCount() const { return sizeOf(firstArc_) - 1; }
  Index edgeCount() const { return sizeOf(edges_); }
  const Edge& edge(EdgeId id) const { return edges_[id]; }
  std::span<const Edge> edges() const { return edges_; }

  /// In the order of their edges.
  std::span<const Arc> arcs(Vertex from) const {
    return {arcs_.data() + firstArc_[from], firstArc_[from + 1] - firstArc_[from]};
  }

  double costOf(std::span<const EdgeId> edges) const;

 private:
  std::vector<Edge> edges_;
  std::vector<Index> firstArc_;
  std::vector<Arc> arcs_;
};

}  // namespace prizeforest
