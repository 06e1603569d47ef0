#include "model/partition.h"

#include "model/disjoint_sets.h"
#include "model/sorting.h"

namespace prizeforest {
namespace {

Partition labelsOf(DisjointSets& sets, Index vertexCount) {
  Partition labels(vertexCount);
  for (Vertex v = 0; v < vertexCount; ++v) labels[v] = sets.find(v);
  return labels;
}

}  // namespace

Partition componentsOf(const Graph& graph, std::span<const EdgeId> edges) {
  DisjointSets sets(graph.vertexCount());
  for (const EdgeId id : edges) sets.unite(graph.edge(id).u, graph.edge(id).v);
  return labelsOf(sets, graph.vertexCount());
}

Partition componentsOf(const Graph& graph) {
  DisjointSets sets(graph.vertexCount());
  for (const Edge& edge : graph.edges()) sets.unite(edge.u, edge.v);
  return labelsOf(sets, graph.vertexCount());
}

std::vector<EdgeId> withoutCycles(const Graph& graph, std::span<const EdgeId> edges) {
  DisjointSets trees(graph.vertexCount());
  std::vector<EdgeId> forest;
  for (const EdgeId id : edges) {
    if (trees.unite(graph.edge(id).u, graph.edge(id).v)) forest.push_back(id);
  }
  return forest;
}

std::vector<EdgeId> minimumSpanningForest(const Graph& graph, std::vector<EdgeId> edges) {
  sortByKey(std::span(edges), [&](EdgeId id) { return graph.edge(id).cost; });
  return withoutCycles(graph, edges);
}

Family partsOf(const Partition& partition) {
  Family parts;
  std::vector<Index> place(partition.size(), kNone);
  for (Vertex v = 0; v < sizeOf(partition); ++v) {
    Index& part = place[partition[v]];
    if (part == kNone) {
      part = sizeOf(parts);
      parts.emplace_back();
    }
    parts[part].push_back(v);
  }
  return parts;
}

}  // namespace prizeforest
