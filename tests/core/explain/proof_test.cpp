#include "explain/proof.h"

#include <gtest/gtest.h>

#include <array>

#include "penalty/evaluate.h"
#include "support/brute_force.h"
#include "support/random_problem.h"

namespace prizeforest {
namespace {

TEST(Proof, SortsTightSetsByTheOptimumsEdgesThatTheyCut) {
  // The pair (0, 2) is required, by way of vertex 1. Two more pairs have small penalties.
  const Problem problem{
      Graph(5, {{0, 1, 10}, {1, 2, 10}, {2, 3, 1.5}, {3, 4, 99}}),
      {Demand::connect({0, 2}, kInfinity), Demand::connect({1, 3}, 1), Demand::connect({0, 4}, 2)}};
  Monitor monitor;
  // Not quite the optimum, which would pay the 1; but the standings do not depend on that.
  const Proof proof = proofFor(problem, evaluate(problem, {0, 1, 2}), monitor);
  ASSERT_GE(proof.sets.size(), 3U);
  EXPECT_EQ(proof.sets[0].standing, Standing::kMultiple);
  EXPECT_EQ(proof.sets[0].cutEdges, (std::vector<EdgeId>{0, 1}));
  EXPECT_EQ(proof.sets[1].standing, Standing::kSingle);
  EXPECT_EQ(proof.sets[2].standing, Standing::kPaid);
  EXPECT_EQ(proof.yMultiple, 0.5);
  EXPECT_EQ(proof.ySingle, 0.5);
  EXPECT_EQ(proof.tightPenalty, 3);
}

/// A required path of dear edges with cheap twigs: the optimum meets demands that the moats give
/// up.
Problem onRequiredPath(std::uint32_t seed) {
  Problem problem = testing::smallProblem(seed);
  const Index count = problem.graph.vertexCount();
  const Index onPath = count / 2 + 1;
  std::vector<Edge> edges;
  for (Vertex v = 1; v < count; ++v) {
    const double cost = problem.graph.edges()[v].cost;
    edges.push_back(v < onPath ? Edge{Vertex(v - 1), v, 10 + 4 * cost}
                               : Edge{Vertex(v - onPath), v, cost});
  }
  problem.graph = Graph(count, edges);
  problem.demands.push_back(Demand::connect({0, Vertex(onPath - 1)}, kInfinity));
  return problem;
}

TEST(Proof, EveryInequalityHoldsForEveryKind) {
  constexpr double kSlack = 1e-9;
  std::array<Index, 3> seen = {};
  for (std::uint32_t seed = 0; seed < 100 * testing::kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = seed % 3 == 0 ? testing::smallProblem(seed) : onRequiredPath(seed);
    Monitor monitor;
    const Proof proof = proofFor(problem, testing::optimumByEnumeration(problem), monitor);
    for (const TightSet& set : proof.sets) ++seen[static_cast<Index>(set.standing)];

    EXPECT_NEAR(proof.yPaid + proof.ySingle + proof.yMultiple, proof.tightPenalty, kSlack);
    EXPECT_GE(proof.optimum.value, proof.optimum.bound - kSlack);
    EXPECT_LE(proof.firstRound.value, 2 * proof.dual + proof.tightPenalty + kSlack);
    for (const Bounded& upper : {proof.firstRound, proof.trimmedOptimum, proof.answer}) {
      EXPECT_LE(upper.value, upper.bound + kSlack);
    }
    ASSERT_EQ(proof.laterRounds.has_value(), !proof.sets.empty());
    if (!proof.laterRounds) continue;
    EXPECT_LE(proof.laterRounds->value,
              2 * proof.trimmedOptimum.value + proof.tightPenalty + kSlack);
    EXPECT_LE(proof.laterRounds->value, proof.laterRounds->bound + kSlack);
    EXPECT_NEAR(proof.firstRound.bound + proof.laterRounds->bound, 2 * proof.answer.bound, kSlack);
  }
  for (const Index count : seen) EXPECT_GT(count, 20U);
}

}  // namespace
}  // namespace prizeforest
