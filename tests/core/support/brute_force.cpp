#include "support/brute_force.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "model/disjoint_sets.h"
#include "penalty/evaluate.h"

namespace prizeforest::testing {

Solution optimumByEnumeration(const Problem& problem) {
  const Graph& graph = problem.graph;
  const bool freeRoot = problem.root == kNone && problem.candidateRoots().front() != kNone;
  Solution best;
  best.penalty = kInfinity;
  for (Index subset = 0; subset < Index{1} << graph.edgeCount(); ++subset) {
    std::vector<EdgeId> edges;
    for (EdgeId id = 0; id < graph.edgeCount(); ++id) {
      if ((subset >> id & 1U) != 0) edges.push_back(id);
    }
    if (graph.costOf(edges) >= best.cost() || !isForest(graph, edges)) continue;
    for (Vertex root = 0; root < (freeRoot ? graph.vertexCount() : 1); ++root) {
      Solution solution = evaluate(problem, edges, freeRoot ? root : problem.root);
      if (solution.cost() < best.cost()) best = std::move(solution);
    }
  }
  return best;
}

double cheapestTreeByEnumeration(const Graph& graph, const std::vector<double>& prizes) {
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  std::sort(edges.begin(), edges.end(),
            [](const Edge& a, const Edge& b) { return a.cost < b.cost; });
  double least = kInfinity;
  for (Index set = 1; set < Index{1} << graph.vertexCount(); ++set) {
    const auto holds = [&](Vertex v) { return (set >> v & 1U) != 0; };
    double cost = 0;
    for (Vertex v = 0; v < graph.vertexCount(); ++v) cost += holds(v) ? 0 : prizes[v];
    if (cost >= least) continue;
    DisjointSets trees(graph.vertexCount());
    int count = std::popcount(set);
    for (const Edge& edge : edges) {
      if (!holds(edge.u) || !holds(edge.v) || !trees.unite(edge.u, edge.v)) continue;
      cost += edge.cost;
      --count;
    }
    if (count == 1) least = std::min(least, cost);
  }
  return least;
}

bool isForest(const Graph& graph, const std::vector<EdgeId>& edges) {
  DisjointSets sets(graph.vertexCount());
  return std::all_of(edges.begin(), edges.end(),
                     [&](EdgeId id) { return sets.unite(graph.edge(id).u, graph.edge(id).v); });
}

}  // namespace prizeforest::testing
