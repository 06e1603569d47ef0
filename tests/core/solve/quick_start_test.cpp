#include "solve/quick_start.h"

#include <gtest/gtest.h>

#include "penalty/evaluate.h"
#include "solve/solve.h"
#include "support/brute_force.h"
#include "support/random_problem.h"

namespace prizeforest::testing {
namespace {

/// 150 prizes without a root, and one small rule.
Problem manyRoots() {
  Problem problem = randomProblem({Flavour::kFreeRoot, false, 300, 300, 150}, 1);
  for (Demand& demand : problem.demands) demand.penalty = std::min(demand.penalty, 16.0);
  problem.rules.push_back({RuleKind::kAny, {{1}, {2}}, 5});
  return problem;
}

TEST(FreeRoot, TheRoundsFromOneRootBoundEveryRoot) {
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Problem problem = randomProblem({Flavour::kMixed, seed % 2 == 0, 6, 2, 6}, seed);
    problem.root = kNone;
    const double optimum = optimumByEnumeration(problem).cost();
    Monitor monitor;
    for (const Vertex root : problem.candidateRoots()) {
      const Rounds rounds = recursivePcf(Penalty(problem, root), Engine::kAuto, monitor);
      EXPECT_LE(boundForAnyRoot(rounds), optimum + 1e-9);
    }
  }
}

TEST(FreeRoot, ASearchTriesOneRootAndProvesItsFactor) {
  const Problem problem = manyRoots();
  Monitor monitor;
  const double boundOfAllRoots = solve(problem, {Algorithm::kRecursive}, monitor).lowerBound;
  const Rounds first = solve(problem, {.effort = 0, .keepsRounds = true}, monitor);
  EXPECT_EQ(first.lowerBound, boundForAnyRoot(first));
  EXPECT_LT(first.lowerBound, boundOfAllRoots);
  EXPECT_LE(first.solution.cost(), 2 * first.lowerBound);
  const Rounds result = solve(problem, {.effort = 0.05}, monitor);
  EXPECT_LE(result.solution.cost(), 2 * result.lowerBound);
}

TEST(FreeRoot, StopsTryingRootsWhenTheTimeIsUp) {
  struct NoTime : Monitor {
    bool timeIsUp() override { return true; }
  } noTime;
  const Problem problem = manyRoots();
  const Rounds result = solve(problem, {Algorithm::kRecursive}, noTime);
  EXPECT_EQ(result.solution.root, problem.candidateRoots().front());
  EXPECT_EQ(result.lowerBound, boundForAnyRoot(result));
}

TEST(QuickStart, LeavesOutOnlyAnEntropyRuleThatIsSmall) {
  Problem problem = randomProblem({Flavour::kPairs, false, 200, 200, 100}, 1);
  problem.rules.push_back({RuleKind::kEntropy, {}, 1});
  for (Index v = 0; v < 200; ++v) problem.rules[0].members.push_back({v, 1});
  Monitor monitor;
  const std::optional<Rounds> start = quickStart(problem, Engine::kAuto, monitor);
  ASSERT_TRUE(start);
  EXPECT_EQ(start->solution.cost(), evaluate(problem, start->solution.edges).cost());
  problem.rules[0].amount = 1000;
  EXPECT_FALSE(quickStart(problem, Engine::kAuto, monitor));
}

TEST(QuickStart, TakesEntropyOnTwoVerticesAsAPairAtAnySize) {
  Problem problem = randomProblem({Flavour::kPairs, false, 2000, 0, 1000}, 1);
  problem.rules.push_back({RuleKind::kEntropy, {{0, 1}, {1, 1}}, 1e6});
  Monitor monitor;
  EXPECT_EQ(quickStart(problem, Engine::kAuto, monitor).value().solution.ruleCharges[0], 0);
}

}  // namespace
}  // namespace prizeforest::testing
