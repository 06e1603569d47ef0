#pragma once

#include "lp/rounding.h"
#include "solve/primal_dual.h"

// The algorithms that need a linear programming solver, which is loaded only for them.

namespace prizeforest {

/// `lp-rounding`. Throws a Refusal.
RoundedSolution solveByRounding(const Problem& problem, Engine engine, LpSolver& solver,
                                Monitor& monitor);

/// The part of `exact` that needs no such solver: dynamic programming, where that is likely to be
/// quicker than `proveByCuts` or is the only way. Throws a Refusal if neither can finish.
void proveWithoutLp(const Problem& problem, BoundedSolution& best, Monitor& monitor);

/// The rest of `exact`: reductions, and then `proveByCuts`. Throws a Refusal.
void proveWithLp(const Problem& problem, BoundedSolution& best, LpSolver& solver, Monitor& monitor);

}  // namespace prizeforest
