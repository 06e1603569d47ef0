#include "solve/spanning_tree.h"

#include <algorithm>
#include <utility>

#include "common/path_search.h"
#include "model/disjoint_sets.h"
#include "model/refusal.h"
#include "model/sorting.h"
#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

/// Throws a Refusal unless the demands require just that these be joined.
std::vector<Vertex> terminalsOfOneTree(const Problem& problem) {
  if (!problem.requiresAll() || problem.has(DemandKind::kBalance))
    throw Refusal(Reason::kNotCovered);
  const Vertex root = problem.candidateRoots().front();
  DisjointSets trees(problem.graph.vertexCount());
  std::vector<Vertex> terminals;
  for (const Demand& demand : problem.demands) {
    const std::vector<Charge> charges = demand.rootedAt(root).charges;
    for (const Charge& charge : charges) {
      const bool isNew = trees.find(charge.vertex) != trees.find(charges.front().vertex);
      trees.unite(charge.vertex, charges.front().vertex);
      if (isNew) terminals.insert(terminals.end(), {charge.vertex, charges.front().vertex});
    }
  }
  std::sort(terminals.begin(), terminals.end());
  terminals.erase(std::unique(terminals.begin(), terminals.end()), terminals.end());
  const auto isApart = [&](Vertex v) { return trees.find(v) != trees.find(terminals.front()); };
  if (std::any_of(terminals.begin(), terminals.end(), isApart)) throw Refusal(Reason::kNotCovered);
  return terminals;
}

}  // namespace

// One search finds each vertex's nearest terminal. The paths across the borders between their
// regions hold a minimum spanning tree of all the distances (Mehlhorn), and close no cycle.
Rounds spanningTreeHeuristic(const Problem& problem, Engine /*engine*/, Monitor& /*monitor*/) {
  const Graph& graph = problem.graph;
  const std::vector<Vertex> terminals = terminalsOfOneTree(problem);
  Monitor silent;
  Budget budget(kEndlessSteps, silent);
  PathSearch nearest(graph, budget);
  for (const Vertex terminal : terminals) nearest.addSource(terminal);
  nearest.finish();
  const auto lengthAcross = [&](EdgeId id) {
    const Edge& edge = graph.edge(id);
    return nearest.distance(edge.u) + edge.cost + nearest.distance(edge.v);
  };

  Rounds result;
  result.stages.push_back({0, terminals});
  DisjointSets joined(graph.vertexCount());
  std::vector<EdgeId> edges;
  double weight = 0;
  for (const EdgeId id : placesBy<EdgeId>(graph.edgeCount(), lengthAcross)) {
    const auto [u, v, cost] = graph.edge(id);
    if (lengthAcross(id) == kInfinity || !joined.unite(nearest.source(u), nearest.source(v)))
      continue;
    Stage path{lengthAcross(id), {nearest.source(u), nearest.source(v)}, {id}};
    nearest.appendPathTo(u, path.added);
    nearest.appendPathTo(v, path.added);
    edges.insert(edges.end(), path.added.begin(), path.added.end());
    weight += path.value;
    result.stages.push_back(std::move(path));
  }
  result.solution = evaluate(problem, withoutCycles(graph, edges));
  if (weight > 0) result.raiseBound(weight / (2 - 2.0 / sizeOf(terminals)));
  return result;
}

}  // namespace prizeforest
