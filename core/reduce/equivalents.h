#pragma once

#include <vector>

#include "model/problem.h"

// Demands and rules that only say "connect these" in other words. The bounds know that form best.

namespace prizeforest {

/// A balance demand as a connect demand, if it has just two charges that matter, or one source or
/// one sink for all the others. Any other demand as it is.
Demand plainestFormOf(const Demand& demand);

/// Whether this is an entropy rule with just two vertices that have a weight.
bool isPairInDisguise(const Rule& rule);

/// The problem without such rules, and with a demand for each after its own.
Problem withPairsForEntropy(Problem problem);

}  // namespace prizeforest
