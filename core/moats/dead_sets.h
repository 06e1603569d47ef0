#pragma once

#include <vector>

#include "moats/laminar_family.h"
#include "model/graph.h"

namespace prizeforest {

/// The family with only the dead sets as tight: those without the root that ran out of prizes
/// while they were components.
LaminarFamily withDeadSets(LaminarFamily family, Vertex root);

/// The pruning of Goemans and Williamson: the root's tree, less each dead set that hangs by one
/// edge.
std::vector<EdgeId> pruneDeadSets(const Graph& graph, const LaminarFamily& family, Vertex root);

/// For each vertex, whether a dead set holds it.
std::vector<bool> deadVertices(const LaminarFamily& family, Vertex root);

}  // namespace prizeforest
