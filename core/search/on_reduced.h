#pragma once

#include <functional>

#include "common/budget.h"
#include "model/problem.h"

namespace prizeforest {

/// Improves a solution of a problem, or its bound.
using Improver = std::function<void(const Problem&, BoundedSolution&, Monitor&)>;

/// Reduces the problem with its part of so many steps, and has `work` improve on what is left of
/// `best` there. What that finds comes back to `best` and to the monitor, as for the whole problem.
void onReduced(const Problem& problem, BoundedSolution& best, Steps steps, Monitor& monitor,
               const Improver& work);

/// The forest with shortest paths for the required demands that it leaves unmet.
Solution repaired(const Problem& problem, Solution solution);

}  // namespace prizeforest
