#include <gtest/gtest.h>

#include <cmath>

#include "lp/penalty_model.h"
#include "solve/with_lp.h"
#include "support/brute_force.h"
#include "support/random_problem.h"
#include "support/tableau_solver.h"

namespace prizeforest::testing {
namespace {

RoundedSolution byRounding(const Problem& problem) {
  TableauSolver solver;
  Monitor monitor;
  return solveByRounding(problem, Engine::kAuto, solver, monitor);
}

/// The least, over all sets that split the demand, of the fractions across the boundary.
double thinnestCut(const Graph& graph, const Demand& demand, const std::vector<double>& fractions) {
  double thinnest = kInfinity;
  for (Index set = 0; set < Index{1} << graph.vertexCount(); ++set) {
    std::int64_t sum = 0;
    for (const Charge& charge : demand.charges) sum += (set >> charge.vertex & 1U) * charge.amount;
    if (!demand.isSplitBy(sum)) continue;
    double across = 0;
    for (EdgeId id = 0; id < graph.edgeCount(); ++id) {
      across += ((set >> graph.edge(id).u ^ set >> graph.edge(id).v) & 1U) * fractions[id];
    }
    thinnest = std::min(thinnest, across);
  }
  return thinnest;
}

TEST(Rounding, KeepsItsFactorOverABoundThatHolds) {
  const double factor = 1 / (1 - std::exp(-0.5));
  for (std::uint32_t seed = 0; seed < 30 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = smallProblem(seed);
    if (!PenaltyModel::covers(problem)) continue;
    const BoundedSolution best = byRounding(problem).best;
    EXPECT_LE(best.solution.cost(), factor * best.lowerBound);
    EXPECT_LE(best.lowerBound, optimumByEnumeration(problem).cost() * (1 + 1e-11));
    EXPECT_TRUE(isForest(problem.graph, best.solution.edges));
  }
}

TEST(Rounding, FractionsCrossEverySetThatSplitsARequiredDemand) {
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    const Flavour flavour = seed % 4 == 0 ? Flavour::kGroups : Flavour::kBalance;
    Problem problem = randomProblem({flavour, false, 9, 12, 2}, seed);
    for (Demand& demand : problem.demands) demand.penalty = kInfinity;
    const std::vector<double> fractions = byRounding(problem).fractions;
    for (const Demand& demand : problem.demands) {
      EXPECT_GE(thinnestCut(problem.graph, demand, fractions), 1 - 1e-6);
    }
  }
}

TEST(Rounding, GivesUpTheDemandThatTheRelaxationLeavesUnmet) {
  const Graph path(3, {{0, 1, 2}, {1, 2, 9}});
  const auto [best, fractions, unmet, stages] =
      byRounding({path, {Demand::connect({0, 1}, 5), Demand::connect({0, 2}, 4)}});
  EXPECT_EQ(fractions, (std::vector<double>{1, 0}));
  EXPECT_EQ(best.solution.unmet, std::vector<DemandId>{1});
  EXPECT_EQ(best.lowerBound, 6);
}

}  // namespace
}  // namespace prizeforest::testing
