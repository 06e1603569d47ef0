#pragma once

#include <gtest/gtest.h>

#include <algorithm>

#include "bounds/forest_bound.h"
#include "check/bound_check.h"
#include "reduce/reduced_problem.h"
#include "support/brute_force.h"

namespace prizeforest::testing {

/// Holds several passes of the forest bound to the optimum. Returns the last certificate.
inline Certificate expectSoundBounds(const Problem& problem, const Solution& guide,
                                     const Solution& optimum, double rounding,
                                     Steps steps = 10'000'000) {
  Monitor monitor;
  Budget budget(steps, monitor);
  ForestBound bound(problem, guide, budget);
  Certificate certificate;
  const double most = optimum.cost() + rounding;
  for (Index pass = 0; pass < 4; ++pass) {
    EXPECT_LE(bound.pass(guide, certificate), most);
    EXPECT_LE(check::provenBound(problem, certificate), most);
  }
  return certificate;
}

/// The reduced problem has the optimum of the whole, and its own optimum lifts to one of that.
inline void expectSoundReduction(const Problem& problem, const Solution& start, double optimum,
                                 double rounding) {
  Monitor monitor;
  Budget budget(kEndlessSteps, monitor);
  const ReducedProblem reduced = ReducedProblem::ofForest(problem, start, budget);
  const Solution best = optimumByEnumeration(reduced.problem);
  EXPECT_NEAR(reduced.fixedCost() + best.cost(), optimum, rounding);
  const Solution lifted = reduced.lift(best);
  EXPECT_TRUE(isForest(problem.graph, lifted.edges));
  EXPECT_NEAR(lifted.cost(), optimum, rounding);
  EXPECT_LE(reduced.start.solution.cost(), start.cost() + rounding);
}

}  // namespace prizeforest::testing
