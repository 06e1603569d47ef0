#pragma once

#include <span>
#include <vector>

#include "common/budget.h"
#include "common/min_heap.h"
#include "model/graph.h"
#include "model/numbers.h"

namespace prizeforest {

/// The state of Dijkstra's algorithm. The caller relaxes the arcs, at whatever lengths it likes,
/// and may add sources at any time. A search costs only as much as it reaches.
class PathSearch {
 public:
  PathSearch(const Graph& graph, Budget& budget);

  void clear();
  void addSource(Vertex vertex, double distance = 0);

  /// Offers the head of an arc out of `from` this distance, and says whether it took it.
  bool relax(Vertex from, const Arc& arc, double distance) {
    const bool isShorter = distance < labels_[arc.to].distance;
    if (isShorter) label(arc.to, {distance, arc.edge, source(from)});
    return isShorter;
  }
  /// Relaxes all arcs out of a vertex, at their costs.
  void scan(Vertex from);
  /// Scans all that the sources reach.
  void finish();

  /// The nearest vertex that is still to be scanned, or kNone. The next call counts the work of
  /// scanning it, so a search that ends there is not charged for its arcs.
  Vertex next();

  /// Infinite where the search has not been.
  double distance(Vertex vertex) const { return labels_[vertex].distance; }
  /// The last edge of the path; kNone at a source.
  EdgeId via(Vertex vertex) const { return labels_[vertex].via; }
  Vertex source(Vertex vertex) const { return labels_[vertex].source; }
  Vertex previous(Vertex vertex) const { return graph_.edge(via(vertex)).other(vertex); }
  std::span<const Vertex> reached() const { return reached_; }

  void appendPathTo(Vertex vertex, std::vector<EdgeId>& edges) const;

 private:
  struct Label {
    double distance = kInfinity;
    EdgeId via = kNone;
    Vertex source = kNone;
  };

  void label(Vertex vertex, Label label);

  const Graph& graph_;
  Budget& budget_;
  std::vector<Label> labels_;
  std::vector<Vertex> reached_;
  /// Vertices at distance 0 are many, and need no heap.
  std::vector<Vertex> atZero_;
  MinHeap<Vertex> heap_;
  Steps stepsToScan_ = 0;
};

}  // namespace prizeforest
