#include "plan/plan.h"

#include <gtest/gtest.h>

#include "penalty/evaluate.h"
#include "support/brute_force.h"
#include "support/random_problem.h"
#include "support/refusal_of.h"

namespace prizeforest::testing {
namespace {

Plan planned(const Problem& problem, decltype(planWithin) planner, double limit, double effort) {
  Monitor monitor;
  const Options options{.effort = effort};
  const Optimiser optimise = [&](const Problem& priced) {
    return BoundedSolution(solve(priced, options, monitor));
  };
  return planner(PlainProblem(problem, {}), limit, {options, optimise, monitor});
}

double leastPenaltyByEnumeration(const Problem& problem, double budget) {
  double least = kInfinity;
  for (Index subset = 0; subset < Index{1} << problem.graph.edgeCount(); ++subset) {
    std::vector<EdgeId> edges;
    for (EdgeId id = 0; id < problem.graph.edgeCount(); ++id) {
      if ((subset >> id & 1U) != 0) edges.push_back(id);
    }
    if (!clearlyLess(budget, problem.graph.costOf(edges)) && isForest(problem.graph, edges))
      least = std::min(least, evaluate(problem, edges).penalty);
  }
  return least;
}

TEST(Plan, IsTheBestWithinItsBudgetAndTrulyBoundedAtAnyEffort) {
  for (std::uint32_t seed = 0; seed < fuzzRuns(112); ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = smallProblem(seed);
    const double budget = joiningAll(problem).edgeCost * (1 + seed % 5) / 6;
    const double least = leastPenaltyByEnumeration(problem, budget);
    if (least == kInfinity) {
      EXPECT_THROW(planned(problem, planWithin, budget, 1), Refusal);
      continue;
    }
    const Plan plan = planned(problem, planWithin, budget, 1);
    EXPECT_TRUE(plan.proven && isForest(problem.graph, plan.solution.edges));
    EXPECT_NEAR(plan.solution.penalty, least, 1e-9);
    EXPECT_LE(plan.solution.edgeCost, budget + 1e-9);
    // This effort is too small to enumerate, so the search and the Lagrangian bound are tested.
    if (evaluate(problem, {}).penalty == kInfinity) continue;
    const Plan searched = planned(problem, planWithin, budget, 1e-9);
    EXPECT_LE(searched.solution.edgeCost, budget + 1e-9);
    EXPECT_LE(searched.bound, least + 1e-9);
  }
}

/// Homes of penalty 1 on spurs of cost 1, at the end of a trunk of cost 10.
Problem village(Index homes) {
  std::vector<Edge> edges{{Vertex(0), Vertex(1), 10}};
  std::vector<Demand> demands;
  for (Vertex home = 2; home < homes + 2; ++home) {
    edges.push_back({Vertex(1), home, 1});
    demands.push_back(Demand::reach(home, 1));
  }
  return {Graph(homes + 2, edges), demands, {}, Vertex(0)};
}

TEST(Plan, FillsTheGapBetweenAllAndNothing) {
  const Plan within = planned(village(60), planWithin, 35, 0.1);
  EXPECT_EQ(within.solution.penalty, 35);
  // The line from nothing to all passes 35 at a penalty of 30.
  EXPECT_EQ(within.bound, 30);
  EXPECT_EQ(planned(village(60), planToCover, 0.5, 0.1).solution.edgeCost, 40);
  EXPECT_EQ(planned(village(60), planWithin, 1000, 0.1).solution.edgeCost, 70);
}

TEST(Plan, SeesSmallAmountsBesideAnIslandsHugePenalty) {
  const Problem problem{Graph(4, {{Vertex(0), Vertex(1), 2}, {Vertex(0), Vertex(2), 2}}),
                        {Demand::reach(1, 3), Demand::reach(2, 4), Demand::reach(3, 1e15)},
                        {},
                        Vertex(0)};
  EXPECT_EQ(planned(problem, planWithin, 3, 1).solution.edges, std::vector{EdgeId(1)});
  EXPECT_EQ(refusalOf([&] { planned(problem, planToCover, 0.5, 1); })->reason,
            Reason::kCannotBeCovered);
}

}  // namespace
}  // namespace prizeforest::testing
