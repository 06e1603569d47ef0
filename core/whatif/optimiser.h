#pragma once

#include <functional>

#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest {

/// Finds the optimum, or comes as near as it can. Throws a Refusal.
using Optimiser = std::function<BoundedSolution(const Problem&)>;

}  // namespace prizeforest
