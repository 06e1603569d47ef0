#pragma once

#include <vector>

#include "moats/pruning.h"
#include "solve/round.h"

namespace prizeforest {

/// The edges that the round grew and did not keep, in an order that its pruning could take.
std::vector<Pruning> pruningsOf(const Graph& graph, const Round& round);

}  // namespace prizeforest
