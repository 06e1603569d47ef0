#pragma once

#include <functional>

#include "improve/shared/budget.h"
#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest {

/// Tears down and rebuilds parts of the forest, under any penalty, until the work is exhausted or
/// the start's bound is reached. `onBetter` hears of each solution that beats all before it.
void searchForest(const Problem& problem, const BoundedSolution& start, Budget& budget,
                  const std::function<void(const Solution&)>& onBetter);

}  // namespace prizeforest
