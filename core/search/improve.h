#pragma once

#include "common/budget.h"
#include "model/monitor.h"
#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest {

/// The work that this effort allows.
Steps stepsFor(const Problem& problem, double effort);

/// Searches for a cheaper solution and a higher bound than `start`, which meets every required
/// demand. Neither is ever worse than the start's.
///
/// `effort` scales the work allowed: 1 is the default and 0 is none. `seed` picks the search's
/// course. The result depends on nothing but the arguments, unless the monitor says that time is
/// up.
BoundedSolution improve(const Problem& problem, BoundedSolution start, double effort,
                        Monitor& monitor, std::uint64_t seed = 0);

}  // namespace prizeforest
