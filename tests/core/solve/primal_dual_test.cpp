#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "check/dual_check.h"
#include "check/forest_check.h"
#include "check/literal_penalty.h"
#include "solve/solve.h"
#include "support/brute_force.h"
#include "support/random_problem.h"

namespace prizeforest {
namespace {

using testing::Flavour;

constexpr double kRounding = 1e-9;

Rounds solveBy(const Problem& problem, Algorithm algorithm, Engine engine = Engine::kAuto) {
  Monitor monitor;
  return solve(problem, {algorithm, engine}, monitor);
}

void expectSound(const Problem& problem, const Rounds& result, double factor, double optimum) {
  const Solution& solution = result.solution;
  const check::ForestCheck checked = check::checkForest(problem, solution.root, solution.edges);
  EXPECT_TRUE(checked.isForest);
  EXPECT_NEAR(checked.cost, solution.cost(), kRounding);
  EXPECT_LE(solution.cost(), factor * optimum + kRounding);
  EXPECT_LE(result.lowerBound, optimum + kRounding);
}

void expectFeasibleDual(const Problem& problem, const Round& round) {
  check::Dual dual{{round.moats.parent.begin(), round.moats.parent.end()}, {}};
  for (MoatId moat = 0; moat < round.moats.size(); ++moat) dual.y.push_back(round.moats.y(moat));
  EXPECT_EQ(check::checkDual(problem, round.solution.root, dual), check::Verdict::kFeasible);
}

TEST(PrimalDual, KeepsItsFactorsAndFeasibleDualsForEveryKind) {
  for (std::uint32_t seed = 0; seed < 120 * testing::kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = testing::smallProblem(seed);
    const double optimum = testing::optimumByEnumeration(problem).cost();
    const Rounds recursive = solveBy(problem, Algorithm::kRecursive);
    expectSound(problem, recursive, 2, optimum);
    expectSound(problem, solveBy(problem, Algorithm::kSsw), 3, optimum);
    for (const Round& round : recursive.rounds) expectFeasibleDual(problem, round);
  }
}

TEST(PrimalDual, EachRoundPaysExactlyForALargestTightFamily) {
  for (std::uint32_t seed = 0; seed < 60 * testing::kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = testing::smallProblem(seed);
    Family paid;
    for (const Round& round : solveBy(problem, Algorithm::kRecursive).rounds) {
      const LaminarFamily& moats = round.moats;
      const auto penaltyOf = [&](const Family& f) {
        return check::literalPenalty(problem, round.solution.root, f);
      };
      for (MoatId moat = 0; moat < moats.size(); ++moat) {
        if (moats.isTight(moat)) paid.push_back(moats.verticesOf(moat));
      }
      EXPECT_NEAR(penaltyOf(paid) - round.paidBefore, moats.tightDual(), kRounding);
      EXPECT_LE(round.solution.edgeCost, 2 * round.dual + kRounding);
      EXPECT_LE(round.solution.penalty, penaltyOf(paid) + kRounding);
      for (MoatId moat = 0; moat < moats.size(); ++moat) {
        if (moats.isTight(moat)) continue;
        Family larger = paid;
        larger.push_back(moats.verticesOf(moat));
        EXPECT_GT(penaltyOf(larger) - penaltyOf(paid), moats.y(moat) + kRounding);
      }
    }
  }
}

TEST(PrimalDual, BothEnginesGrowTheSameMoatsEvenWithTies) {
  for (std::uint32_t seed = 0; seed < 528; ++seed) {
    SCOPED_TRACE(seed);
    const Index size = 6 + seed / 22 % 6 * 5;
    Problem problem = testing::randomProblem(
        {static_cast<Flavour>(seed % 11), seed % 22 < 11, size, size, size / 2}, seed);
    problem.root = 0;
    const Rounds flow = solveBy(problem, Algorithm::kRecursive, Engine::kFlow);
    const Rounds oracle = solveBy(problem, Algorithm::kRecursive, Engine::kOracle);
    ASSERT_EQ(flow.rounds.size(), oracle.rounds.size());
    for (Index i = 0; i < sizeOf(flow.rounds); ++i) {
      EXPECT_NEAR(flow.rounds[i].dual, oracle.rounds[i].dual, kRounding);
      EXPECT_EQ(flow.rounds[i].solution.edges, oracle.rounds[i].solution.edges);
      EXPECT_EQ(flow.rounds[i].moats.parent, oracle.rounds[i].moats.parent);
    }
    if (seed % 6 == 5 && size > 20 && isCappedSum(problem))
      expectFeasibleDual(problem, flow.rounds.front());
  }
}

TEST(PrimalDual, BothEnginesAgreeWhereManyMoatsShareOneRule) {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    Problem problem = testing::randomProblem({Flavour::kPairs, seed % 2 == 0, 80, 40, 60}, seed);
    Rule rule{static_cast<RuleKind>(seed / 2 % 5), {}, 5.0 + seed};
    if (rule.kind == RuleKind::kCurve) {
      using enum Operation;
      rule.formula = Formula({{kX}, {kSqrt}, {kNumber, seed / 3.0}, {kMultiply}});
    }
    if (rule.kind == RuleKind::kTiered) rule.steps = {9, 7, 4, 2, 1, 0};
    const bool weighted = rule.kind != RuleKind::kAny && rule.kind != RuleKind::kTiered;
    for (DemandId id = 0; id < 60; ++id) {
      problem.demands[id].penalty /= 4;
      rule.members.push_back({id, weighted ? 1.0 + id % 7 : 1});
    }
    problem.rules = {rule};
    const Round flow = solveBy(problem, Algorithm::kSsw, Engine::kFlow).rounds.front();
    const Round oracle = solveBy(problem, Algorithm::kSsw, Engine::kOracle).rounds.front();
    EXPECT_NEAR(flow.dual, oracle.dual, kRounding) << seed;
    EXPECT_EQ(flow.moats.parent, oracle.moats.parent) << seed;
    if (isCappedSum(problem)) expectFeasibleDual(problem, flow);
  }
}

TEST(PrimalDual, TheUnitOfCostDoesNotMatter) {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    const Problem problem =
        testing::randomProblem({Flavour::kCapped, seed % 2 == 0, 12, 8, 6}, seed);
    const double unit = seed % 4 < 2 ? 1e-30 / 3 : 1e30 / 3;
    std::vector<Edge> edges(problem.graph.edges().begin(), problem.graph.edges().end());
    for (Edge& edge : edges) edge.cost *= unit;
    Problem scaled{{problem.graph.vertexCount(), edges}, problem.demands, problem.rules};
    for (Demand& demand : scaled.demands) demand.penalty *= unit;
    for (Rule& rule : scaled.rules) {
      rule.amount *= unit;
      for (Member& member : rule.members) member.weight *= unit;
    }
    const std::vector<EdgeId> expected = solveBy(problem, Algorithm::kRecursive).solution.edges;
    for (const Engine engine : {Engine::kFlow, Engine::kOracle}) {
      EXPECT_EQ(solveBy(scaled, Algorithm::kRecursive, engine).solution.edges, expected) << seed;
    }
  }
}

TEST(GoemansWilliamson, KeepsTheFactor2WithAGivenOrAFreeRoot) {
  for (std::uint32_t seed = 0; seed < 800; ++seed) {
    SCOPED_TRACE(seed);
    const Flavour flavour = seed % 2 == 0 ? Flavour::kRooted : Flavour::kFreeRoot;
    const Problem problem = testing::randomProblem({flavour, seed % 4 < 2, 7, 3, seed % 7}, seed);
    const Rounds result = solveBy(problem, Algorithm::kGw);
    expectSound(problem, result, 2, testing::optimumByEnumeration(problem).cost());
    if (problem.root != kNone) expectFeasibleDual(problem, result.rounds.front());
  }
}

TEST(FreeRoot, AmongManyPrizesIsWithinTwiceAProvenBoundOrNoWorseThanGw) {
  for (std::uint32_t seed = 0; seed < 10; ++seed) {
    Problem problem =
        testing::randomProblem({Flavour::kFreeRoot, seed % 2 == 0, 300, 100, 150}, seed);
    for (Demand& demand : problem.demands) demand.penalty = std::min(demand.penalty, 1.0 + seed);
    const Rounds result = solveBy(problem, Algorithm::kRecursive);
    const Rounds tree = solveBy(problem, Algorithm::kGw);
    EXPECT_LE(result.solution.cost(), std::max(tree.solution.cost(), 2 * result.lowerBound));
    for (int root = 0; root < 300; root += 15) {
      problem.root = root;
      EXPECT_LE(result.lowerBound, solveBy(problem, Algorithm::kGw).solution.cost() + kRounding);
    }
  }
}

}  // namespace
}  // namespace prizeforest
