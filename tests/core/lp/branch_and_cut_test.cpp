#include "lp/branch_and_cut.h"

#include <gtest/gtest.h>

#include "bounds/tree_classes.h"
#include "exact/subsets.h"
#include "lp/penalty_model.h"
#include "model/refusal.h"
#include "support/brute_force.h"
#include "support/random_problem.h"
#include "support/spanning_start.h"
#include "support/tableau_solver.h"

namespace prizeforest::testing {
namespace {

BoundedSolution byCuts(const Problem& problem, Monitor&& monitor = Monitor()) {
  TableauSolver solver;
  BoundedSolution best = spanningStart(problem);
  proveByCuts(problem, best, solver, monitor);
  return best;
}

void expectProven(const Problem& problem, double optimum) {
  const BoundedSolution best = byCuts(problem);
  EXPECT_NEAR(best.solution.cost(), optimum, 1e-11 * optimum);
  EXPECT_TRUE(best.isOptimal());
  EXPECT_TRUE(isForest(problem.graph, best.solution.edges));
}

double bySubsets(const Problem& problem) {
  Monitor monitor;
  BoundedSolution best = spanningStart(problem);
  EXPECT_TRUE(proveBySubsets(problem, best, kInfinity, monitor));
  return best.solution.cost();
}

/// Terminals 0 to 6 are the points of the Fano plane, each joined to its three lines at cost 2.5,
/// and each line to terminal 14 at cost 1. Three lines cover the points, but so do thirds of all
/// seven.
Problem fanoCover() {
  std::vector<Edge> edges;
  for (int line = 0; line < 7; ++line) {
    edges.push_back({14, 7 + line, 1});
    for (const int step : {0, 1, 3}) edges.push_back({7 + line, (line + step) % 7, 2.5});
  }
  return {Graph(15, edges), {Demand::connect({14, 0, 1, 2, 3, 4, 5, 6}, kInfinity)}};
}

TEST(BranchAndCut, MatchesEnumerationUnderEveryLinearPenalty) {
  for (std::uint32_t seed = 0; seed < 30 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = smallProblem(seed);
    if (PenaltyModel::covers(problem)) expectProven(problem, optimumByEnumeration(problem).cost());
  }
}

TEST(BranchAndCut, AgreesWithSubsetsOnLargerGraphs) {
  for (std::uint32_t seed = 0; seed < 6 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const auto flavour = static_cast<Flavour>(seed % kFlavourCount);
    const Problem problem = randomProblem({flavour, seed % 3 == 0, 12, 10, 4}, seed);
    if (PenaltyModel::covers(problem)) expectProven(problem, bySubsets(problem));
  }
}

TEST(BranchAndCut, WakesTheTreesThatAPoorStartLacks) {
  // A fault in the pricing shows in only one case of thousands.
  for (std::uint32_t seed = 0; seed < 100 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    // With so many demands, some vertices are hubs.
    const auto flavour = static_cast<Flavour>(seed % kFlavourCount);
    const Problem problem = randomProblem({flavour, seed % 3 == 0, 7, 3, 8 + seed % 9}, seed);
    if (!PenaltyModel::covers(problem)) continue;
    const double optimum = optimumByEnumeration(problem).cost();
    expectProven(problem, optimum);
    BoundedSolution best{evaluate(problem, {}), 0};
    if (best.solution.cost() == kInfinity) continue;
    TableauSolver solver;
    Monitor monitor;
    proveByCuts(problem, best, solver, monitor);
    EXPECT_NEAR(best.lowerBound, optimum, 1e-11 * optimum);
    EXPECT_TRUE(best.isOptimal());
  }
}

TEST(BranchAndCut, MakesAJunctionAHub) {
  constexpr Index kVertices = 7;
  constexpr Index kSpokes = 40;
  for (std::uint32_t seed = 0; seed < kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    Problem problem = randomProblem({static_cast<Flavour>(seed), false, kVertices, 3, 3}, seed);
    if (!PenaltyModel::covers(problem)) continue;
    const double optimum = optimumByEnumeration(problem).cost();
    std::vector<Edge> edges(problem.graph.edges().begin(), problem.graph.edges().end());
    for (Index i = 0; i < kSpokes; ++i)
      edges.push_back({Vertex(seed % 3), Vertex(kVertices + i), 1});
    problem.graph = Graph(kVertices + kSpokes, edges);
    ASSERT_TRUE(isJunction(problem.graph, Vertex(seed % 3)));
    expectProven(problem, optimum);
  }
}

TEST(BranchAndCut, BranchesWhereTheRelaxationIsFractional) {
  expectProven(fanoCover(), 3 + 7 * 2.5);
}

TEST(BranchAndCut, KeepsAValidBoundWheneverItIsStopped) {
  struct Countdown : Monitor {
    explicit Countdown(int asks) : asks(asks) {}
    bool timeIsUp() override { return asks-- <= 0; }
    int asks;
  };
  const Problem problem = fanoCover();
  int unproven = 0;
  for (int asks = 0; asks < 300; asks += 1 + asks / 4) {
    const BoundedSolution best = byCuts(problem, Countdown(asks));
    EXPECT_LE(best.lowerBound, 20.5);
    EXPECT_LT(best.solution.cost(), kInfinity);
    unproven += best.lowerBound > 0 && !best.isOptimal() ? 1 : 0;
  }
  EXPECT_GT(unproven, 0);
}

TEST(BranchAndCut, SeesASmallSavingBesideAHugeCost) {
  const Graph graph(4, {{0, 1, 1e10}, {1, 3, 1}, {1, 2, 0.25}, {2, 3, 0.5}});
  expectProven({graph, {Demand::connect({0, 3}, kInfinity)}}, 1e10 + 0.75);
}

TEST(BranchAndCut, RefusesEntropy) {
  const Problem problem{Graph(2, {{0, 1, 1}}), {}, {{RuleKind::kEntropy, {{0, 1}, {1, 1}}, 2}}};
  EXPECT_THROW(byCuts(problem), Refusal);
}

}  // namespace
}  // namespace prizeforest::testing
