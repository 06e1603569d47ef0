#include "explain/prunings.h"

#include "moats/dead_sets.h"

namespace prizeforest {

std::vector<Pruning> pruningsOf(const Graph& graph, const Round& round) {
  if (round.pruned == Pruned::kByTightSets) return pruningOrder(graph, round.moats);
  std::vector<Pruning> order;
  if (round.pruned == Pruned::kByDeadSets)
    order = pruningOrder(graph, withDeadSets(round.moats, round.root));
  std::vector<bool> isSettled(graph.edgeCount());
  for (const EdgeId id : round.solution.edges) isSettled[id] = true;
  for (const Pruning& pruning : order) isSettled[pruning.edge] = true;
  // No set accounts for the others. The latest go first.
  for (auto merge = round.moats.merges.rbegin(); merge != round.moats.merges.rend(); ++merge) {
    if (!isSettled[merge->edge]) order.push_back({merge->edge, kNone});
  }
  return order;
}

}  // namespace prizeforest
