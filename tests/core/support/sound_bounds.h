#pragma once

#include <gtest/gtest.h>

#include <algorithm>

#include "check/bound_check.h"
#include "improve/bounds/forest_bound.h"

namespace prizeforest::testing {

/// Holds several passes of the forest bound, and the reductions after each, to an optimum that has
/// no edge to spare. Returns the last certificate.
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
    if (!bound.seesWholePenalty() || guide.cost() <= most) continue;
    const ForestBound::Survey survey = bound.survey(guide);
    for (const EdgeId id : optimum.edges) EXPECT_LE(survey.withEdge[id], most);
    for (const DemandId id : optimum.unmet) EXPECT_LE(survey.withoutDemand[id], most);
  }
  return certificate;
}

}  // namespace prizeforest::testing
