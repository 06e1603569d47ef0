#pragma once

#include "model/monitor.h"
#include "model/prizes.h"
#include "solve/primal_dual.h"
#include "solve/round.h"

namespace prizeforest {

/// The prize-collecting tree of Goemans and Williamson with strong pruning, rooted or not.
/// Within twice the optimum, in one round.
Rounds goemansWilliamson(const Problem& problem, const Prizes& prizes, Monitor& monitor);

/// Their method, after Agrawal, Klein and Ravi, for demands that are all required: grow the moats
/// that split one, and remove each edge that none needs. Within twice the optimum.
Rounds constrainedForest(const Problem& problem, Engine engine, Monitor& monitor);

}  // namespace prizeforest
