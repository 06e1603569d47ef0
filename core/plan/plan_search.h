#pragma once

#include <span>

#include "common/budget.h"
#include "common/random.h"
#include "model/problem.h"
#include "plan/incumbent.h"

namespace prizeforest {

/// Cuts or grows each of `starts` to the incumbent's limit, and then tears down and rebuilds parts
/// of the best, until the work is exhausted. At `factor`, what fits the limit should just pay.
void searchPlans(const Problem& problem, double factor, std::span<const Solution> starts,
                 Incumbent& incumbent, Random& random, Budget& work);

}  // namespace prizeforest
