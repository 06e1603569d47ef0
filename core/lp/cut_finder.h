#pragma once

#include <span>
#include <vector>

#include "model/graph.h"

namespace prizeforest {

/// An edge in one direction.
using Way = Index;
inline Way wayOf(EdgeId edge, Vertex from, Vertex to) { return 2 * edge + (from < to ? 0 : 1); }

/// Minimum cuts, by Dinic's algorithm, in a graph whose ways have capacities.
class CutFinder {
 public:
  using Vertices = std::span<const Vertex>;
  using Cut = std::vector<Way>;

  explicit CutFinder(const Graph& graph) : graph_(graph), capacity_(2 * graph.edgeCount()) {}

  void setCapacity(Way way, double capacity) { capacity_[way] = capacity; }

  /// The value of a maximum flow, or `enough` if that is less.
  double maximumFlow(Vertices sources, Vertices sinks, double enough);
  /// After a flow that was not enough: on which side of a minimum cut a vertex lies.
  bool isWithSinks(Vertex vertex) const { return level_[vertex] != kNone; }

  /// The minimum cuts nearest to the sinks and to the sources, if they have less capacity than
  /// `need`.
  std::vector<Cut> thinCuts(Vertices sources, Vertices sinks, double need);

 private:
  /// Breadth first along ways with room: from `starts` if `flip` is 0, towards them if it is 1.
  void findLevels(Vertices starts, Index flip, Vertex goal);
  double push(Vertex source, double most);
  Cut boundary(Index flip) const;

  const Graph& graph_;
  std::vector<double> capacity_;
  std::vector<double> room_;
  std::vector<Index> level_;
  std::vector<Index> nextArc_;
  std::vector<Vertex> reached_;
};

}  // namespace prizeforest
