#pragma once

#include <functional>

#include "common/budget.h"
#include "common/random.h"
#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest {

/// Takes turns at searching for a cheaper forest and raising the bound, each steered by the other,
/// until the budget is spent or the forest is proven optimal. The first round of turns takes
/// `firstRound` steps. `onBetter` is called whenever `best` has changed.
void improveForest(const Problem& problem, BoundedSolution& best, Steps firstRound, Random& random,
                   Budget& budget, const std::function<void()>& onBetter);

}  // namespace prizeforest
