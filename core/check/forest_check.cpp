#include "check/forest_check.h"

#include "check/literal_penalty.h"

namespace prizeforest::check {

ForestCheck checkForest(const Problem& problem, Vertex root, std::span<const EdgeId> edges) {
  const Index vertexCount = problem.graph.vertexCount();
  double edgeCost = 0;
  std::vector<std::vector<Vertex>> neighbours(vertexCount);
  for (const EdgeId id : edges) {
    const auto [u, v, cost] = problem.graph.edge(id);
    neighbours[u].push_back(v);
    neighbours[v].push_back(u);
    edgeCost += cost;
  }

  Family components;
  std::vector<bool> seen(vertexCount);
  for (Vertex start = 0; start < vertexCount; ++start) {
    if (seen[start]) continue;
    seen[start] = true;
    std::vector<Vertex>& component = components.emplace_back(1, start);
    for (Index next = 0; next < sizeOf(component); ++next) {
      for (const Vertex neighbour : neighbours[component[next]]) {
        if (!seen[neighbour]) component.push_back(neighbour);
        seen[neighbour] = true;
      }
    }
  }
  return {edges.size() + components.size() == vertexCount, edgeCost,
          edgeCost + literalPenalty(problem, root, components),
          unmetDemands(problem, root, components)};
}

}  // namespace prizeforest::check
