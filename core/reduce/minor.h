#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "common/budget.h"
#include "model/graph.h"

namespace prizeforest {

/// What a reduction test decides for an edge.
enum class Fate : std::uint8_t { kKeep, kDelete, kContract };
using Fates = std::vector<Fate>;

/// What is left of a graph once edges are deleted and contracted, and the way back to it. Each
/// change is followed by the degree tests: leaves go, and chains become single edges.
///
/// Invariant: what a solution costs here, plus `fixedCost`, is at least what the best part of its
/// lifted edges costs in the whole graph.
class Minor {
 public:
  enum class Goal : std::uint8_t {
    kForest,  // any penalty, for which a prize only marks the vertices that matter
    kTree,    // one tree, and the prizes that it leaves out
  };

  /// `start` is a forest to carry along, as far as its edges survive.
  Minor(const Graph& whole, std::vector<double> prizes, Goal goal, std::span<const EdgeId> start,
        const Fates& fates, Budget& budget);

  /// A contraction moves the edge's cost from the prizes of its ends to the fixed cost.
  void shrink(const Fates& fates);
  void require(Vertex vertex) { prizes_[vertex] = kInfinity; }

  const Graph& graph() const { return graph_; }
  Goal goal() const { return goal_; }
  const std::vector<double>& prizes() const { return prizes_; }
  /// Infinite if a required vertex has been cut off.
  double fixedCost() const { return fixedCost_; }
  Fates keepingAll() const { return Fates(graph_.edgeCount()); }

  bool isInStart(EdgeId edge) const { return inStart_[edge]; }
  std::vector<EdgeId> start() const;
  void setStart(std::span<const EdgeId> edges);

  /// One of the whole graph's vertices that were merged into this one.
  Vertex originalOf(Vertex vertex) const { return originals_[vertex]; }
  /// The edges of the whole graph that these stand for, and all that were contracted.
  std::vector<EdgeId> lift(std::span<const EdgeId> edges) const;

 private:
  class Shrinking;

  /// An edge of the whole graph, and the one that it is a part of: kNone if it was contracted.
  struct Part {
    EdgeId original = 0;
    EdgeId edge = 0;
  };

  Graph graph_;
  std::vector<double> prizes_;
  Goal goal_;
  Budget* budget_;
  double fixedCost_ = 0;
  std::vector<bool> inStart_;
  std::vector<Vertex> originals_;
  std::vector<Part> parts_;
};

}  // namespace prizeforest
