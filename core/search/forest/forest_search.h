#pragma once

#include <functional>

#include "common/budget.h"
#include "common/random.h"
#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest {

/// Tears down and rebuilds parts of the forest, under any penalty, until the work is exhausted or
/// the start's bound is reached. If some demands are `favoured`, it sets out from a new forest for
/// just those. `onBetter` hears of that forest, and of each that beats all before it.
Solution searchForest(const Problem& problem, const BoundedSolution& start,
                      std::span<const DemandId> favoured, Random& random, Budget& budget,
                      const std::function<void(const Solution&)>& onBetter);

}  // namespace prizeforest
