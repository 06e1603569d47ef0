#pragma once

#include "model/monitor.h"
#include "model/problem.h"

namespace prizeforest {

/// Branch and bound for a problem that `asPrizes` covers; any other is left alone. It takes a few
/// seconds at most, and far less where it has no prospect.
void proveByBranching(const Problem& problem, BoundedSolution& best, Monitor& monitor);

}  // namespace prizeforest
