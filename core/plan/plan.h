#pragma once

#include "solve/solve.h"
#include "whatif/optimiser.h"
#include "whatif/plain_problem.h"

// The best forest on one side of a limit. This lies outside the paper, and has no factor 2.

namespace prizeforest {

struct Plan {
  Solution solution;
  /// No forest within the limit has less of what is sought.
  double bound = 0;
  bool proven = false;
};

/// How hard to work. `optimise` serves for the solves that the bound rests on.
struct PlanMeans {
  Options options;
  Optimiser optimise;
  Monitor& monitor;
  /// Edges to go on from. If they are a plan, the result is no worse.
  std::vector<EdgeId> start = {};
};

/// The least penalty for edges that cost at most `budget`. Throws a Refusal.
Plan planWithin(const PlainProblem& plain, double budget, const PlanMeans& means);

/// The cheapest edges that avoid this share of the penalty for no edges at all, in which required
/// demands have no part of their own. Throws a Refusal.
Plan planToCover(const PlainProblem& plain, double share, const PlanMeans& means);

}  // namespace prizeforest
