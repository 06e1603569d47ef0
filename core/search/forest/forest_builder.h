#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/disjoint_sets.h"
#include "search/forest/forest_workspace.h"

namespace prizeforest {

/// Adds shortest paths to a forest, whose own edges are free to use.
class ForestBuilder {
 public:
  ForestBuilder(ForestWorkspace& space, std::span<const EdgeId> edges);

  /// Joins `from` to the nearest other tree that holds a target. Returns the cost, or infinity if
  /// it would not be below `limit`. With `stopAtLarge` a large tree will do too, since searching
  /// all over one takes long.
  double join(Vertex from, std::span<const Vertex> targets, double limit, bool stopAtLarge = false);

  /// Joins the trees that the demand leaves unbalanced, as far as `limit` pays for it. Says
  /// whether the demand is then met.
  bool serve(DemandId id, double limit);

  bool meets(DemandId id);
  const std::vector<EdgeId>& edges() const { return edges_; }

 private:
  void build(EdgeId id);

  ForestWorkspace& space_;
  std::vector<EdgeId> edges_;
  std::vector<bool> built_;
  DisjointSets trees_;
  /// After `meets`, a vertex of each tree where the demand's charges do not balance.
  std::vector<Vertex> unbalanced_;
  // These go by a tree's representative.
  std::vector<Index> sizes_;
  std::vector<std::int64_t> sums_;
  std::vector<bool> isTarget_;
};

}  // namespace prizeforest
