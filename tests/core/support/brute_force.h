#pragma once

#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest::testing {

/// Tries every forest, with every vertex as the root where that is free.
Solution optimumByEnumeration(const Problem& problem);

/// The least edge cost plus prizes left out of one tree, by a spanning tree on every set of
/// vertices.
double cheapestTreeByEnumeration(const Graph& graph, const std::vector<double>& prizes);

bool isForest(const Graph& graph, const std::vector<EdgeId>& edges);

}  // namespace prizeforest::testing
