#pragma once

#include <span>
#include <vector>

#include "model/graph.h"

namespace prizeforest {

/// For each vertex, the label of its part. Labels are below the number of vertices.
using Partition = std::vector<Index>;

/// A family of vertex sets: what the paper's penalty function takes.
using Family = std::vector<std::vector<Vertex>>;

Partition componentsOf(const Graph& graph, std::span<const EdgeId> edges);
Partition componentsOf(const Graph& graph);

/// Those of the edges, in their order, that close no cycle with the ones before.
std::vector<EdgeId> withoutCycles(const Graph& graph, std::span<const EdgeId> edges);
/// The cheapest of these edges that join all that they join.
std::vector<EdgeId> minimumSpanningForest(const Graph& graph, std::vector<EdgeId> edges);

Family partsOf(const Partition& partition);

}  // namespace prizeforest
