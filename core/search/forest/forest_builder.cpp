#include "search/forest/forest_builder.h"

#include <algorithm>
#include <utility>

#include "common/parameters.h"

namespace prizeforest {

ForestBuilder::ForestBuilder(ForestWorkspace& space, std::span<const EdgeId> edges)
    : space_(space),
      built_(space.graph.edgeCount()),
      trees_(space.graph.vertexCount()),
      sizes_(space.graph.vertexCount(), 1),
      sums_(space.graph.vertexCount(), 0),
      isTarget_(space.graph.vertexCount()) {
  space.budget.spend(200 + sizes_.size() + 6 * Steps{edges.size()});
  for (const EdgeId id : edges) build(id);
}

void ForestBuilder::build(EdgeId id) {
  const Index a = trees_.find(space_.graph.edge(id).u);
  const Index b = trees_.find(space_.graph.edge(id).v);
  if (!trees_.unite(a, b)) return;
  sizes_[a] = sizes_[b] = sizes_[a] + sizes_[b];
  built_[id] = true;
  edges_.push_back(id);
}

double ForestBuilder::join(Vertex from, std::span<const Vertex> targets, double limit,
                           bool stopAtLarge) {
  space_.budget.spend(4 * Steps{targets.size()});
  for (const Vertex v : targets) isTarget_[trees_.find(v)] = true;
  isTarget_[trees_.find(from)] = false;
  PathSearch& paths = space_.paths;
  paths.clear();
  paths.addSource(from);
  const Index large =
      stopAtLarge ? std::max(parameters::forest_search::kLargeTree, sizes_[trees_.find(from)])
                  : kNone;
  const auto isGoal = [&](Index tree) { return isTarget_[tree] || sizes_[tree] > large; };
  Vertex v = paths.next();
  for (; v != kNone && !isGoal(trees_.find(v)) && !space_.budget.exhausted(); v = paths.next()) {
    const std::span<const Arc> arcs = space_.graph.arcs(v);
    space_.budget.spend(2 * arcs.size());
    for (const Arc& arc : arcs) {
      const double distance = paths.distance(v) + (built_[arc.edge] ? 0 : arc.cost);
      if (distance < limit) paths.relax(v, arc, distance);
    }
  }
  for (const Vertex target : targets) isTarget_[trees_.find(target)] = false;
  if (v == kNone || space_.budget.exhausted()) return kInfinity;
  for (Vertex at = v; at != from; at = paths.previous(at)) build(paths.via(at));
  return paths.distance(v);
}

bool ForestBuilder::meets(DemandId id) {
  const Demand& demand = space_.demand(id);
  space_.budget.spend(8 * Steps{demand.charges.size()});
  for (const Charge& charge : demand.charges) sums_[trees_.find(charge.vertex)] += charge.amount;
  unbalanced_.clear();
  for (const Charge& charge : demand.charges) {
    const std::int64_t sum = std::exchange(sums_[trees_.find(charge.vertex)], 0);
    if (demand.isSplitBy(sum)) unbalanced_.push_back(charge.vertex);
  }
  return unbalanced_.empty();
}

bool ForestBuilder::serve(DemandId id, double limit) {
  const auto isInSmallerTree = [&](Vertex a, Vertex b) {
    return sizes_[trees_.find(a)] < sizes_[trees_.find(b)];
  };
  while (!meets(id)) {
    const Vertex from = *std::min_element(unbalanced_.begin(), unbalanced_.end(), isInSmallerTree);
    const double cost = join(from, unbalanced_, limit, true);
    if (cost == kInfinity) return false;
    limit -= cost;
  }
  return true;
}

}  // namespace prizeforest
