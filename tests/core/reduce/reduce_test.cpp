#include "reduce/reduce.h"

#include <gtest/gtest.h>

#include "reduce/distance_tests.h"
#include "reduce/equivalents.h"
#include "reduce/terminal_tests.h"
#include "support/random_problem.h"
#include "support/sound_bounds.h"
#include "support/spanning_start.h"

// tests/core/solve/fuzz_test.cpp holds each test for one tree to enumeration.

namespace prizeforest::testing {
namespace {

using Edges = std::vector<EdgeId>;
using enum Fate;
using enum Minor::Goal;

constexpr double kMust = kInfinity;

struct MinorCase {
  MinorCase(Minor::Goal goal, const std::vector<double>& prizes, const std::vector<Edge>& edges,
            const Edges& start = {})
      : minor(Graph(sizeOf(prizes), edges), prizes, goal, start, Fates(edges.size()), budget) {}

  Monitor monitor;
  Budget budget{kEndlessSteps, monitor};
  Minor minor;
};

TEST(Minor, DropsDeadEndsAndMakesAChainOneEdge) {
  const MinorCase given(kForest, {kMust, 0, kMust, 0, 0},
                        {{0, 1, 3}, {1, 2, 3}, {1, 3, 1}, {0, 4, 1}, {4, 2, 1}}, {0, 1});
  ASSERT_EQ(given.minor.graph().vertexCount(), 2U);
  ASSERT_EQ(given.minor.graph().edgeCount(), 2U);
  EXPECT_EQ(given.minor.graph().costOf(given.minor.start()), 6);
  EXPECT_EQ(given.minor.lift(Edges{1}), (Edges{3, 4}));
}

TEST(Minor, MovesALeafsPrizeInwardsLessItsEdge) {
  // Vertex 2 pays for its edge with 4 to spare, and with that so does 1. Vertex 3 does not.
  const MinorCase given(kTree, {kMust, 1, 6, 2}, {{0, 1, 4}, {1, 2, 2}, {0, 3, 5}});
  EXPECT_EQ(given.minor.graph().edgeCount(), 0U);
  EXPECT_EQ(given.minor.fixedCost(), 4 + 2 + 2);
  EXPECT_EQ(given.minor.lift({}), (Edges{0, 1}));
}

TEST(Minor, TakesASmallPrizeOffItsChain) {
  const MinorCase given(kTree, {kMust, 2, kMust}, {{0, 1, 3}, {1, 2, 4}, {0, 2, 6}});
  EXPECT_EQ(given.minor.fixedCost(), 2);
  EXPECT_EQ(given.minor.graph().edge(0).cost, 3 + 4 - 2);
}

TEST(LongEdges, NeedAWholePathForAForestButOnlyEachStretchForATree) {
  const std::vector<Edge> triangle{{0, 1, 3}, {1, 2, 3}, {0, 2, 4}};
  MinorCase forest(kForest, {kMust, kMust, kMust}, triangle);
  EXPECT_EQ(longEdges(forest.minor, forest.budget), (Fates{kKeep, kKeep, kKeep}));
  MinorCase tree(kTree, {kMust, kMust, kMust}, triangle);
  EXPECT_EQ(longEdges(tree.minor, tree.budget), (Fates{kKeep, kKeep, kDelete}));
}

TEST(LongEdges, KeepOneOfTwoEqualEdgesAndAllOfTheStart) {
  const std::vector<Edge> parallel{{0, 1, 3}, {0, 1, 3}, {0, 1, 5}, {0, 1, 5}};
  MinorCase given(kForest, {kMust, kMust}, parallel, {3});
  EXPECT_EQ(longEdges(given.minor, given.budget), (Fates{kKeep, kDelete, kDelete, kKeep}));
}

TEST(VoronoiTests, ContractAnEdgeWhoseRivalsCostMoreThanTheWayToTheNextTerminal) {
  MinorCase given(kTree, {kMust, kMust, kMust, 0},
                  {{0, 3, 1}, {1, 3, 2}, {2, 3, 4}, {0, 1, 4}, {1, 2, 5}, {0, 2, 9}});
  const Fates fates = voronoiTests(given.minor, given.budget);
  EXPECT_EQ(fates[1], kContract);
  EXPECT_EQ(fates[5], kDelete);
  EXPECT_EQ(given.minor.prizes()[3], kMust);
}

TEST(Equivalents, ABalanceWithOneSourceIsAConnectDemand) {
  const auto kindOf = [](std::vector<Charge> charges, std::int64_t modulus) {
    return plainestFormOf(Demand::balance(std::move(charges), modulus, 1)).kind;
  };
  EXPECT_EQ(kindOf({{0, 3}, {1, -1}, {2, -2}}, 0), DemandKind::kConnect);
  EXPECT_EQ(kindOf({{0, 1}, {1, 2}, {2, 1}}, 2), DemandKind::kConnect);
  EXPECT_EQ(kindOf({{0, 1}, {1, 1}, {2, -1}, {3, -1}}, 0), DemandKind::kBalance);
  EXPECT_EQ(kindOf({{0, 3}, {1, -1}, {2, -1}, {3, -1}}, 2), DemandKind::kBalance);
}

TEST(ReducedProblem, KeepsTheOptimumUnderEveryPenaltyAndPins) {
  for (std::uint32_t seed = 0; seed < 40 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const auto flavour = static_cast<Flavour>(seed % kFlavourCount);
    const Problem problem =
        withPinnedEdges(randomProblem({flavour, seed % 3 == 0, 8, 3, 1 + seed % 4}, seed), seed);
    expectSoundReduction(problem, spanningStart(problem).solution,
                         optimumByEnumeration(problem).cost(), 1e-9);
  }
}

}  // namespace
}  // namespace prizeforest::testing
