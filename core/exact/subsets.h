#pragma once

#include <functional>
#include <vector>

#include "model/monitor.h"
#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest {

/// Work that nobody notices: about a twentieth of a second.
inline constexpr double kUnnoticedWork = 5e7;

/// The steps, of about a nanosecond each, that `proveBySubsets` needs for its tables. Infinite if
/// they would not fit in memory. The search that follows is usually shorter, but has no such bound.
double subsetWork(const Problem& problem);

/// Is shown a forest, and returns the ceiling from then on, which must not rise.
using Visitor = std::function<double(std::vector<EdgeId>)>;

/// Dynamic programming over the subsets of the terminals, under any penalty. For each forest below
/// the ceiling, it visits one that is no worse in edge cost or in penalty. It does not start if
/// `subsetWork` is above `mostWork`. Returns false if so, or if the work or the time runs out.
bool forEachForestBelow(const Problem& problem, double ceiling, const Visitor& visit,
                        double mostWork, Monitor& monitor);

/// Makes `best`, which must meet the required demands, optimal and proven so by that means, or else
/// returns false and leaves it no worse.
bool proveBySubsets(const Problem& problem, BoundedSolution& best, double mostWork,
                    Monitor& monitor);

}  // namespace prizeforest
