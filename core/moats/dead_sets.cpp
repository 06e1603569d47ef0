#include "moats/dead_sets.h"

#include "moats/pruning.h"
#include "model/partition.h"

namespace prizeforest {

LaminarFamily withDeadSets(LaminarFamily family, Vertex root) {
  for (MoatId moat = 0; moat < family.size(); ++moat) {
    const Index event = family.tightBy[moat];
    if (event >= LaminarFamily::kFromBirth || family.parent[moat] == kNone) continue;
    const bool hadMerged =
        family.parent[moat] - family.vertexCount < family.tightEvents[event].merges;
    if (hadMerged) family.tightBy[moat] = kNone;
  }
  for (MoatId moat = moatOf(root); moat != kNone; moat = family.parent[moat])
    family.tightBy[moat] = kNone;
  return family;
}

std::vector<EdgeId> pruneDeadSets(const Graph& graph, const LaminarFamily& family, Vertex root) {
  std::vector<EdgeId> kept = prune(graph, withDeadSets(family, root));
  const Partition trees = componentsOf(graph, kept);
  std::erase_if(kept, [&](EdgeId id) { return trees[graph.edge(id).u] != trees[root]; });
  return kept;
}

std::vector<bool> deadVertices(const LaminarFamily& family, Vertex root) {
  const LaminarFamily sets = withDeadSets(family, root);
  std::vector<bool> dead(sets.size());
  for (MoatId moat(sets.size()); moat-- > 0;)
    dead[moat] = sets.isTight(moat) || (sets.parent[moat] != kNone && dead[sets.parent[moat]]);
  dead.resize(sets.vertexCount);
  return dead;
}

}  // namespace prizeforest
